"""The daemon as a process: its log, its signals and its word to systemd."""

import asyncio
import gc
import logging
import signal
import time
from pathlib import Path

from flowset.core.config import Site
from flowset.core.errors import InputError

from ..site_file import read_site
from . import lean, systemd
from .daemon import Daemon

_LOGGER = logging.getLogger(__name__)


async def serve(path: Path, state_dir: Path, dry_run: bool) -> None:
    """Run until SIGTERM or SIGINT; read the file again on SIGHUP. Raises `InputError`."""
    signals: asyncio.Queue[signal.Signals] = asyncio.Queue()
    for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
        asyncio.get_running_loop().add_signal_handler(number, signals.put_nowait, number)
    site = _read(path)
    lean.economise(aiohttp=bool(site.web or site.webhook))
    async with Daemon(site, state_dir, dry_run=dry_run) as daemon:
        manner = "as a dry run, writing to no device" if dry_run else f"with state in {state_dir}"
        _LOGGER.info("Running %s %s", daemon.runtime.site.name, manner)
        systemd.notify("READY=1")
        watchdog = asyncio.create_task(systemd.feed_watchdog(lambda: not daemon.runtime.stalled))
        sweeping = asyncio.create_task(lean.sweep())
        while await signals.get() is signal.SIGHUP:
            await _reload(daemon, path)
            gc.collect()  # the old plant is full of cycles
        systemd.notify("STOPPING=1")
        watchdog.cancel()
        sweeping.cancel()
    _LOGGER.info("Stopped")


def _read(path: Path) -> Site:
    site = read_site(path)
    for warning in site.warnings:
        _LOGGER.warning("%s", warning)
    return site


async def _reload(daemon: Daemon, path: Path) -> None:
    systemd.notify("RELOADING=1", f"MONOTONIC_USEC={time.monotonic_ns() // 1000}")
    try:
        await daemon.reload(await asyncio.to_thread(_read, path))
    except InputError as error:
        daemon.note_refusal(str(error))
        _LOGGER.error("Not reloaded; the site runs on as it was. %s", error)
        systemd.notify("READY=1", "STATUS=The last reload was refused; see the log")
    except Exception:
        daemon.note_refusal("The reload failed; see the log.")
        _LOGGER.exception("The reload failed")
        systemd.notify("READY=1", "STATUS=The last reload failed; see the log")
    else:
        _LOGGER.info("Reloaded %s", path)
        systemd.notify("READY=1", "STATUS=")
