"""What the devices remember across a reload or a restart."""

import math
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any

from ..clock import Clock
from ..config.kinds import Flag, Integer, Number
from ..config.point_kinds import Raw, Value
from ..config.sections import Named, Section, Several, build
from ..errors import ConfigError, StateError
from .output import DAY_S, Found, Output
from .values import switch
from .worker import Worker

STATE_VERSION = 2
# Only so shortly after it was saved does the state still say what a device holds.
_TRUSTED_S = 30.0

_TIME = Number(-1e12, 1e12)
_DIGEST = Integer(0, 2**32)


@dataclass(frozen=True, kw_only=True)
class SavedOutput:
    """Times are seconds since 1970. `digest` tells whether the point is still the same one."""

    digest: Annotated[int, _DIGEST]
    sent: Annotated[float | bool | None, Value()] = None
    trusted: Annotated[bool, Flag()] = False
    writes: Annotated[tuple[float, ...], Several(_TIME, most=2000)] = ()
    switched_at: Annotated[float | None, _TIME] = None
    restore: Annotated[float | bool | None, Value()] = None
    restore_code: Annotated[float | str | None, Raw()] = None
    restore_until: Annotated[float | None, _TIME] = None


@dataclass(frozen=True, kw_only=True)
class SavedReading:
    """An MQTT sensor may not speak again for an hour."""

    digest: Annotated[int, _DIGEST]
    message: Annotated[int | None, _DIGEST] = None
    value: Annotated[float | bool, Value()]
    at: Annotated[float, _TIME]


@dataclass(frozen=True, kw_only=True)
class SavedDevice:
    outputs: Annotated[Mapping[str, SavedOutput], Named(Section(SavedOutput), most=5000)] = field(
        default_factory=dict
    )
    readings: Annotated[Mapping[str, SavedReading], Named(Section(SavedReading), most=5000)] = (
        field(default_factory=dict)
    )


@dataclass(frozen=True, kw_only=True)
class Saved:
    version: Annotated[int, Integer(1, STATE_VERSION)]
    saved_at: Annotated[float, _TIME] = 0.0
    devices: Annotated[Mapping[str, SavedDevice], Named(Section(SavedDevice))] = field(
        default_factory=dict
    )

    def dump(self) -> dict[str, Any]:
        return Section(Saved).dump(self)


def parse(state: Mapping[str, Any] | None) -> Saved:
    """Raises `StateError`."""
    if state is None or state == {}:
        return Saved(version=STATE_VERSION)
    version = state.get("version") if isinstance(state, Mapping) else None
    if isinstance(version, int) and version > STATE_VERSION:
        raise StateError("the devices' state comes from a newer release; upgrade Flowset")
    try:
        return build(Saved, state)
    except ConfigError as error:
        raise StateError(f"the devices' state is damaged ({error.problems[0]})") from None


def _digest(*parts: object) -> int:
    return zlib.crc32(repr(parts).encode())


def _output_digest(worker: Worker, output: Output) -> int:
    point, link = output.point, worker.inputs.device.modbus
    return _digest(str(link) if point.table else point.command_topic, point.place, point.scale)


def _reading_digest(worker: Worker, key: str) -> int:
    point = worker.inputs.device.points[key]
    return _digest(point.place, point.field, point.scale, point.offset, str(point.unit))


def save(workers: Iterable[Worker], clock: Clock, *, stopped: bool) -> Saved:
    """While the workers run, a later write may outdate what is saved of the devices' values."""
    now, wall = clock.monotonic(), clock.now().timestamp()

    def stamp(time: float) -> float | None:
        return round(time - now + wall, 1) if math.isfinite(time) else None

    devices = {}
    for worker in workers:
        outputs, readings = {}, {}
        for output in worker.outputs.real:
            sent, restore = output.sent, output.restore if now <= output.restore_until else None
            if output.point.stored or output.point.switch_interval or restore is not None:
                outputs[output.key] = SavedOutput(
                    digest=_output_digest(worker, output),
                    sent=(sent.value if sent.on else False) if sent else None,
                    trusted=stopped and output.trusted and not output.in_flight,
                    writes=tuple(stamp(at) or 0.0 for at in output.writes if now - at < DAY_S),
                    switched_at=stamp(output.switched_at),
                    restore=restore.value if restore else None,
                    restore_code=restore.code if restore else None,
                    restore_until=None if restore is None else stamp(output.restore_until),
                )
        for key in worker.sensors:
            reading = worker.inputs.readings[key]
            value = reading.last(now)
            if (
                worker.inputs.device.points[key].topic
                and value is not None
                and reading.at is not None
            ):
                readings[key] = SavedReading(
                    digest=_reading_digest(worker, key),
                    message=reading.digest,
                    value=value,
                    at=stamp(reading.at) or 0.0,
                )
        if outputs or readings:
            devices[worker.name] = SavedDevice(outputs=outputs, readings=readings)
    return Saved(version=STATE_VERSION, saved_at=round(wall, 1), devices=devices)


def resume(saved: Saved, workers: Iterable[Worker], clock: Clock) -> None:
    now, wall = clock.monotonic(), clock.now().timestamp()
    recent = -1 <= wall - saved.saved_at <= _TRUSTED_S
    # If the clock has gone back, no time counts as having passed.
    shift = now - max(wall, saved.saved_at)
    for worker in workers:
        device = saved.devices.get(worker.name, SavedDevice())
        for output in worker.outputs.real:
            if kept := device.outputs.get(output.key):
                output.writes.extend(at + shift for at in kept.writes if output.point.stored)
                if kept.digest == _output_digest(worker, output):
                    _resume_output(worker, output, kept, shift)
                    output.trusted = recent and kept.trusted and output.point.stored
        for key in worker.sensors:
            if (last := device.readings.get(key)) and last.digest == _reading_digest(worker, key):
                reading = worker.inputs.readings[key]
                reading.take(last.value, now, max(now - last.at - shift, 0.0))
                reading.digest = last.message


def _resume_output(worker: Worker, output: Output, kept: SavedOutput, shift: float) -> None:
    if isinstance(kept.sent, bool):
        output.sent = switch(output.point, kept.sent)
    elif kept.sent is not None:
        output.sent = worker.outputs.encode(output, kept.sent, limited=False)
    if kept.switched_at is not None:
        output.switched_at = kept.switched_at + shift
    if kept.restore_until is not None:
        output.restore_until = kept.restore_until + shift
    output.restore = None if kept.restore is None else Found(kept.restore, kept.restore_code)
