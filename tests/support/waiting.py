"""Free ports, and waiting for a condition."""

import asyncio
import socket
import time


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for(condition, describe=lambda: "", seconds=30):
    """The condition's first true result. `describe` adds to the message if none comes."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Still waiting after {seconds} s. {describe()}"
        time.sleep(0.005)
    return result


async def until(condition, seconds=30):
    """As `wait_for`, while the event loop goes on."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Still waiting after {seconds} s."
        await asyncio.sleep(0.005)
    return result
