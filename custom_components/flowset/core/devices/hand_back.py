"""Giving a device back to its own controls."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from ..clock import Clock
from ..config.devices import Leave
from .inputs import Inputs, describe
from .modbus import BusyError
from .output import Found, Output
from .outputs import Outputs
from .ports import LinkError, RefusedError
from .values import Value, Write
from .writer import Writer, route

_TRIES, _TRIES_WHILE_BUSY = 3, 10
_WAIT_S = 0.3
# A device may show Flowset's last value for this long, which must not be taken for its own.
_RESTORE_LINGERS_S = 60.0

_Ways = Mapping[str, float | bool | str]


class Parting(NamedTuple):
    """The controller's last values, the outputs to give up, and whether a charge is under way."""

    values: Mapping[str, Value]
    keys: Collection[str]
    charging: bool


class HandBack:
    """One device's hand-back. What cannot reach the device is owed until it can."""

    def __init__(self, writer: Writer, outputs: Outputs, inputs: Inputs, clock: Clock) -> None:
        self._writer, self._outputs, self._inputs, self._clock = writer, outputs, inputs, clock
        self.owed: dict[Output, Write] = {}
        self._unrestored: set[Output] = set()

    async def begin(self, parting: Parting) -> list[str]:
        """Write the parting values, then the profile's own; tell what went wrong."""
        outputs, unknown = self._outputs, []
        if any(output.sent or output.in_flight for output in self._writer.taken):
            self._unrestored = {o for o in outputs.real if self._is_not_restored(o, parting)}
            unknown = [o for o in self._unrestored if o.restore is None and o.key in parting.keys]
            ways = dict(outputs.device.hand_back)
            for output in self._unrestored:
                del ways[output.key]
            writes = _parting(outputs, ways, parting, self._clock.monotonic()) | _own(outputs, ways)
            self.owed = {o: write for o, write in writes.items() if o.key in parting.keys}
        return [f"{o.key}: what it held before is not known" for o in unknown] + await self.pay()

    def _is_not_restored(self, output: Output, parting: Parting) -> bool:
        """An entity that was found off, or cooler, must not chill the house at a shutdown."""
        if not (output.point.entity and self._outputs.restores(output)):
            return False
        if output.restore is None:
            return True
        needed = parting.values.get(output.key)
        return self._writer.going_down() and needed is not None and needed > output.restore.value

    async def pay(self) -> list[str]:
        """Write what is owed, in order; tell what went wrong."""
        writes, self.owed = self.owed, {}
        device, clock = self._outputs.device, self._clock
        if writes and (wrong := self._inputs.broken(device.write_if, clock.monotonic())):
            return [describe(wrong)]
        away = self._inputs.broken(device.valid_if, clock.monotonic())
        problems: list[str] = []
        dead: set[str] = set()
        owed: dict[Output, Write] = {}
        for output, write in list(writes.items()):
            if self._writer.active_since is not None:
                return []  # Flowset has been given control again
            if route(output) in dead:
                owed[output] = write
            elif output not in writes:
                continue
            elif error := await _insist(self._writer, output, write, writes, clock):
                problems.append(f"{output.key}: {error}")
                if isinstance(error, LinkError):
                    dead.add(route(output))
                    owed[output] = write
            elif away and output.point.command_topic:
                # The broker takes a command whether or not the gateway is there to hear it.
                problems.append(f"{output.key}: {describe(away)}")
                owed[output] = write
            elif output not in self._unrestored:
                output.restore_until = clock.monotonic() + _RESTORE_LINGERS_S
        self.owed = owed if self._writer.active_since is None else {}
        return problems


def _overridden(outputs: Outputs, output: Output) -> bool:
    enable = outputs.all.get(output.point.enabled_by or "")
    return any(each and each.point.on_stop is not None for each in (output, enable))


def _parting(outputs: Outputs, ways: _Ways, parting: Parting, now: float) -> dict[Output, Write]:
    """What the controller leaves behind, for the points that the profile does not hand back."""
    chosen = []
    for key in parting.keys:
        output = outputs.all[key]
        value = parting.values.get(key) if output.point.on_stop is None else output.point.on_stop
        how = ways.get(key)
        # Left alone, a charging setpoint would heat the radiators until it lapses.
        cools = parting.charging and type(value) is float and value < (output.wanted or 0)
        if how is None or _overridden(outputs, output) or (how is Leave.SILENCE and cools):
            output.wanted = output.wanted if value is None else value
            chosen += [] if output.point.virtual else [output]
    return dict(
        outputs.ordered(
            (output, write)
            for output in chosen
            if (write := outputs.target(output, now)) and not _holds(output, write)
        )
    )


def _holds(output: Output, write: Write) -> bool:
    sure = output.trusted and not output.in_flight and not output.misses
    return sure and output.sent is not None and output.sent.raw == write.raw


def _own(outputs: Outputs, ways: _Ways) -> dict[Output, Write]:
    writes = {}
    for key, how in ways.items():
        output = outputs.all.get(key)
        if output is None or output.point.virtual or _overridden(outputs, output):
            continue
        value = output.restore if how is Leave.RESTORE else how
        if value is None or value is Leave.SILENCE:
            continue
        if isinstance(value, str):
            writes[output] = Write(value, None)
            continue
        write = outputs.as_found(output, value if isinstance(value, Found) else Found(value, None))
        if not (output.point.stored and _holds(output, write)):
            writes[output] = write
    return writes


async def _insist(
    writer: Writer, output: Output, write: Write, rest: dict[Output, Write], clock: Clock
) -> Exception | None:
    error: Exception | None = None
    for attempt in range(_TRIES_WHILE_BUSY):
        if attempt:
            await clock.sleep(_WAIT_S)
        if writer.blocked(output, write):
            error = BusyError("its opposite is not off")
            if attempt + 1 >= _TRIES:
                break
            continue
        try:
            await writer.send(output, write, rest)
        except (LinkError, BusyError) as failure:
            error = failure
            if isinstance(error, LinkError) and attempt + 1 >= _TRIES:
                break
        except RefusedError as refusal:
            return refusal
        else:
            return None
    return error
