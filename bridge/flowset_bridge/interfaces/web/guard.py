"""Who may read, who may change, and how a refusal is told."""

import hmac
import ipaddress
import socket
from urllib.parse import urlsplit

from aiohttp import web
from aiohttp.http import HttpProcessingError
from aiohttp.typedefs import Handler

from flowset.core.config.kinds import show
from flowset.core.config.web import Web
from flowset.core.errors import InputError

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


async def add_headers(request: web.Request, response: web.StreamResponse) -> None:
    response.headers.update(_HEADERS)


class Guard:
    def __init__(self, config: Web) -> None:
        self._token = config.token
        self._allowed = {name.lower().rstrip(".") for name in config.allowed_hosts}
        machine = socket.gethostname().lower()
        self._own = {"localhost", config.host.lower(), machine, f"{machine}.local"}

    def access(self, request: web.Request) -> str:
        """`read` if no token is configured; otherwise `write` with it, and `locked` without."""
        if self._token is None:
            return "read"
        scheme, _, given = request.headers.get("Authorization", "").partition(" ")
        right = given.isascii() and hmac.compare_digest(given.strip(), self._token)
        return "write" if right and scheme.lower() == "bearer" else "locked"

    @web.middleware
    async def middleware(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        refusal = self._refuse_host(request)
        if refusal is None and request.method not in ("GET", "HEAD"):
            refusal = self._refuse_change(request)
        if refusal is not None:
            return refusal
        try:
            return await handler(request)
        except InputError as error:
            return _error(400, str(error))
        except (web.RequestPayloadError, HttpProcessingError):
            refusal = _error(400, "the body is not what its headers say; check Content-Encoding")
            refusal.force_close()  # nothing after such a body can be read
            return refusal
        except web.HTTPNotFound:
            return _error(404, f"there is no route {show(request.path)}; try /api/state")
        except web.HTTPMethodNotAllowed as error:
            allowed = error.headers["Allow"]
            return _error(
                405, f"this route takes no {error.method}; use {allowed}", {"Allow": allowed}
            )
        except web.HTTPClientError as error:
            return _error(error.status, error.text or error.reason)

    def _refuse_host(self, request: web.Request) -> web.Response | None:
        """Another site can point its own name at this address, and then counts as this origin."""
        name = _hostname(f"//{request.headers.get('Host', 'localhost')}")
        known = name in self._own or name in self._allowed or _is_address(name)
        # Health checks come by any name, and learn nothing of the plant.
        if known or request.path == "/healthz":
            return None
        return _error(403, f"this bridge is not known as {show(name)}; add it to web.allowed_hosts")

    def _refuse_change(self, request: web.Request) -> web.Response | None:
        origin, host = request.headers.get("Origin"), request.headers.get("Host", "")
        if origin is not None and origin.partition("://")[2].lower() != host.lower():
            # A proxy may pass on a Host of its own; the browser then vouches for the origin.
            proxied = request.headers.get("Sec-Fetch-Site") == "same-origin"
            if not (proxied and _hostname(origin) in self._allowed):
                return _error(403, "a page from another origin cannot change anything")
        access = self.access(request)
        if access == "read":
            return _error(403, "this bridge is read-only; set web.token in the site file")
        if access == "locked":
            mend = "the token is missing or wrong; send the header `Authorization: Bearer TOKEN`"
            return _error(401, mend, {"WWW-Authenticate": "Bearer"})
        return None


def _error(status: int, message: str, headers: dict[str, str] | None = None) -> web.Response:
    return web.json_response({"error": message}, status=status, headers=headers)


def _hostname(url: str) -> str:
    try:
        return (urlsplit(url).hostname or "").rstrip(".")
    except ValueError:
        return ""


def _is_address(name: str) -> bool:
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True
