from itertools import groupby

import pytest

from tests.support.rig import Rig, site


def plant(*boilers, **keys):
    """Boilers a, b, ... from (kW, serves)."""
    return site(
        boilers={
            name: {
                "power_kw": power,
                "serves": serves,
                "flow_setpoint": f"p.{name}_setpoint",
                "heat_enable": f"p.{name}",
                "fault": f"p.{name}_fault",
            }
            for name, (power, serves) in zip("abc", boilers, strict=False)
        },
        cascade={"flow_sensor": "p.flow"},
        **keys,
    )


def running(rig):
    return "".join(name for name in rig.mapping["boilers"] if getattr(rig, name))


def sequence(rig, minutes, **readings):
    return [names for names, _ in groupby(map(running, rig.steps(minutes, **readings)))]


UNEQUAL = ((75, "both"), (30, "both"))
TANK = {"sensor": "p.tank", "pump": "p.charge", "charge_flow": 80}


def test_the_small_boiler_leads_in_mild_weather_and_the_large_one_in_cold():
    assert running(Rig(plant(*UNEQUAL), outdoor=10)) == "b"
    assert running(Rig(plant(*UNEQUAL), outdoor=-8)) == "a"


def test_stages_follow_the_integral_up_and_down():
    rig = Rig(plant(*UNEQUAL), outdoor=10)
    assert sequence(rig, 120, flow=38) == ["b"]
    assert sequence(rig, 60, flow=30) == ["b", "a", "ab"]
    assert sequence(rig, 60, flow=44) == ["ab", "a", "b"]


def test_a_brief_dip_adds_no_boiler():
    rig = Rig(plant(*UNEQUAL), outdoor=10)
    for _ in range(10):
        assert sequence(rig, 5, flow=25) == sequence(rig, 5, flow=39.5) == ["b"]


def test_a_faulty_boiler_is_replaced():
    rig = Rig(plant(*UNEQUAL), outdoor=10, flow=39).run(10)
    assert running(rig.step(10, b_fault=True)) == "a"
    assert running(rig.run(30).run(10, b_fault=False)) == "b"


def test_equals_take_turns_by_their_hours():
    rig = Rig(plant((60, "both"), (60, "both")), outdoor=10, flow=39)
    assert sequence(rig, 400 * 60, every=600) == ["a", "b", "a"]
    assert abs(rig["boilers.a.hours"] - rig["boilers.b.hours"]) <= 101


def test_a_hot_water_boiler_charges_beside_the_heating_and_never_helps_it():
    rig = Rig(plant((10, "hot_water"), (75, "heating"), hot_water=TANK), tank=45, flow=30).run(9)
    assert (rig.a_setpoint, rig.b_setpoint, rig["circuits.rooms.reason"]) == (80, 53.6, "comfort")
    assert sequence(rig.run(5, tank=55), 120) == ["b"]


def test_the_small_boiler_carries_mild_weather_and_the_large_one_heats_while_it_charges():
    rig = Rig(plant((30, "both"), (75, "heating"), hot_water=TANK), outdoor=10, flow=39).run(10)
    assert running(rig) == "a"
    rig.run(9, tank=45)
    assert (rig.a_setpoint, rig.b_setpoint, rig.b) == (80, 39.3, True)
    assert running(rig.run(10, tank=55)) == "a"


def test_of_two_equals_the_hot_water_boiler_joins_only_at_the_peak():
    rig = Rig(plant((60, "both"), (60, "heating"), hot_water=TANK), outdoor=5)
    assert sequence(rig, 60, flow=35) == ["b", "ab"]


def test_two_boilers_for_both_charge_together_also_in_summer():
    rig = Rig(plant((60, "both"), (60, "both"), hot_water=TANK), outdoor=25, tank=45)
    assert (running(rig), rig.a_setpoint, rig.b_setpoint) == ("ab", 80, 80)


def test_a_low_load_pause_adds_no_boiler():
    mapping = plant(*UNEQUAL)
    for boiler in mapping["boilers"].values():
        boiler["min_flow"] = 45
    rig, seen = Rig(mapping, outdoor=14), set()
    for _ in range(12 * 60):
        flow = rig.readings["flow"]
        rig.step(60, flow=45 if rig.b else flow + (20 - flow) / 45)
        seen.add(running(rig))
    assert seen == {"", "b"}


def test_a_header_that_the_circuits_dilute_raises_the_lead_and_adds_no_boiler():
    mapping = plant((30, "both"), (30, "both"))
    mapping = site(
        boilers={n: b | {"flow": f"p.{n}_flow"} for n, b in mapping["boilers"].items()},
        cascade=mapping["cascade"],
    )
    rig, seen = Rig(mapping, outdoor=10, a_flow=39, b_flow=20, flow=35), set()
    for _ in range(120):
        seen.add(running(rig.step(60, a_flow=rig.a_setpoint, flow=rig.a_setpoint - 4)))
    assert (seen, rig.readings["flow"]) == ({"a"}, pytest.approx(39.3, abs=0.2))


def test_a_boiler_in_doubt_is_the_last_resort():
    rig = Rig(plant(*UNEQUAL), outdoor=-8, flow=63, a_fault=True)
    assert (sequence(rig, 60), sequence(rig, 30, flow=45)) == (["b"], ["b", "ab"])
