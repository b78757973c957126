"""What Python and the libraries would hold in memory, and a gateway cannot spare."""

import asyncio
import ctypes
import gc
import mimetypes
import os
from asyncio import sslproto
from contextlib import suppress
from importlib import import_module

_M_ARENA_MAX = -8
_TLS_RECORD = 16 * 1024
_SWEEP_S = 60.0


def economise(*, aiohttp: bool) -> None:
    """For the whole process, and before its first thread."""
    # glibc gives each thread a heap of its own, whose free space no other can use.
    with suppress(AttributeError):
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
    # Each TLS connection would hold 256 kB, and a browser opens six.
    sslproto.SSLProtocol.max_size = 2 * _TLS_RECORD
    if aiohttp:
        _load_aiohttp()
    gc.freeze()  # modules stay for good, and a sweep need not look at them


async def sweep() -> None:
    """Python keeps 2000 dead tuples of each length until a full collection, which in a process
    that does not grow never comes.
    """
    while True:
        await asyncio.sleep(_SWEEP_S)
        gc.collect()


def _load_aiohttp() -> None:
    """On import it reads every certificate authority, twice, and the system's table of file types,
    into 3 MB that are never used: the webhook and the page bring their own.

    No thread may run yet, which could see the environment change.
    """
    mimetypes.knownfiles.clear()
    name, before = "SSL_CERT_FILE", os.environ.get("SSL_CERT_FILE")
    os.environ[name] = os.devnull
    try:
        import_module("aiohttp")
    finally:
        if before is None:
            del os.environ[name]
        else:
            os.environ[name] = before
