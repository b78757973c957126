"""The register map stays put, and prints safely."""

import csv
import io
import json
import re
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from flowset.core import Controller, parse_config
from flowset.core.catalogue import Catalogue, Status, Type
from flowset.core.catalogue.catalogue import SPECS
from flowset.core.errors import ConfigError
from flowset_bridge.cli import main
from flowset_bridge.interfaces.bms.layout import (
    ALARM_WORDS,
    MAP_VERSION,
    SLOTS,
    alarm_bits,
    lay_out,
)
from flowset_bridge.interfaces.bms.register import Register

ROOT = Path(__file__).parents[4]
FIXTURES = ROOT / "tests/fixtures/registers"
CURVE = {"curve": {"design_flow": 70, "design_return": 55}}


@pytest.fixture
def site():
    return yaml.safe_load((FIXTURES / "site.yaml").read_text())


@pytest.fixture
def printed(tmp_path):
    def run(site, *flags, status=0):
        path = tmp_path / "site.yaml"
        path.write_text(yaml.safe_dump(site))
        result = CliRunner().invoke(main, ["registers", str(path), *flags])
        assert result.exit_code == status, result.output
        return result.output

    return run


def by_key(text):
    return {row["key"]: row for row in csv.DictReader(io.StringIO(text))}


def registers(mapping):
    site = parse_config(mapping)
    return lay_out(site, Catalogue(Status(Controller(site))))


def addresses(mapping):
    return {register.key: register.address for register in registers(mapping)}


def test_no_released_register_has_changed(site, printed):
    """If this fails, undo the change: BMS programs depend on every row of the frozen map."""
    frozen = by_key((FIXTURES / f"map-{MAP_VERSION}.csv").read_text(encoding="utf-8"))
    now = by_key(printed(site, "--csv"))
    for key, row in frozen.items():
        for column in ("address", "bit", "type", "scale", "unit", "access", "no_value"):
            assert now[key][column] == row[column], (key, column)
        codes = row["values"].split()
        assert now[key]["values"].split()[: len(codes)] == codes, key
    assert not now.keys() - frozen.keys(), "add these rows of `flowset registers --csv` to the map"


def test_the_frozen_site_has_every_entry_of_the_catalogue(site):
    entries = Catalogue(Status(Controller(parse_config(site)))).entries.values()
    every = {(group, spec.name) for group, specs in SPECS.items() for spec in specs}
    assert {(entry.group, entry.spec.name) for entry in entries} == every


def test_every_slot_and_alarm_fits():
    for specs in SPECS.values():
        assert len({spec.slot for spec in specs if 0 <= spec.slot < SLOTS}) == len(specs)
    assert max(alarm_bits().values()) < 16 * len(ALARM_WORDS)


def test_the_largest_site_fits_without_overlap(site):
    site["circuits"] = {f"zone{n}": site["circuits"]["zone7"] for n in range(1, 201)}
    site["boilers"] = {f"boiler{n}": {"heat_enable": f"io.b{n}"} for n in range(1, 17)}
    site["devices"]["io"]["points"] |= {f"b{n}": {"coil": 100 + n} for n in range(1, 17)}
    site["bms"] = {"writers": "127.0.0.1"}
    words = [r.address + word for r in registers(site) for word in range(r.width)]
    assert len(words) == len(set(words)) > 3000
    assert max(words) < 65536


def test_values_of_one_part_do_not_overlap_and_every_limit_fits(site):
    found = registers(site)
    words = [r.address + word for r in found for word in range(r.width)]
    assert len(words) == len(set(words))
    for register in found:
        for limit in register.range or ():
            assert register.decode(register.encode(limit)) == limit, register.key


def test_adding_removing_and_reordering_parts_moves_nothing(site):
    before = addresses(site)
    site["circuits"] = {"attic": CURVE, "zone7": CURVE, "cellar": CURVE, **site["circuits"]}
    site["boilers"] = dict(reversed(site["boilers"].items()))
    grown = addresses(site)
    assert before.items() < grown.items()
    del site["circuits"]["zone7"], site["hot_water"], site["buffer"]
    assert addresses(site).items() < grown.items()


def test_two_parts_in_one_block_are_refused_with_a_mend_that_works(site):
    site["circuits"]["zone307"] = CURVE
    with pytest.raises(ConfigError, match=r"'zone7' and 'zone307' would share .* `zone307: 2`"):
        parse_config(site)
    site["bms"]["circuits"]["zone307"] = 2
    assert addresses(site)["circuits.zone307.flow_setpoint"] == 5200


def test_a_zone_takes_a_circuits_block_and_is_named_by_it(site):
    site["bms"]["circuits"] |= {"rooms.bath": 1, "rooms.io.hall": 3}
    with pytest.raises(ConfigError, match=r"'chosen' and 'rooms.bath' .* `rooms.bath: 2`"):
        parse_config(site)
    site["bms"]["circuits"]["rooms.bath"] = 2
    found = {register.key: register for register in registers(site)}
    assert found["circuits.rooms.zones.bath.temperature"].address == 5200
    leader = found["circuits.rooms.leading_zone"]
    assert [leader.encode(zone) for zone in ("bath", "io:hall", None)] == [(2,), (3,), (0,)]


def test_more_zones_than_blocks_are_refused(site):
    zones = {f"room{n}": {"temperature": "io.room"} for n in range(40)}
    site["circuits"] |= {f"flat{n}": CURVE | {"zones": zones} for n in range(8)}
    with pytest.raises(ConfigError, match="has blocks for 300 circuits and zones"):
        parse_config(site)


def test_a_cost_below_zero_is_in_twos_complement(site):
    cost = next(r for r in registers(site) if r.key == "boilers.metered.cost")
    assert [cost.encode(v) for v in (-0.02, 700, None)] == [(65535, 65534), (1, 4464), (32768, 0)]


@pytest.mark.parametrize(
    ("bms", "point", "message"),
    [
        ({"circuits": {"chosn": 1}}, {}, "bms.circuits.chosn: .* did you mean 'chosen'"),
        ({"circuits": {"chosen": 301}}, {}, "use 1 to 300"),
        ({"writers": ["bms.local"]}, {}, "expected an IP address"),
        ({"writers": ["10.0.0.5/8"]}, {}, "expected an IP address"),
        ({"writers": []}, {}, "no client may write this point"),
        ({}, {"bms": 1}, "'bms.outdoor' has this number too"),
        ({}, {"scale": 0.1}, "outdoor.scale: a BMS always writes tenths"),
    ],
)
def test_mistakes_are_named(site, bms, point, message):
    site["bms"] |= bms
    site["devices"]["bms"]["points"]["outdoor"] |= point
    with pytest.raises(ConfigError, match=message):
        parse_config(site)


def test_a_value_too_large_saturates_and_is_not_taken_for_no_value():
    register = Register(0, "x", "x", Type.NUMBER, per_unit=10)
    assert [register.decode(register.encode(v)) for v in (1e9, -1e9)] == [3276.7, -3276.7]


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)", "a;=1+1", 'a;"=1', "Obývák, 1"])
def test_a_name_stays_text_in_a_spreadsheet(site, printed, name):
    site["circuits"]["zone7"]["name"] = name
    part = by_key(printed(site, "--csv"))["circuits.zone7.mode"]["part"]
    assert part.replace("'", "") == name
    assert not any(piece.lstrip('"')[0] in "=+-@" for piece in part.split(";"))


def test_the_three_forms_list_the_same_registers(site, printed):
    site["name"] = "[bold]Elm[/oops]"
    whole = json.loads(printed(site, "--json"))
    assert whole["map_version"] == MAP_VERSION
    assert [row["key"] for row in whole["registers"]] == list(by_key(printed(site, "--csv")))
    table = printed(site)
    assert "[bold]Elm[/oops]" in table
    first_words = {line.split()[0].split(".")[0] for line in table.splitlines() if line.strip()}
    assert {str(row["address"]) for row in whole["registers"]} <= first_words


def test_a_site_without_the_server_is_told_how_to_turn_it_on(site, printed):
    del site["bms"]
    site["devices"]["bms"] = {
        "modbus": {"host": "127.0.0.1", "unit": 2},
        "points": {name: {"input": 1} for name in site["devices"]["bms"]["points"]},
    }
    assert "add `bms: {port: 1502}`" in printed(site, status=2)


def test_the_manuals_examples_give_the_addresses_that_it_names():
    site = yaml.safe_load((ROOT / "examples/house.yaml").read_text())
    manual = (ROOT / "docs/bms.md").read_text(encoding="utf-8")
    for block in re.findall(r"```yaml\n(.*?)```", manual, re.S):
        for key, section in yaml.safe_load(block).items():
            site[key] = site.get(key, {}) | section
    named = {"circuits.radiators.comfort": 5003, "circuits.floor.flow_setpoint": 5200}
    named |= {"boilers.main.flow_setpoint": 1000, "bms.outdoor": 100, "bms.call": 102}
    assert named.items() <= addresses(site).items()
