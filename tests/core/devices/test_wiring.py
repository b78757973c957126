"""Outputs that cannot do the job that the site gives them."""

import pytest

from flowset.core.config.wiring import wiring_problems
from flowset.core.errors import ConfigError
from tests.support.fake_devices.bench import site_from

SITE = """
devices:
  boiler:
    modbus: {{host: a}}
    points:
      tank: {{holding: 1}}
      flow_setpoint: {{holding: 0, {setpoint}}}
      heat_enable: {{holding: 1, bit: 8}}
  relays:
    modbus: {{host: a, unit: {unit}}}
    points: {{valve: {{{valve}}}}}
boilers: {{main: {{device: boiler, max_flow: 80}}}}
hot_water: {{sensor: boiler.tank, valve: relays.valve}}
"""


def problems(setpoint="", valve="coil: 0", unit=1):
    try:
        found = wiring_problems(site_from(SITE.format(setpoint=setpoint, valve=valve, unit=unit)))
    except ConfigError as error:
        found = error.problems
    return [str(problem) for problem in found]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"valve": "holding: 1, bit: 8"}, "'boiler.heat_enable' writes to holding 1 bit 8 too"),
        ({"valve": "holding: 1, type: uint8, byte: high"}, "'boiler.heat_enable' writes to"),
        ({"valve": "holding: 0, bit: 15"}, "'boiler.flow_setpoint' writes to"),
        ({"setpoint": "type: float32"}, "writes to holding"),
        ({"setpoint": "type: uint8, scale: 0.1"}, "flow_setpoint: holds at most 25.5 °C, not 80"),
        ({"setpoint": "type: int8, unit: F"}, "holds at most 52.8 °C"),
    ],
)
def test_a_slip_in_an_address_or_a_scale_is_named(keys, message):
    (problem,) = problems(**keys)
    assert message in problem


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"valve": "holding: 1, bit: 9"},
        {"valve": "holding: 1, type: uint8"},
        {"valve": "holding: 0", "unit": 2},
        {"setpoint": "type: uint8, scale: 0.25, max: 60"},
    ],
)
def test_outputs_may_lie_side_by_side(keys):
    assert problems(**keys) == []
