"""One device's outputs: what each should hold now, and in which order they are written."""

import math
from collections.abc import Iterable, Iterator

from ..config import Site
from ..config.devices import Leave
from ..config.point_kinds import Table, find_unit
from . import words
from .inputs import Inputs
from .output import Found, Output
from .values import UNBOUNDED, Range, Value, Write, encode, for_shell, found_code, from_code, switch

_SHORT_REST_S = 3600.0
_OF_THE_FLOW = ("flow_setpoint", "flow_offset")


class Outputs:
    """The points that the site drives, and the companions that must go with them."""

    def __init__(self, name: str, site: Site, inputs: Inputs) -> None:
        self.device = device = inputs.device
        self._inputs = inputs
        points = device.points
        driven = [k for k in points if (use := site.uses.get(f"{name}.{k}")) and use.writes]
        self.driven = driven
        taken = {
            (points[key].table, points[key].address)
            for key in driven
            if points[key].table and not words.is_part(points[key])
        }
        companions = [
            key
            for key, point in points.items()
            if driven
            and key not in driven
            and (point.value is not None or point.value_from)
            and (point.only_with is None or point.only_with in driven)
            and (point.table, point.address) not in taken
        ]
        self.witnesses: dict[str, str] = {}
        """For each output, the point that reads it back."""
        for key in (*driven, *companions):
            witness = key if points[key].reads_itself_back else points[key].read_back
            if isinstance(witness, str):
                self.witnesses[key] = witness
        self.all = {
            key: Output(key, points[key], points.get(self.witnesses.get(key, "")))
            for key in points
            if key in driven or key in companions
        }
        self.real = [output for output in self.all.values() if not output.point.virtual]
        inputs.written = self._written

    def _written(self, key: str) -> Value | None:
        output = self.all.get(key)
        if output is None or output.point.virtual:
            return output.wanted if output else None
        return output.sent.value if output.sent else None

    def reads(self) -> Iterator[str]:
        """The points that must be read for the outputs' sake."""
        yield from self.witnesses.values()
        for output in self.real:
            yield from self.prerequisites(output)

    def prerequisites(self, output: Output) -> Iterator[str]:
        """The points that must have been read before this one is first written."""
        point = output.point
        yield from filter(None, (point.value_from, point.min_from, point.max_from))
        if point.readable and (
            self.restores(output)
            or (point.stored and point.reads_itself_back)
            or (point.table is Table.HOLDING and words.is_part(point))
        ):
            yield output.key

    def restores(self, output: Output) -> bool:
        return self.device.hand_back.get(output.key) is Leave.RESTORE

    def asked(self, output: Output, now: float) -> Value | None:
        point = output.point
        if output.wanted is not None:
            return output.wanted
        if point.value_from:
            value = self._inputs.value(point.value_from, now)
            return output.sent.value if value is None and output.sent else value
        return point.value

    def target(self, output: Output, now: float) -> Write | None:
        """What the point should hold, if that is known."""
        enable = self.all.get(output.point.enabled_by or "")
        if enable and (on := self.asked(enable, now)) is not None and not on:
            return output.held(switch(output.point, False), now)
        value = self.asked(output, now)
        return None if value is None else output.held(self.encode(output, value), now)

    def encode(self, output: Output, value: Value, *, limited: bool = True) -> Write:
        # The shell converts for an entity that has a unit of its own.
        sample = self._inputs.samples.get(output.key)
        theirs = find_unit(sample.unit) if sample else None
        unit = None if theirs else output.point.unit
        write = encode(output.point, value, unit, limited=limited, within=self._range(output))
        return for_shell(output.point, write, theirs) if theirs else write

    def _range(self, output: Output) -> Range:
        """The limits that the device last named, unless they make no sense."""
        if not (output.point.min_from or output.point.max_from):
            return UNBOUNDED
        low, high = (
            None if key is None else self._inputs.readings[key].latest
            for key in (output.point.min_from, output.point.max_from)
        )
        low, high = -math.inf if low is None else low, math.inf if high is None else high
        return (low, high) if low < high else UNBOUNDED

    def as_found(self, output: Output, found: Found) -> Write:
        if found.code is None:
            return self.encode(output, found.value, limited=False)
        return from_code(output.point, found.code, found.value)

    def take_over(self, output: Output, now: float) -> None:
        """Before a point's first write: note what to restore, and what need not be written."""
        point = output.point
        seen = self._inputs.value(output.key, now) if point.readable else None
        found = None
        if seen is not None:
            found = Found(seen, found_code(point, self._inputs.readings[output.key].raw))
        if self.restores(output):
            if output.restore is None or now > output.restore_until:
                output.restore = found
            output.restore_until = math.inf
        if output.trusted:
            return
        if not point.stored:
            output.resend_at = now
        elif found and point.reads_itself_back:
            output.sent, output.trusted = self.as_found(output, found), True
            target = self.target(output, now)
            if target and not output.agrees(target, found.value):
                output.resend_at = now
        elif output.sent and isinstance(output.sent.value, bool):
            output.sent = None
        else:
            output.resend_at = now

    def spared_until(self, output: Output, now: float) -> float:
        """A stored setpoint does not follow its boiler into each short rest and out again."""
        enable = self.all.get("heat_enable")
        if output.key not in _OF_THE_FLOW or not (output.point.stored and output.trusted):
            return -math.inf
        if not enable or enable.wanted is not False:
            return -math.inf
        # A virtual switch acts through another point, such as a mode.
        acting = (o for o in self.real if o is not output and o.point.enabled_by == enable.key)
        enable = next(acting, enable) if enable.point.virtual else enable
        if not enable.sent or enable.misses:
            return -math.inf
        return (now if enable.sent.on else enable.switched_at) + _SHORT_REST_S

    def ordered(self, writes: Iterable[tuple[Output, Write]]) -> list[tuple[Output, Write]]:
        """The profile's order, else one that never sends hotter water than was meant."""
        enable = self.all.get("heat_enable")
        off = enable is not None and enable.wanted is not None and not enable.wanted
        order = (self.device.turn_off if off else ()) + self.device.take_over

        def rank(item: tuple[Output, Write]) -> tuple[int, int]:
            output, write = item
            if output.key in order:
                return 0, order.index(output.key)
            if isinstance(write.value, bool):
                return 1, (4 if output is enable else 2) if write.value else 1
            before = output.sent.value if output.sent else None
            return 1, 3 if before is not None and (write.value or 0) > before else 0

        return sorted(writes, key=rank)

    def sharing(self, output: Output) -> list[Output]:
        """The other outputs in the same register."""
        point = output.point
        if point.table is not Table.HOLDING or not words.is_part(point):
            return []
        return [
            other
            for other in self.real
            if other is not output
            and other.point.table is Table.HOLDING
            and other.point.address == point.address
        ]
