"""One run of the demo: the served plant, the daemon against it, and what is shown."""

import asyncio
import json
import secrets
import signal
from collections.abc import Callable
from contextlib import AsyncExitStack, suppress
from dataclasses import replace
from datetime import date, datetime, time
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import click
import yaml
from rich.console import Console
from rich.live import Live

from flowset.core.config.web import Web
from flowset.core.runtime import Runtime

from ..daemon.daemon import Daemon
from ..engineering.report import Report
from ..engineering.season.output import figures, rows
from ..simulator import Model, weather
from ..simulator.examples import example, example_mapping
from .history import History
from .registers import HOST
from .served import ServedPlant, free_port
from .topics import has_broker
from .view import View, degrees

# A frosty Saturday that thaws by day. Each building starts shortly before it needs hot water.
_DAY = date(2027, 1, 16)
_USUAL_START, _START = time(7, 30), {"house": time(7, 10), "block": time(16)}
_WEATHER = weather.steady(-2, swing=9, sun=100)
_FRAME_S, _CONNECT_S = 0.2, 20.0


def _plant(name: str, speed: float, start: datetime | None) -> ServedPlant:
    return ServedPlant(
        example_mapping(name),
        Model(),
        _WEATHER,
        start,
        speed=speed,
        broker="embedded" if has_broker() else None,
    )


async def _until_stopped(
    served: ServedPlant, hours: float | None, frame: Callable[[], None] = lambda: None
) -> None:
    stop, loop = asyncio.Event(), asyncio.get_running_loop()
    for number in (signal.SIGINT, signal.SIGTERM):
        with suppress(NotImplementedError):  # Windows, where Ctrl-C cancels the task
            loop.add_signal_handler(number, stop.set)
    end_s = float("inf") if hours is None else hours * 3600
    while not stop.is_set() and (left_s := end_s - served.clock.monotonic()) > 0:
        served.check()
        frame()
        await served.clock.wait(stop, min(_FRAME_S * served.clock.speed, left_s))
    frame()


async def serve_plant(name: str, speed: float, hours: float | None, as_json: bool) -> None:
    """Serve the plant alone, and print the site file for whatever is to control it."""
    async with _plant(name, speed, None) as served:
        site = served.mapping
        text = yaml.safe_dump(site, sort_keys=False, default_flow_style=None, width=100)
        click.echo(json.dumps(site) if as_json else text)
        click.echo("The simulated plant is running; Ctrl-C stops it.", err=True)
        await _until_stopped(served, hours)


async def run(name: str, speed: float, hours: float | None, as_json: bool) -> None:
    start = datetime.combine(_DAY, _START.get(name, _USUAL_START), example(name).time_zone)
    served = _plant(name, speed, start)
    web = Web(host=HOST, port=free_port(), token=secrets.token_hex(8))
    async with AsyncExitStack() as stack:
        state_dir = Path(stack.enter_context(TemporaryDirectory(prefix="flowset-demo-")))
        served.clock.held = True
        await stack.enter_async_context(served)
        daemon = Daemon(replace(served.site, web=web), state_dir, clock=served.clock)
        history = History((await stack.enter_async_context(daemon)).runtime)
        # Connecting takes real time, in which the sensors would seem lost for minutes.
        with suppress(TimeoutError):
            await asyncio.wait_for(history.begun.wait(), _CONNECT_S)
        served.clock.tick()
        served.clock.held = False
        served.clock.lag_s = partial(_lag_s, daemon.runtime)
        footer = [f"Page: http://{HOST}:{web.port}/#token={web.token}", _wires(served)]
        console = Console(highlight=False, stderr=as_json)
        if console.is_terminal and not console.is_dumb_terminal:
            live = Live(View(history, footer), console=console, auto_refresh=False)
            frame = stack.enter_context(live).refresh
        else:
            click.echo("\n".join(footer), err=as_json)
            frame = _Lines(history, as_json).show
        await _until_stopped(served, hours, frame)
        report = _summary(served, history)
    click.echo(err=as_json)
    report.show(as_json)


def _lag_s(runtime: Runtime) -> float:
    """The age of the oldest reading among the sensors that are polled."""
    site = runtime.site
    sensors = [reference for reference, use in site.uses.items() if not use.writes]
    polled = {reference for reference in sensors if (p := site.point(reference)) and p.table}
    ages = (p.age_s or 0.0 for p in runtime.devices.points() if p.reference in polled)
    return max(ages, default=0.0)


def _wires(served: ServedPlant) -> str:
    modbus = f"Modbus TCP: {HOST}:{served.modbus_port}"
    if mqtt := served.site.mqtt:
        return f"{modbus}   MQTT: {mqtt}, {mqtt.prefix}/#"
    return f"{modbus}   MQTT: none without the `demo` extra"


class _Lines:
    """The view for a pipe or a log: each event, and the temperatures every half hour."""

    def __init__(self, history: History, to_stderr: bool) -> None:
        self._history, self._to_stderr = history, to_stderr
        self._half_hour = -1

    def show(self) -> None:
        history, now = self._history, self._history.now
        lines = [history.events.popleft() for _ in range(len(history.events))]
        if history.samples and (half_hour := int(now.timestamp()) // 1800) != self._half_hour:
            last, self._half_hour = history.samples[-1], half_hour
            tank = "" if last.hot_water is None else f", tank {degrees(last.hot_water)}"
            setpoint = f"flow setpoint {degrees(last.setpoint)}"
            lines.append((now, f"Outdoor {degrees(last.outdoor)}, {setpoint}{tank}"))
        for when, text in lines:
            click.echo(f"{when:%a %H:%M} {text}", err=self._to_stderr)


def _summary(served: ServedPlant, history: History) -> Report:
    result, alarms = served.meter.result(), sorted(history.alarms)
    report = Report(
        {
            "name": served.site.name,
            "hours": round(24 * result.days, 2),
            "mqtt": served.site.mqtt is not None,
            **figures(result),
            "charges": history.charges,
            "alarms": alarms,
        }
    )
    report.say(f"{served.site.name}, after {24 * result.days:.1f} simulated hours")
    more = [("Calls for hot water", str(history.charges)), ("Alarms", ", ".join(alarms) or "none")]
    report.facts([(label, value) for label, value in rows([result])] + more)
    return report
