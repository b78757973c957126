"""The routes under /api."""

import json
from contextlib import aclosing, suppress
from dataclasses import asdict

from aiohttp import web

from flowset.core.catalogue import nest
from flowset.core.errors import InputError
from flowset.core.view import View, curve

from ..lasting import Lasting
from ..listener import Listener
from ..outbox import worded
from ..settings import Settings
from .charts import chart
from .client import AGENT
from .guard import Guard

# Each open page holds one stream; the limit keeps them from crowding out control.
MOST_STREAMS = 32


class Api:
    def __init__(
        self, view: View, guard: Guard, settings: Settings, lasting: Lasting, listener: Listener
    ) -> None:
        self._view, self._runtime, self._guard = view, view.runtime, guard
        self._settings, self._lasting, self._listener = settings, lasting, listener
        self._streams = 0

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/api/state", self._state),
            web.post("/api/set/{key:.+}", self._set),
            web.get("/api/alarms", self._alarms),
            web.get("/api/hand", self._outputs),
            web.post("/api/hand/{point}", self._hold),
            web.delete("/api/hand", self._release),
            web.delete("/api/hand/{point}", self._release),
            web.get("/api/access", self._access),
            web.get("/api/curve", self._curve),
            web.get("/api/history", self._history),
            web.get("/api/reload", self._reload),
            web.get("/api/points", self._points),
            web.get("/api/events", self._events, allow_head=False),
        ]

    async def _state(self, request: web.Request) -> web.Response:
        return web.json_response(nest(self._runtime.values))

    async def _set(self, request: web.Request) -> web.Response:
        """The path and the body are the topic and the payload of MQTT's `set`."""
        key = request.match_info["key"].replace("/", ".")
        await self._settings.change(key, await _text(request), _origin(request))
        return web.json_response({"value": self._runtime.values.get(key)})

    async def _alarms(self, request: web.Request) -> web.Response:
        lists = {"standing": self._runtime.standing, "past": self._runtime.past_alarms}
        site = self._runtime.site
        return web.json_response({n: [worded(site, a) for a in some] for n, some in lists.items()})

    async def _outputs(self, request: web.Request) -> web.Response:
        return web.json_response(self._runtime.holdable())

    async def _hold(self, request: web.Request) -> web.Response:
        text = await _text(request)
        try:
            body = json.loads(text)
            value, span = body["value"], body["for"]
        except (ValueError, LookupError, TypeError, RecursionError):
            raise InputError('expected a body like {"value": "on", "for": "5min"}') from None
        self._runtime.hold(request.match_info["point"], value, span, _origin(request))
        return await self._outputs(request)

    async def _release(self, request: web.Request) -> web.Response:
        self._runtime.release(request.match_info.get("point"), _origin(request))
        return await self._outputs(request)

    async def _access(self, request: web.Request) -> web.Response:
        return web.json_response({"access": self._guard.access(request)})

    async def _curve(self, request: web.Request) -> web.Response:
        query = request.query
        circuit = query.get("circuit", "")
        return web.json_response(
            curve(self._runtime, circuit, query.get("shift"), query.get("steepness"))
        )

    async def _history(self, request: web.Request) -> web.Response:
        circuit, span = request.query.get("circuit"), request.query.get("span", "day")
        return web.json_response(await chart(self._view, self._lasting.recorder, circuit, span))

    async def _reload(self, request: web.Request) -> web.Response:
        """The reason can quote the site file, so it is for those who have the token."""
        refusal, trusted = self._lasting.refusal, self._guard.access(request) == "write"
        why = refusal.why if refusal and trusted else None
        return web.json_response({"refused_at": self._refused_at(), "why": why})

    def _refused_at(self) -> str | None:
        refusal = self._lasting.refusal
        return refusal.at.isoformat(timespec="milliseconds") if refusal else None

    async def _points(self, request: web.Request) -> web.Response:
        return web.json_response([asdict(point) for point in self._runtime.devices.points()])

    async def _events(self, request: web.Request) -> web.StreamResponse:
        if self._streams >= MOST_STREAMS:
            raise web.HTTPTooManyRequests(text=f"{MOST_STREAMS} pages are open already; close one")
        # The second header asks nginx not to hold the events back.
        headers = {"Content-Type": "text/event-stream", "X-Accel-Buffering": "no"}
        response = web.StreamResponse(headers=headers)
        self._streams += 1
        try:
            with suppress(ConnectionError):
                await response.prepare(request)
                async with aclosing(self._view.updates(request.query.get("language", ""))) as feed:
                    async for update in feed:
                        update["refused_at"] = self._refused_at()
                        update["unrecorded"] = self._lasting.recorder.failing
                        await response.write(f"data: {json.dumps(update)}\n\n".encode())
                        self._listener.heard(request.transport)
        finally:
            self._streams -= 1
        return response


async def _text(request: web.Request) -> str:
    try:
        return (await request.read()).decode("utf-8-sig")
    except UnicodeDecodeError:
        raise InputError("the body is not text; send it as UTF-8") from None


def _origin(request: web.Request) -> str:
    way = "the command line at" if request.headers.get("User-Agent") == AGENT else "HTTP from"
    return f"{way} {request.remote}"
