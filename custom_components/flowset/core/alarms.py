"""What can be wrong with a plant."""

from enum import StrEnum
from typing import NamedTuple


class AlarmCode(StrEnum):
    """Stable codes. A code's position is its bit in the register map, so only ever append."""

    OUTDOOR_SENSOR_LOST = "outdoor_sensor_lost"
    ROOM_SENSOR_LOST = "room_sensor_lost"
    TANK_SENSOR_LOST = "tank_sensor_lost"
    FLOW_SENSOR_LOST = "flow_sensor_lost"
    SENSOR_LOST = "sensor_lost"
    DEVICE_OFFLINE = "device_offline"
    CONTROL_LOST = "control_lost"
    WRONG_DEVICE = "wrong_device"
    WRITE_BUDGET_SPENT = "write_budget_spent"
    BOILER_FAULT = "boiler_fault"
    LOW_PRESSURE = "low_pressure"
    BOILER_OVERHEAT = "boiler_overheat"
    FLOW_LIMIT = "flow_limit"
    CHARGE_TIMEOUT = "charge_timeout"
    LEGIONELLA_OVERDUE = "legionella_overdue"
    SLOW_WARM_UP = "slow_warm_up"
    ROOM_COLD = "room_cold"
    STATE_NOT_SAVED = "state_not_saved"
    CONTROL_FAILED = "control_failed"
    SENSOR_STUCK = "sensor_stuck"
    BURNER_COLD = "burner_cold"
    BURNER_UNCALLED = "burner_uncalled"
    NO_CIRCULATION = "no_circulation"
    MIXER_STUCK = "mixer_stuck"
    DIVERTER_STUCK = "diverter_stuck"
    TANK_OVERHEAT = "tank_overheat"
    FROST = "frost"
    BUFFER_OVERHEAT = "buffer_overheat"
    ZONE_COLD = "zone_cold"
    ZONE_HOT = "zone_hot"
    FORECAST_LOST = "forecast_lost"


class Severity(StrEnum):
    """Critical means that people may be cold or scalded, or the plant harmed, within hours."""

    WARNING = "warning"
    CRITICAL = "critical"


# Their subject is a device.
OF_DEVICES = (AlarmCode.DEVICE_OFFLINE, AlarmCode.CONTROL_LOST, AlarmCode.WRONG_DEVICE)
# Their subject is a boiler, even if a circuit has the same id.
OF_BOILERS = (
    *(AlarmCode.BOILER_FAULT, AlarmCode.LOW_PRESSURE, AlarmCode.BOILER_OVERHEAT),
    *(AlarmCode.BURNER_COLD, AlarmCode.BURNER_UNCALLED),
)
# Their subject is `circuit.zone`, even if a point has the same name.
OF_ZONES = (AlarmCode.ZONE_COLD, AlarmCode.ZONE_HOT)
# Without a subject, they concern the tank.
OF_THE_TANK = (AlarmCode.CHARGE_TIMEOUT, AlarmCode.LEGIONELLA_OVERDUE, AlarmCode.TANK_OVERHEAT)
_WARNINGS = frozenset(
    {
        AlarmCode.OUTDOOR_SENSOR_LOST,
        AlarmCode.ROOM_SENSOR_LOST,
        AlarmCode.FLOW_SENSOR_LOST,
        AlarmCode.SENSOR_LOST,
        AlarmCode.SENSOR_STUCK,
        AlarmCode.WRITE_BUDGET_SPENT,
        AlarmCode.CHARGE_TIMEOUT,
        AlarmCode.LEGIONELLA_OVERDUE,
        AlarmCode.SLOW_WARM_UP,
        AlarmCode.ROOM_COLD,
        AlarmCode.ZONE_COLD,
        AlarmCode.ZONE_HOT,
        AlarmCode.FORECAST_LOST,
        AlarmCode.STATE_NOT_SAVED,
    }
)


class Alarm(NamedTuple):
    """A code, and the id of the point, device, boiler, circuit or zone that it concerns, if any."""

    code: AlarmCode
    subject: str = ""

    @property
    def severity(self) -> Severity:
        return Severity.WARNING if self.code in _WARNINGS else Severity.CRITICAL

    def __str__(self) -> str:
        return f"{self.code}:{self.subject}" if self.subject else str(self.code)
