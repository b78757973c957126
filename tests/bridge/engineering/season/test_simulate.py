import json

import pytest
import yaml
from click.testing import CliRunner

from flowset_bridge.cli import main
from flowset_bridge.simulator.examples import example_mapping, example_path


def simulate(*arguments):
    options = ["--start", "2027-01-11", "--days", "2"]
    return CliRunner().invoke(main, ["simulate", *options, *map(str, arguments)])


def figures(*arguments):
    return json.loads(simulate(*arguments, "--json").stdout)["sites"]


@pytest.fixture
def flat(tmp_path):
    """Without its room sensor, so that the curve alone decides."""

    def write(name, **curve):
        mapping = example_mapping("flat")
        del mapping["circuits"]["radiators"]["room_sensor"]
        mapping["circuits"]["radiators"]["curve"] |= curve
        (tmp_path / name).write_text(yaml.safe_dump(mapping))
        return tmp_path / name

    return write


def test_it_reports_a_table_and_a_plot_and_says_that_it_is_a_model(tmp_path):
    result = simulate(example_path("house"), "--plot", tmp_path / "season.png")
    for text in ("Fuel, kWh", "Burner starts", "too cold", "ran too cool", "This is a model"):
        assert text in result.stdout
    assert (tmp_path / "season.png").read_bytes().startswith(b"\x89PNG")


def test_two_sites_are_compared_in_the_first_ones_building(flat):
    files = flat("now.yaml"), flat("[low].yaml", design_flow=45, design_return=38)
    now, low = figures(*files)
    assert low["mean_room"] < now["mean_room"] - 1
    assert low["fuel_kwh"] < now["fuel_kwh"]
    assert low["cold_kh"] > now["cold_kh"] + 10
    assert "[low].yaml" in simulate(*files).stdout


def test_the_building_can_be_given_its_size_and_its_true_curve(flat):
    file = flat("flat.yaml")
    [usual], [small] = figures(file), figures(file, "--heat-loss-kw", "2")
    assert small["heat_kwh"] < 0.65 * usual["heat_kwh"]
    assert figures(file, "--design-flow", "45")[0]["mean_room"] > usual["mean_room"] + 1


def test_a_shorter_cycle_gives_the_same_fuel(flat):
    file = flat("flat.yaml")
    fine = json.loads(simulate(file, "--cycle", "1min", "--json").stdout)
    assert set(fine) == {"weather", "start", "days", "sites", "warnings"}
    assert fine["sites"][0]["fuel_kwh"] == pytest.approx(figures(file)[0]["fuel_kwh"], rel=0.02)


def test_the_weather_can_come_from_a_file(flat, tmp_path):
    rows = [f"2027-01-{day} 00:00;-7,5" for day in range(10, 15)]
    (tmp_path / "cold.csv").write_text("\n".join(["Datum;Sonde 1", *rows]))
    [site] = figures(flat("flat.yaml"), "--weather", tmp_path / "cold.csv", "--outdoor", "Sonde 1")
    assert site["mean_outdoor"] == -7.5


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--design-flow", "55"], "write it as ID=55, for radiators, floor"),
        (["--design-flow", "flor=35"], "floor"),
        (["--design-flow", "floor=350"], "--design-flow"),
        (["--weather", "absent.epw"], "absent.epw cannot be read"),
        (["absent.yaml"], "absent.yaml"),
    ],
)
def test_bad_input_is_refused_before_the_run(arguments, message):
    result = simulate(example_path("house"), *arguments)
    assert result.exit_code == 2
    assert message in result.stderr
