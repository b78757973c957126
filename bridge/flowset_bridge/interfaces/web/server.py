"""Listens for as long as a runtime lives."""

import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from weakref import WeakKeyDictionary

from aiohttp import web
from aiohttp.http import HttpProcessingError

import flowset
from flowset.core.clock import Clock
from flowset.core.config.web import Web
from flowset.core.runtime import Runtime
from flowset.core.view import History, View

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

# A history runs on one clock, and a daemon keeps its clock through reloads.
_HISTORIES: WeakKeyDictionary[Clock, History] = WeakKeyDictionary()


def _is_ours(record: logging.LogRecord) -> bool:
    """A malformed request is the client's mistake, and aiohttp would quote it, token and all."""
    return not (record.exc_info and isinstance(record.exc_info[1], HttpProcessingError))


_LOGGER.addFilter(_is_ours)


@asynccontextmanager
async def serve(runtime: Runtime, config: Web) -> AsyncIterator[None]:
    """Entering raises `OSError` if the port cannot be opened."""
    view = View(runtime, _HISTORIES.setdefault(runtime.clock, History()))
    app = _application(view, Guard(config))
    runner = web.AppRunner(app, access_log=None, logger=_LOGGER, shutdown_timeout=_CLOSE_S)
    try:
        await runner.setup()
        site = web.TCPSite(runner, config.host, config.port)
        await site.start()
        _LOGGER.info("The page is at %s%s", site.name, "" if config.token else ", read-only")
        yield
    finally:
        view.close()
        await runner.cleanup()


def _application(view: View, guard: Guard) -> web.Application:
    runtime = view.runtime

    async def health(request: web.Request) -> web.Response:
        stalled = runtime.stalled
        return web.Response(text="stalled\n" if stalled else "ok\n", status=503 if stalled else 200)

    async def prometheus(request: web.Request) -> web.Response:
        return web.Response(
            body=metrics.render(runtime).encode(), headers={"Content-Type": metrics.CONTENT_TYPE}
        )

    app = web.Application(middlewares=[guard.middleware], client_max_size=_LONGEST_BODY)
    app.on_response_prepare.append(add_headers)
    app.add_routes([web.get("/healthz", health), web.get("/metrics", prometheus)])
    app.add_routes(Api(view, guard).routes())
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
