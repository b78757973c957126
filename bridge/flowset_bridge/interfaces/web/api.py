"""The routes under /api."""

import json
from contextlib import aclosing, suppress
from dataclasses import asdict

from aiohttp import web

from flowset.core.catalogue import nest
from flowset.core.errors import InputError
from flowset.core.view import View, curve

from .. import settings
from .guard import Guard

# Each open page holds one stream; the limit keeps them from crowding out control.
MOST_STREAMS = 32


class Api:
    def __init__(self, view: View, guard: Guard) -> None:
        self._view, self._runtime, self._guard = view, view.runtime, guard
        self._streams = 0

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/api/state", self._state),
            web.post("/api/set/{key:.+}", self._set),
            web.get("/api/access", self._access),
            web.get("/api/curve", self._curve),
            web.get("/api/history", self._history),
            web.get("/api/points", self._points),
            web.get("/api/events", self._events, allow_head=False),
        ]

    async def _state(self, request: web.Request) -> web.Response:
        return web.json_response(nest(self._runtime.values))

    async def _set(self, request: web.Request) -> web.Response:
        """The path and the body are the topic and the payload of MQTT's `set`."""
        key = request.match_info["key"].replace("/", ".")
        try:
            text = (await request.read()).decode("utf-8-sig")
        except UnicodeDecodeError:
            raise InputError("the body is not text; send it as UTF-8") from None
        await settings.change(self._runtime, key, text, f"HTTP from {request.remote}")
        return web.json_response({"value": self._runtime.values.get(key)})

    async def _access(self, request: web.Request) -> web.Response:
        return web.json_response({"access": self._guard.access(request)})

    async def _curve(self, request: web.Request) -> web.Response:
        query = request.query
        circuit = query.get("circuit", "")
        return web.json_response(
            curve(self._runtime, circuit, query.get("shift"), query.get("steepness"))
        )

    async def _history(self, request: web.Request) -> web.Response:
        return web.json_response(self._view.history(request.query.get("circuit")))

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
                        await response.write(f"data: {json.dumps(update)}\n\n".encode())
        finally:
            self._streams -= 1
        return response
