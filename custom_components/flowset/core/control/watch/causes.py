"""Causes hide their consequences, so that the alarms that stand say where to look."""

from collections.abc import Iterable

from ...alarms import OF_DEVICES, Alarm, Severity
from ...alarms import AlarmCode as Code
from ...config.boiler import Serves
from ...config.site import Site

_OF_BOILERS = (Code.BOILER_FAULT, Code.BOILER_OVERHEAT, Code.BURNER_COLD)
_COLD_CIRCUIT = (Code.NO_CIRCULATION, Code.SLOW_WARM_UP, Code.ROOM_COLD)


def root_causes(site: Site, alarms: Iterable[Alarm]) -> tuple[Alarm, ...]:
    """The critical ones first. What a guard says of frost or overheating is never hidden."""
    standing = dict.fromkeys(alarms)
    if len(standing) < 2:
        return tuple(standing)
    causes = _Causes(site, frozenset(standing))
    shown = [alarm for alarm in standing if not causes.explain(alarm)]
    return tuple(sorted(shown, key=lambda alarm: alarm.severity is not Severity.CRITICAL))


class _Causes:
    def __init__(self, site: Site, standing: frozenset[Alarm]) -> None:
        self._site, self._standing = site, standing

    def explain(self, alarm: Alarm) -> bool:
        code, subject = alarm
        if code.endswith("sensor_lost") or code is Code.SENSOR_STUCK:
            device = subject.partition(".")[0]
            return self._stands(device, Code.DEVICE_OFFLINE, Code.WRONG_DEVICE)
        if code in (Code.BURNER_COLD, Code.BURNER_UNCALLED):
            boiler = self._site.boilers[subject]
            faulted = code is Code.BURNER_COLD and self._stands(subject, Code.BOILER_FAULT)
            return faulted or self._unheard(*boiler.calls)
        if code in (*_COLD_CIRCUIT, Code.MIXER_STUCK) and subject in self._site.circuits:
            return self._of_circuit(code, subject)
        if code is Code.ZONE_COLD:
            circuit = subject.partition(".")[0]
            return self._stands(circuit, *_COLD_CIRCUIT) or self._of_circuit(
                Code.ROOM_COLD, circuit
            )
        if code in (Code.DIVERTER_STUCK, Code.NO_CIRCULATION):
            return self._unheard(subject)
        return code is Code.CHARGE_TIMEOUT and not subject and self._of_charge()

    def _of_circuit(self, code: Code, name: str) -> bool:
        circuit, tank = self._site.circuits[name], self._site.hot_water
        if self._unheard(circuit.pump, *(circuit.mixer.outputs if circuit.mixer else ())):
            return True
        if code is not Code.ROOM_COLD and self._stands(circuit.flow_sensor, Code.SENSOR_STUCK):
            return True
        if code is Code.MIXER_STUCK:
            return False
        return (
            self._boilers_down(other_than=Serves.HOT_WATER)
            or self._stands(tank.valve if tank else None, Code.DIVERTER_STUCK)
            or self._stands(name, *_COLD_CIRCUIT[: _COLD_CIRCUIT.index(code)])
        )

    def _of_charge(self) -> bool:
        tank = self._site.hot_water
        return tank is not None and (
            self._boilers_down(other_than=Serves.HEATING)
            or self._unheard(tank.valve, tank.pump, tank.exchanger_pump)
            or self._stands(tank.valve, Code.DIVERTER_STUCK)
            or self._stands(tank.pump, Code.NO_CIRCULATION)
            or self._stands(tank.sensor, Code.SENSOR_STUCK)
        )

    def _boilers_down(self, other_than: Serves) -> bool:
        return all(
            self._stands(name, *_OF_BOILERS) or self._unheard(*b.calls)
            for name, b in self._site.boilers.items()
            if b.serves is not other_than
        )

    def _unheard(self, *outputs: str | None) -> bool:
        """Whether one of these is on a device that does not take Flowset's word."""
        return any(self._stands(p.partition(".")[0], *OF_DEVICES) for p in outputs if p)

    def _stands(self, subject: str | None, *codes: Code) -> bool:
        return subject is not None and any(Alarm(c, subject) in self._standing for c in codes)
