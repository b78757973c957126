"""Why each part does what it does.

The codes are stable, and a code's position is its number in the register map: only ever append.
"""

from enum import StrEnum


class CircuitReason(StrEnum):
    OFF = "off"
    COMFORT = "comfort"
    REDUCED = "reduced"
    HOLIDAY = "holiday"
    BOOST = "boost"
    SUMMER = "summer"
    WARM_OUTSIDE = "warm_outside"
    NO_DEMAND = "no_demand"
    EXTERNAL_DEMAND = "external_demand"
    FROST_PROTECTION = "frost_protection"
    HOT_WATER_PRIORITY = "hot_water_priority"
    FLOW_LIMIT = "flow_limit"
    DUMPING_HEAT = "dumping_heat"
    WARM_UP = "warm_up"
    EARLY_STOP = "early_stop"
    ROOM_WARM = "room_warm"
    WINDOW_OPEN = "window_open"
    TWO_STEP_TEST = "two_step_test"
    AWAY = "away"
    OVERRIDE = "override"
    STORING = "storing"
    DEAR_HOURS = "dear_hours"
    SURPLUS = "surplus"
    VALVES_OPENING = "valves_opening"


class ZoneReason(StrEnum):
    OFF = "off"
    WARM = "warm"
    CALLING = "calling"
    WINDOW_OPEN = "window_open"
    UNKNOWN = "unknown"


class HotWaterReason(StrEnum):
    OFF = "off"
    HOT_ENOUGH = "hot_enough"
    CHARGING = "charging"
    ONE_TIME_CHARGE = "one_time_charge"
    CHARGING_AHEAD = "charging_ahead"
    LEGIONELLA = "legionella"
    FROST_PROTECTION = "frost_protection"
    OVERRUN = "overrun"
    HEATING_TURN = "heating_turn"
    TIMED_OUT = "timed_out"
    SENSOR_LOST = "sensor_lost"
    HOLIDAY = "holiday"
    SOLAR = "solar"
    ELECTRIC = "electric"
    BOILER_CONTROLS = "boiler_controls"
    BOILER_OVERHEAT = "boiler_overheat"
    TANK_OVERHEAT = "tank_overheat"
    FLOW_LIMIT = "flow_limit"
    CHEAP_HOURS = "cheap_hours"
    WAITING = "waiting"
    SURPLUS = "surplus"
    LOCKED_OUT = "locked_out"
    FROM_BUFFER = "from_buffer"


class BoilerReason(StrEnum):
    NO_DEMAND = "no_demand"
    HEATING = "heating"
    HOT_WATER = "hot_water"
    STANDBY = "standby"
    MIN_RUN = "min_run"
    MIN_REST = "min_rest"
    LOW_LOAD_PAUSE = "low_load_pause"
    HOT_ENOUGH = "hot_enough"
    NO_FLOW = "no_flow"
    OVERHEAT = "overheat"
    FAULT = "fault"
    DEFROST = "defrost"
    LOCKED_OUT = "locked_out"
    POWER_LIMIT = "power_limit"


class OutdoorSource(StrEnum):
    SENSOR = "sensor"
    SPARE_SENSOR = "spare_sensor"
    LAST_READING = "last_reading"
    FALLBACK = "fallback"


class TwoStepState(StrEnum):
    IDLE = "idle"
    FIRST_STEP = "first_step"
    SECOND_STEP = "second_step"
    DONE = "done"
    FAILED = "failed"


class TwoStepFailure(StrEnum):
    NONE = "none"
    TOO_MILD = "too_mild"
    WEATHER_CHANGED = "weather_changed"
    NOT_SETTLED = "not_settled"
    ROOM_TOO_WARM = "room_too_warm"
    ROOM_TOO_COLD = "room_too_cold"
    FLOW_NOT_HELD = "flow_not_held"
    NO_RESPONSE = "no_response"
    SENSOR_LOST = "sensor_lost"
    INTERRUPTED = "interrupted"
