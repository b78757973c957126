"""A TCP port whose clients can neither use up the daemon's files nor stay for ever."""

import asyncio
import errno
import logging
import socket
import ssl
import time
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple, Self

from ..daemon.adapters.causes import cause

_LOGGER = logging.getLogger(__name__)

_RETRY_S = 1.0


class _Client(NamedTuple):
    has_spoken: bool
    heard_at: float


class Listener:
    """Holds `most` connections. A client that restarts leaves its old connection open, so a new
    one is never turned away: it takes another's place. Entering raises `OSError`.
    """

    def __init__(
        self,
        address: tuple[str, int],
        protocol: Callable[[], asyncio.BaseProtocol],
        *,
        most: int,
        silence_s: float,
        tls: ssl.SSLContext | None = None,
    ) -> None:
        self._address, self._protocol, self._tls = address, protocol, tls
        self._most, self._silence_s = most, silence_s
        self._ports: list[socket.socket] = []
        self._clients: dict[socket.socket, _Client] = {}
        self._tasks: set[asyncio.Task[None]] = set()

    async def __aenter__(self) -> Self:
        try:
            await self._bind()
        except BaseException:
            await self.__aexit__()
            raise
        self._tasks = {*map(asyncio.create_task, (self._sweep(), *map(self._accept, self._ports)))}
        return self

    async def __aexit__(self, *_: object) -> None:
        """Stops listening. The connections are their protocols' to close."""
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        for port in self._ports:
            port.close()

    def heard(self, transport: asyncio.BaseTransport | None) -> None:
        """The client has made a whole request, or has taken an answer."""
        own = transport.get_extra_info("socket") if transport else None
        for client in self._clients:
            if own and client.fileno() == own.fileno():
                self._clients[client] = _Client(True, time.monotonic())

    async def _bind(self) -> None:
        found = await asyncio.get_running_loop().getaddrinfo(
            *self._address, type=socket.SOCK_STREAM, flags=socket.AI_PASSIVE
        )
        absent = OSError(errno.EADDRNOTAVAIL, "")
        for family, address in {(each[0], each[4]) for each in found}:
            try:
                self._ports.append(socket.create_server(address, family=family))
            except OSError as error:
                # `localhost` also means ::1 on a computer without IPv6.
                if error.errno not in (errno.EADDRNOTAVAIL, errno.EAFNOSUPPORT):
                    raise
                absent = error
        if not self._ports:
            raise absent

    async def _accept(self, port: socket.socket) -> None:
        port.setblocking(False)
        while True:
            try:
                client, _ = await asyncio.get_running_loop().sock_accept(port)
            except OSError as error:
                _LOGGER.warning("Port %d takes no client: %s", self._address[1], cause(error))
                await asyncio.sleep(_RETRY_S)
                continue
            self._clients = {old: seen for old, seen in self._clients.items() if old.fileno() >= 0}
            if len(self._clients) >= self._most:
                self._make_room()
            self._clients[client] = _Client(False, time.monotonic())
            task = asyncio.create_task(self._welcome(client))
            self._tasks.add(task)
            task.add_done_callback(self._tasks.discard)
            await asyncio.sleep(0.001)  # the dropped one closes, and control has its turn

    async def _welcome(self, client: socket.socket) -> None:
        loop = asyncio.get_running_loop()
        with suppress(OSError):  # a failed handshake, after which asyncio has closed it
            client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            await loop.connect_accepted_socket(self._protocol, client, ssl=self._tls)

    async def _sweep(self) -> None:
        while True:
            await asyncio.sleep(self._silence_s / 4)
            for client, seen in list(self._clients.items()):
                if time.monotonic() - seen.heard_at > self._silence_s:
                    self._drop(client)

    def _make_room(self) -> None:
        """A crowd that says nothing pushes out only itself; a few newcomers get time to speak."""
        mute = [client for client, seen in self._clients.items() if not seen.has_spoken]
        among = mute if len(mute) > self._most // 4 else list(self._clients)
        self._drop(min(among, key=lambda client: self._clients[client].heard_at))

    def _drop(self, client: socket.socket) -> None:
        """To its transport this looks as if the client had left, even during a handshake."""
        del self._clients[client]
        with suppress(OSError):
            client.shutdown(socket.SHUT_RDWR)
