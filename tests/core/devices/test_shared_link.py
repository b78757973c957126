"""Units that take turns on one link, and points that share one register."""

import asyncio
from functools import partial

import pytest

from tests.support.fake_devices.transports import Unit, longest_gap, now

TIMEOUT_S = 2
SITE = """
cycle: {cycle}
devices:
  relays:
    modbus: {{serial: /dev/bus, unit: 2}}
    points:
      tank: {{input: 0}}
      valve: {{coil: 0, repeat: 2s}}
  boiler:
    modbus: {{serial: /dev/bus}}
    points:
      flow: {{input: 0}}
      flow_setpoint: {{holding: 0}}
      heat_enable: {{holding: 1, bit: 3}}
hot_water: {{sensor: relays.tank, valve: relays.valve}}
"""


class BusUnit(Unit):
    """While it is down, each request to it holds the bus for the whole time-out."""

    def __init__(self, bus, *errors):
        super().__init__(*errors)
        self.bus, self.timeouts, self.waited_s = bus, 0, 0.0

    async def _answer(self):
        asked_at = now()
        async with self.bus:
            self.waited_s += now() - asked_at
            if self.down:
                self.timeouts += 1
                await asyncio.sleep(TIMEOUT_S)
                raise self.link_error("no answer")
            await asyncio.sleep(0.02)


async def start(bench, cycle="10s"):
    kind = partial(BusUnit, asyncio.Lock())
    relays = bench.unit("relays", kind, input={0: 50}, coils={0: False})
    boiler = bench.unit("boiler", kind, input={0: 40}, holding={0: 0, 1: 0x8001})
    await bench.start(SITE.format(cycle=cycle))
    await bench.command(flow_setpoint=50.0, heat_enable=True)
    await bench.command("relays", valve=True)
    await bench.run(30)
    return relays, boiler


async def test_a_dead_unit_is_asked_seldom_and_after_its_neighbours(bench):
    relays, boiler = await start(bench)
    relays.down = True
    await bench.run(60)
    relays.timeouts, boiler.waited_s = 0, 0.0
    await bench.run(600)
    assert (25 <= relays.timeouts <= 30, boiler.waited_s) == (True, 0)
    assert bench.alarms == ["device_offline:relays"]


async def test_a_dead_unit_leaves_the_link_to_others_however_short_the_cycle(bench):
    relays, _ = await start(bench, "1s")
    relays.down = True
    await bench.run(600)
    assert relays.timeouts * TIMEOUT_S < 600 / 4


@pytest.mark.parametrize("away_s", [30, 40, 50, 60])
async def test_a_unit_is_back_under_control_within_two_cycles(bench, away_s):
    relays, _ = await start(bench)
    relays.down = True
    await bench.run(away_s)
    await asyncio.sleep(1)
    relays.down, relays.coils[0] = False, False
    await bench.run(20)
    await asyncio.sleep(1)
    assert (relays.coils[0], bench.reading("relays.tank"), bench.alarms) == (True, 50, [])
    relays.take_writes()
    await bench.run(30)
    assert longest_gap(relays.writes) < 2.5


async def test_nobody_rests_when_the_whole_link_is_down(bench):
    relays, boiler = await start(bench)
    relays.down = boiler.down = True
    await bench.run(120)
    relays.down = boiler.down = False
    await asyncio.sleep(3 * TIMEOUT_S)
    await bench.run(10)
    await asyncio.sleep(1)
    assert bench.alarms == []


async def test_a_resting_unit_is_still_handed_back(bench):
    relays, _ = await start(bench)
    relays.down = True
    await bench.run(60)
    await asyncio.sleep(3)
    relays.down = False
    await bench.hand_back("relays", valve=False)
    assert relays.coils[0] is False


async def test_a_bit_keeps_what_was_written_beside_it_since_the_last_poll(bench):
    _, boiler = await start(bench)
    assert boiler.holding[1] == 0x8009
    boiler.holding[1] = 0x0108
    await bench.command(heat_enable=False)
    await asyncio.sleep(1)
    assert boiler.holding[1] == 0x0100
