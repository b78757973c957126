"""Free ports, and waiting for a condition."""

import asyncio
import socket
import time


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def _pauses(describe, seconds):
    """They grow with the wait, to leave a slow server its time."""
    began = time.monotonic()
    while (waited := time.monotonic() - began) < seconds:
        yield min(0.005 + waited / 20, 0.2)
    raise AssertionError(f"Still waiting after {seconds} s. {describe()}")


def wait_for(condition, describe=str, seconds=60):
    """The condition's first true result. `describe` adds to the message if none comes."""
    pauses = _pauses(describe, seconds)
    while not (result := condition()):
        time.sleep(next(pauses))
    return result


async def until(condition, describe=str, seconds=60):
    """As `wait_for`, while the event loop goes on."""
    pauses = _pauses(describe, seconds)
    while not (result := condition()):  # noqa: ASYNC110
        await asyncio.sleep(next(pauses))
    return result
