"""Brings one device's outputs to what is wanted, and keeps them there."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping

from ..clock import Clock
from .inputs import Inputs
from .modbus import BusyError, Modbus
from .outage import Outage
from .output import Output
from .outputs import Outputs
from .ports import LinkError, Ports, RefusedError
from .values import Write

MODBUS, MQTT = "Modbus", "MQTT"
_INTERLOCK_CHECK_S = 0.25
_STUCK_S = 60.0
# How long a take-over waits for a value that it needs, from a silent or a busy device.
_FIRST_READING_S = 30.0
# A gateway tells of a new mode and of the values that go with it in separate messages.
_NEW_MODE_S = 5.0


def route(output: Output) -> str:
    """What a write travels by. Each entity comes and goes by itself."""
    return output.point.entity or (MODBUS if output.point.table else MQTT)


class Writer:
    """Writes nothing until `active` is set."""

    def __init__(
        self,
        outputs: Outputs,
        inputs: Inputs,
        modbus: Modbus | None,
        ports: Ports,
        clock: Clock,
        cycle_s: float,
    ) -> None:
        self.active_since: float | None = None
        self.revision = 0
        self.outages = {route(output): Outage() for output in outputs.real}
        self.interlocks: dict[Output, list[Callable[[], bool]]] = {}
        """For an output, what must confirm that it is off before this one goes on."""
        self.taken: set[Output] = set()
        self._blocked: dict[Output, tuple[float, float]] = {}
        self._in_wrong_mode, self._mode_told_at = False, -math.inf
        self._outputs, self._inputs, self._modbus = outputs, inputs, modbus
        self._ports, self._clock, self.going_down = ports, clock, ports.going_down
        repeats = [o.point.repeat.total_seconds() for o in outputs.real if o.point.repeat]
        self.retry_s = min(cycle_s, 10.0, *repeats)

    def permitted(self, now: float) -> bool:
        """Whether the device is known to be the right one, in the right mode."""
        return all(self._inputs.holds(c, now) for c in self._outputs.device.write_if)

    async def write_due(self) -> float:
        """Write what is due, in order; tell when to look again."""
        since, now = self.active_since, self._clock.monotonic()
        self._note_mode(now)
        if since is None or not self.permitted(now):
            return math.inf
        if not self._take_over(since, now):
            return now + 1
        due, again = self._due(now)
        stopped: set[str] = set()
        for output, write in list(due.items()):
            way = route(output)
            if self.active_since != since:
                return now
            if way in stopped or output not in due:
                continue
            if self.blocked(output, write):
                again = min(again, now + _INTERLOCK_CHECK_S)
                continue
            again = now
            self._note_found(output, now)
            try:
                await self.send(output, write, due)
            except (BusyError, RefusedError) as error:
                busy = isinstance(error, BusyError)
                output.refused(write, str(error), self._clock.monotonic(), self.retry_s, busy=busy)
                if busy and output.postponed:
                    stopped.add(way)
            except LinkError as error:
                stopped.add(way)
                self.outages[way].failed(error, self._clock.monotonic())
                self.resend(way, stored=False)
        for way, outage in self.outages.items():
            if outage.last < now and not any(o.in_flight and route(o) == way for o in self.taken):
                outage.end()
        return again

    def _note_mode(self, now: float) -> None:
        """What a point held in the wrong mode means something else, and must not be restored."""
        wrong = self._inputs.broken(self._outputs.device.write_if, now) is not None
        if self._in_wrong_mode and not wrong:
            self._mode_told_at = now + _NEW_MODE_S
        self._in_wrong_mode = wrong

    def _take_over(self, since: float, now: float) -> bool:
        """Take over every output at once, as soon as all that must be read first has been."""
        if self.taken:
            return True
        points, readings = self._outputs.device.points, self._inputs.readings
        for output in self._outputs.real:
            for key in self._outputs.prerequisites(output):
                if points[key].table and self._modbus and not self._modbus.polled:
                    return False
                awaited = points[key].table or (
                    self._outputs.restores(output) and output.restore is None
                )
                if awaited and points[key].topic and now < self._mode_told_at:
                    return False
                patience_s = max(_FIRST_READING_S, output.settle_s)
                if awaited and readings[key].unheard and now < since + patience_s:
                    return False
        for output in self._outputs.real:
            self._outputs.take_over(output, now)
            self.revision += self._outputs.restores(output)
        self.taken.update(self._outputs.real)
        return True

    def _note_found(self, output: Output, now: float) -> None:
        """An entity often comes up later than Flowset, and is still as it was until written."""
        untouched = output.point.entity and not output.trusted
        if untouched and output.restore is None and self._outputs.restores(output):
            self._outputs.take_over(output, now)
            self.revision += output.restore is not None

    def _due(self, now: float) -> tuple[dict[Output, Write], float]:
        """The writes that are due, in order, and when the next will be."""
        device = self._outputs.device
        # A write that may not arrive would spend a stored point's budget for nothing.
        unheard = self._inputs.broken(device.valid_if, now) is not None
        unheard_modbus = self._modbus is not None and self._modbus.outage.down
        due, repeating, again = {}, {}, math.inf
        postponed: dict[str, float] = {}
        targets = [(o, w) for o in self._outputs.real if (w := self._outputs.target(o, now))]
        for output, write in self._outputs.ordered(targets):
            point, way = output.point, route(output)
            if point.stored and (unheard or (unheard_modbus and point.table)):
                continue
            at = output.due_at(write, self._outputs.asked(output, now), now)
            at = max(at, postponed.get(way, at), self._outputs.spared_until(output, now))
            if output.postponed:
                postponed[way] = at
            if (outage := self.outages[way]).down:
                at = max(at, outage.last + self.retry_s)
            if at <= now:
                due[output] = write
            else:
                again = min(again, at)
                if point.repeat and not output.in_flight and way not in postponed:
                    repeating[output] = write
        if device.take_over and any(o.point.repeat and not o.in_flight for o in due):
            # Such a device takes its values as one set.
            due = dict(self._outputs.ordered((due | repeating).items()))
        return due, again

    def blocked(self, output: Output, write: Write) -> bool:
        if write.value is not True or output not in self.interlocks:
            return False
        if all(off() for off in self.interlocks[output]):
            self._blocked.pop(output, None)
            return False
        now = self._clock.monotonic()
        self._blocked[output] = self._blocked.get(output, (now,))[0], now
        return True

    def troubles(self, now: float) -> Iterator[tuple[str, str]]:
        """Each output that has been out of control for long, with the cause."""
        yield from ((output.key, output.trouble) for output in self.taken if output.lost(now))
        for output, (first, last) in list(self._blocked.items()):
            if all(off() for off in self.interlocks[output]):
                del self._blocked[output]
            elif last - first >= _STUCK_S:
                yield output.key, "its opposite does not confirm that it is off"

    def confirms_off(self, output: Output) -> bool:
        if not output.sent or output.sent.on or output.in_flight or not output.trusted:
            return False
        witness = self._outputs.witnesses.get(output.key)
        if witness is None or self._outputs.device.points[witness].table:
            return not output.misses
        # A broker's or a service's acknowledgement says nothing of the relay itself.
        now = self._clock.monotonic()
        self._inputs.sample(now)
        return self._inputs.value(witness, now) == 0

    async def send(self, output: Output, write: Write, due: dict[Output, Write]) -> None:
        """Write one point, with those of `due` that share its register; strike them from `due`."""
        sharing = self._outputs.sharing(output)
        batch = {o: due[o] for o in sharing if o in due and not self.blocked(o, due[o])}
        batch[output] = write
        for each in batch:
            each.in_flight = True
        began = self._clock.monotonic()
        await self._transmit(output, {o: o.sent for o in sharing if o.sent} | batch)
        now = self._clock.monotonic()
        for each, sent in batch.items():
            switched = each.point.switch_interval and each.sent and each.sent.on != sent.on
            self.revision += bool(each.point.stored or switched)
            each.acknowledged(sent, began, now)
            due.pop(each, None)

    async def _transmit(self, output: Output, parts: Mapping[Output, Write]) -> None:
        point, raw = output.point, parts[output].raw
        if point.table and self._modbus:
            await self._modbus.write([(o.point, float(write.raw)) for o, write in parts.items()])
        elif point.command_topic and self._ports.mqtt:
            await self._ports.mqtt.publish(point.command_topic, str(raw))
        elif point.entity and self._ports.entities:
            await self._ports.entities.write(point.entity, raw)
        else:
            raise LinkError(f"{point.place} cannot be reached from here")

    def resend(self, way: str | None, *, stored: bool = True) -> None:
        """The device may have restarted: bring back every output, or those on one route."""
        for output in self.taken:
            point = output.point
            # A stored value outlives a restart, and its read-back would show if it had not.
            if way in (None, route(output)) and (
                not point.stored or (stored and not point.reads_itself_back)
            ):
                output.resend_at = -math.inf

    def reconnected(self, way: str | None, *, stored: bool = True) -> None:
        self.resend(way, stored=stored)
        for output in self.taken:
            if way in (None, route(output)):
                output.forgive()
        for name, outage in self.outages.items():
            if way in (None, name):
                outage.last = -math.inf

    def compare(self, *, polled: bool) -> None:
        """Judge the read-backs that a poll has just brought, or else those that come unasked."""
        now, device = self._clock.monotonic(), self._outputs.device
        for key, witness in self._outputs.witnesses.items():
            output = self._outputs.all[key]
            if output not in self.taken or bool(device.points[witness].table) != polled:
                continue
            if self.outages[route(output)].down or self._inputs.voided_by(witness, now):
                continue
            reading = self._inputs.readings[witness]
            if (seen := reading.value(now)) is not None and reading.at is not None:
                sample = self._inputs.samples.get(witness)
                if sample and sample.follows and output.sent and output.sent.value is not None:
                    seen = output.sent.value
                missed = output.compare(seen, reading.at if polled else now, now)
            elif output.point.table or key not in self._outputs.driven:
                continue  # a Modbus device confirms by its answer; a companion may not exist
            else:
                why = f"{device.points[witness].place} does not confirm it ({reading.why(now)})"
                missed = output.go_unanswered(why, now)
            if missed and device.take_over:
                self.resend(route(output), stored=False)

    def release(self, keys: Collection[str]) -> None:
        """After a hand-back. The next command takes over afresh."""
        for output in (self._outputs.all[key] for key in keys):
            output.release()
            if self.active_since is None:
                output.wanted = None
            self.revision += output.restore is not None
        for outage in self.outages.values():
            outage.end()
        self.taken.clear()
        self._blocked.clear()
