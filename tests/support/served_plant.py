"""The simulated plant on real sockets, in a thread, for tests that are not asynchronous."""

import asyncio
import threading
from contextlib import contextmanager

from flowset_bridge.demo.served import ServedPlant


@contextmanager
def served_plant(mapping, *arguments, **options):
    """Takes what `ServedPlant` takes, and yields it running."""
    served = ServedPlant(mapping, *arguments, **options)
    loop = asyncio.new_event_loop()
    thread = threading.Thread(target=loop.run_forever, daemon=True)
    thread.start()
    try:
        asyncio.run_coroutine_threadsafe(served.__aenter__(), loop).result(60)
        try:
            yield served
        finally:
            asyncio.run_coroutine_threadsafe(served.__aexit__(), loop).result(60)
    finally:
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()
