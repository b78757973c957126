"""Posts each alarm event, in order, until it is taken. The address is never logged."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from http import HTTPStatus
from urllib.parse import urlsplit

import aiohttp

from flowset.core.config.webhook import Webhook
from flowset.core.runtime import AlarmEvent, Runtime

from ..daemon.adapters.causes import cause
from ..daemon.adapters.tls import checking
from .outbox import Outbox, payload

_LOGGER = logging.getLogger(__name__)

_ANSWER_S = 10.0
_FIRST_RETRY_S, _LONGEST_RETRY_S = 1.0, 300.0
# These refuse the message and not its sender, so no other try would fare better.
_FINAL = (HTTPStatus.BAD_REQUEST, HTTPStatus.UNPROCESSABLE_ENTITY)
# By OpenSSL's code, since its own words can quote the host.
_DISTRUST = {
    9: "it is not valid yet; check this computer's clock",
    10: "it has expired; renew it, or check this computer's clock",
    **dict.fromkeys((62, 64), "it is for another name; use that one in webhook.url"),
}
_UNKNOWN_AUTHORITY = "add its authority to the system's, or name it in SSL_CERT_FILE"


@asynccontextmanager
async def serve(runtime: Runtime, config: Webhook, outbox: Outbox) -> AsyncIterator[None]:
    task = asyncio.create_task(_Sender(runtime, config, outbox).run(), name="flowset webhook")
    try:
        yield
    finally:
        task.cancel()
        await asyncio.wait([task])


class _Sender:
    def __init__(self, runtime: Runtime, config: Webhook, outbox: Outbox) -> None:
        self._site, self._clock, self._config = runtime.site, runtime.clock, config
        self._outbox, self._delay_s = outbox, config.delay.total_seconds()

    async def run(self) -> None:
        while True:
            event = await self._outbox.first()
            if not self._is_brief(event):
                age_s = max(0.0, self._clock.now().timestamp() - event.occurrence.came)
                await self._clock.sleep(self._delay_s - age_s)
            if not self._is_brief(event):
                await self._deliver(payload(self._site, event))
            self._outbox.done(event)

    def _is_brief(self, event: AlarmEvent) -> bool:
        """Whether its alarm has cleared within the delay."""
        own = event.occurrence
        return any(
            (each.alarm, each.came) == (own.alarm, own.came)
            and each.went is not None
            and 0 <= each.went - each.came < self._delay_s
            for _, each in self._outbox.waiting
        )

    async def _deliver(self, body: str) -> None:
        wait_s, causes = _FIRST_RETRY_S, set()
        while why := await self._post(body):
            if why not in causes:
                causes.add(why)
                _LOGGER.warning("The webhook fails (%s); alarms wait for it", why)
            await self._clock.sleep(wait_s)
            wait_s = min(2 * wait_s, _LONGEST_RETRY_S)
        if causes:
            _LOGGER.info("The webhook answers again")

    async def _post(self, body: str) -> str | None:
        """Why it must be tried again, if it must. A redirect could lead the token astray."""
        url, token = self._config.url, self._config.token
        headers = {"Content-Type": "application/json"}
        headers |= {"Authorization": f"Bearer {token}"} if token else {}
        try:
            secure = urlsplit(url).scheme == "https"
            tls = await asyncio.to_thread(checking) if secure else True
            async with (
                asyncio.timeout(_ANSWER_S),
                aiohttp.ClientSession(headers=headers) as session,
                session.post(url, data=body, allow_redirects=False, ssl=tls) as response,
            ):
                status = response.status
        except Exception as error:
            return _discreet_cause(error)
        if status in _FINAL:
            _LOGGER.error("The webhook refuses an alarm with status %d; it is dropped", status)
        return None if status // 100 == 2 or status in _FINAL else _refusal(status)


def _refusal(status: int) -> str:
    if status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
        return f"status {status}; check webhook.token"
    if status // 100 == 3:
        return f"status {status}, a redirect; give its target as webhook.url"
    return f"status {status}"


def _discreet_cause(error: Exception) -> str:
    """The library's own words would quote the address."""
    if isinstance(error, aiohttp.ClientConnectorCertificateError):
        code = getattr(error.certificate_error, "verify_code", 0)
        return f"its certificate is not trusted: {_DISTRUST.get(code, _UNKNOWN_AUTHORITY)}"
    if isinstance(error, aiohttp.ClientConnectorError):
        error = error.os_error
    if isinstance(error, TimeoutError) or (isinstance(error, OSError) and error.errno):
        return cause(error)
    return "its address cannot be used" if isinstance(error, ValueError) else "no proper answer"
