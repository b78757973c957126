"""`flowset simulate` under a tariff."""

import json
from datetime import UTC, date, datetime, timedelta

import pytest
import yaml
from click.testing import CliRunner

from flowset.core.control import Controller
from flowset.core.errors import InputError
from flowset_bridge.cli import main
from flowset_bridge.engineering.season.climate import built_in
from flowset_bridge.engineering.season.tariff import PriceFile, tariffs
from flowset_bridge.simulator.examples import example, example_mapping, example_path

PUMP = example_path("heat-pump")
DAYS = built_in(date(2027, 1, 11), 2)


def simulate(*arguments):
    options = ["--start", "2027-01-11", "--days", "1", "--cycle", "5min"]
    return CliRunner().invoke(main, ["simulate", *options, *map(str, arguments)])


def price_file(folder, heading="time,price", value=lambda n: n / 100, zone="Z", hours=range(72)):
    """From 10 January 2024."""
    first = datetime(2024, 1, 10, tzinfo=UTC)
    rows = [f"{first + timedelta(hours=n):%Y-%m-%d %H:%M}{zone},{value(n)}" for n in hours]
    (folder / "prices.csv").write_text("\n".join([heading, *rows]), encoding="utf-8")
    return str(folder / "prices.csv")


def at_noon(file, day=11, **reading):
    given = tariffs([file], [example("heat-pump")], DAYS, PriceFile(**reading))
    noon = datetime(2027, 1, day, 12, 20, tzinfo=UTC).timestamp()
    return given.apply(example("heat-pump"))[1]["main"](noon), given.notes


def test_only_the_run_with_planning_knows_the_price_and_both_pay_it(tmp_path, monkeypatch):
    seen, step = {}, Controller.step

    def watch(controller, now, values, forecasts):
        price = controller.site.boilers["main"].price
        seen[price is not None] = {value for _, value in forecasts.get(price, ())}, len(forecasts)
        return step(controller, now, values, forecasts)

    monkeypatch.setattr(Controller, "step", watch)
    file = price_file(tmp_path, "time,EUR/MWh", lambda n: 250)
    result = json.loads(simulate(PUMP, "--price", file, "--json").stdout)
    [site] = result["sites"]
    assert (seen, result["warnings"]) == ({True: ({0.25}, 3), False: (set(), 2)}, [])
    for run in (site, site["without_planning"]):
        assert run["cost"] == pytest.approx(0.25 * run["bought_kwh"], abs=1e-3)  # both are rounded
        assert run["cost"] > 2


def test_the_table_sets_the_two_side_by_side_and_owns_up_to_made_up_prices():
    shown = " ".join(simulate(PUMP).output.split())
    for text in ("No planning", "Cost", "Compressor starts", "too cold", "are made up"):
        assert text in shown


def test_each_kind_of_source_has_its_own_price(tmp_path):
    flat = example_path("flat")
    prices = ["--price", "boiler=0,1", "--price", "heat_pump=0.3"]
    gas, pump = json.loads(simulate(flat, PUMP, *prices, "--json").stdout)["sites"]
    assert gas["cost"] == pytest.approx(0.1 * gas["fuel_kwh"], abs=1e-3)
    assert pump["cost"] == pytest.approx(0.3 * pump["bought_kwh"], abs=1e-3)
    assert "write boiler=0.3 or heat_pump=0.3" in simulate(flat, PUMP, "--price", "0.3").stderr

    hybrid = example_mapping("heat-pump")
    hybrid["devices"]["pump"]["points"]["gas"] = {"coil": 9}
    hybrid["boilers"]["gas"] = {"heat_enable": "pump.gas", "power_kw": 20, "serves": "heating"}
    (tmp_path / "hybrid.yaml").write_text(yaml.safe_dump(hybrid))
    result = json.loads(simulate(tmp_path / "hybrid.yaml", "--json").stdout)
    assert (result["sites"][0]["cost"], result["sites"][0]["without_planning"]) == (None, None)
    assert "no cost without a price for gas" in result["warnings"][-1]


@pytest.mark.parametrize(
    ("heading", "factor"),
    [
        ("price", 0.01),
        ("SE3", 0.01),
        ("eur_mwh", 10),
        ("Preis [ct/kWh]", 1),
        ("price_pence_per_kwh", 1),
        ("Unit rate (p/kWh)", 1),
        ("£/kWh", 0.01),
    ],
)
def test_a_heading_tells_the_unit_and_another_year_gives_the_same_date(tmp_path, heading, factor):
    file = price_file(tmp_path, f"time,{heading}", lambda n: n * factor)
    assert at_noon(file) == (pytest.approx(0.36), [])


def test_times_without_a_zone_are_the_sites_and_a_fee_is_added(tmp_path):
    file = price_file(tmp_path, value=lambda n: -n, zone="")
    assert at_noon(file, unit="ct/kWh", fee=0.5)[0] == pytest.approx(0.13)


def test_a_price_holds_from_the_start_of_its_span(tmp_path):
    file = price_file(tmp_path, "From,To,Price", lambda n: f"2024-02-01 {n % 24:02}:00Z,{n / 100}")
    assert at_noon(file)[0] == pytest.approx(0.36)


def test_a_gap_gets_the_prices_of_the_day_before(tmp_path):
    file = price_file(tmp_path, hours=[n for n in range(72) if not 56 <= n <= 60])
    price, [note] = at_noon(file, day=12)
    assert price == pytest.approx(0.36) and "3 hours have no price" in note


@pytest.mark.parametrize(
    ("file", "reading", "message"),
    [
        ({"value": lambda n: 80}, {}, "could be for a kWh or a MWh"),
        ({"hours": range(30)}, {}, "run from 2024-01-10 to 2024-01-11, and miss"),
        ({}, {"unit": "°C"}, "--price-unit"),
        ({}, {"column": "prize"}, "did you mean 'price'"),
        ("30 ct", {}, "no number and no file"),
        ("0.3", {"fee": 0.1}, "need --price with a file"),
        ("boiler=0.1", {}, "write heat_pump=0.1"),
    ],
)
def test_bad_prices_are_refused(tmp_path, file, reading, message):
    with pytest.raises(InputError, match=message):
        at_noon(file if isinstance(file, str) else price_file(tmp_path, **file), **reading)
