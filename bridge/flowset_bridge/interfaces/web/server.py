"""Listens for as long as a runtime lives."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from aiohttp import web, web_app
from aiohttp.http import HttpProcessingError
from aiohttp.typedefs import Handler

import flowset
from flowset.core.config.web import Web
from flowset.core.runtime import Runtime
from flowset.core.view import View

from ..certificate import server_context
from ..lasting import Lasting
from ..listener import Listener
from ..settings import Settings
from . import metrics
from .api import Api
from .guard import Guard, add_headers

_LOGGER = logging.getLogger(__name__)

_FRONTEND = Path(flowset.__file__).with_name("frontend")
_TYPES = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
}
_LONGEST_BODY = 64 * 1024
_CLOSE_S = 1.0
# Each open page takes one for its events, and a browser a few more.
MOST_CONNECTIONS = 96
_SILENCE_S = 30.0


def _is_ours(record: logging.LogRecord) -> bool:
    """A malformed request is the client's mistake, and aiohttp would quote it, token and all."""
    theirs = HttpProcessingError | web.RequestPayloadError | ConnectionError
    return not (record.exc_info and isinstance(record.exc_info[1], theirs))


_LOGGER.addFilter(_is_ours)


@asynccontextmanager
async def serve(settings: Settings, config: Web, lasting: Lasting) -> AsyncIterator[None]:
    """Entering raises `OSError` if the port cannot be opened, and `InputError` for bad TLS."""

    def protocol() -> asyncio.BaseProtocol:
        assert runner.server
        return runner.server()

    tls = server_context(config)
    listener = Listener(
        (config.host, config.port), protocol, most=MOST_CONNECTIONS, silence_s=_SILENCE_S, tls=tls
    )
    view, guard = View(settings.runtime, lasting.last_day), Guard(config)
    app = _application(settings.runtime, guard, listener)
    app.add_routes(Api(view, guard, settings, lasting, listener).routes())
    runner = web.AppRunner(app, access_log=None, logger=_LOGGER, shutdown_timeout=_CLOSE_S)
    try:
        await runner.setup()
        async with listener:
            host = f"[{config.host}]" if ":" in config.host else config.host
            address = f"{'https' if tls else 'http'}://{host}:{config.port}"
            _LOGGER.info("The page is at %s%s", address, "" if config.token else ", read-only")
            yield
    finally:
        view.close()
        await runner.cleanup()
        # aiohttp keeps the last 1024 handlers, and with them the whole plant of each reload.
        if kept := getattr(web_app, "_cached_build_middleware", None):
            kept.cache_clear()


def _application(runtime: Runtime, guard: Guard, listener: Listener) -> web.Application:
    @web.middleware
    async def heard(request: web.Request, handler: Handler) -> web.StreamResponse:
        listener.heard(request.transport)
        return await handler(request)

    async def health(request: web.Request) -> web.Response:
        stalled = runtime.stalled
        return web.Response(text="stalled\n" if stalled else "ok\n", status=503 if stalled else 200)

    async def prometheus(request: web.Request) -> web.Response:
        return web.Response(
            body=metrics.render(runtime).encode(), headers={"Content-Type": metrics.CONTENT_TYPE}
        )

    app = web.Application(middlewares=[heard, guard.middleware], client_max_size=_LONGEST_BODY)
    app.on_response_prepare.append(add_headers)
    app.add_routes([web.get("/healthz", health), web.get("/metrics", prometheus)])
    app.add_routes([_file("/", _FRONTEND / "page/index.html")])
    app.add_routes(
        _file(f"/static/{path.relative_to(_FRONTEND).as_posix()}", path)
        for path in _FRONTEND.rglob("*")
        if path.suffix in _TYPES
    )
    return app


def _file(address: str, path: Path) -> web.RouteDef:
    """Browsers refuse a module of the wrong type, so that is not left to the system's table."""

    async def send(request: web.Request) -> web.FileResponse:
        return web.FileResponse(
            path, headers={"Content-Type": f"{_TYPES[path.suffix]}; charset=utf-8"}
        )

    return web.get(address, send)
