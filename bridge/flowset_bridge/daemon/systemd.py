"""Tells systemd that the daemon is ready, reloading, alive or stopping. Elsewhere it is silent."""

import asyncio
import os
import socket
from collections.abc import Callable
from contextlib import suppress


def notify(*lines: str) -> None:
    if address := os.environ.get("NOTIFY_SOCKET"):
        if address.startswith("@"):
            address = f"\0{address[1:]}"
        with suppress(OSError), socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as sock:
            sock.setblocking(False)
            sock.sendto("\n".join(lines).encode(), address)


async def feed_watchdog(healthy: Callable[[], bool]) -> None:
    """Feed it for as long as `healthy` holds; return at once if there is none."""
    period_us = os.environ.get("WATCHDOG_USEC", "")
    ours = os.environ.get("WATCHDOG_PID") in (None, str(os.getpid()))
    while ours and period_us.isdecimal() and int(period_us):
        if healthy():
            notify("WATCHDOG=1")
        await asyncio.sleep(int(period_us) / 4e6)
