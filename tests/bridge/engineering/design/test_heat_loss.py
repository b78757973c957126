"""`flowset design heat-loss`, and the design file."""

from pathlib import Path

import pytest
from pytest import approx

from tests.support.calculators import answer, pasted, printed, refusal

EXAMPLE = Path(__file__).parents[4] / "examples/design/house.yaml"
FIXTURE = Path(__file__).parents[3] / "fixtures/design-v1.yaml"


@pytest.fixture
def survey(tmp_path):
    def write(old="", new="", encoding="utf-8"):
        assert old in FIXTURE.read_text()
        path = tmp_path / "survey.yaml"
        path.write_text(FIXTURE.read_text().replace(old, new), encoding=encoding)
        return path

    return write


def test_the_reference_room_loses_730_w():
    room = answer("design heat-loss", FIXTURE)["rooms"]["study"]
    watts = [round(room[f"{part}_w"]) for part in ("windows", "walls", "air")]
    assert watts == [90, 142, 498]
    assert room["loss_w"] == approx(730, abs=1)  # the sum of the rounded parts


def test_the_wall_loses_507_w_without_its_polystyrene(survey):
    bare = survey("      - {name: polystyrene, thickness_mm: 160, conductivity: 0.04}\n")
    assert answer("design heat-loss", bare)["rooms"]["study"]["walls_w"] == approx(507, abs=0.6)


def test_heat_recovery_takes_its_share_of_the_air(survey):
    path = survey("air_changes: 0.8", "air_changes: 0.8\n    heat_recovery: 75 %")
    assert answer("design heat-loss", path)["rooms"]["study"]["air_w"] == approx(498 / 4, abs=0.5)


@pytest.mark.parametrize(("option", "watts"), [("", 749.7), ("--flow 65", 635.6)])
def test_the_radiator_is_rerated(option, watts):
    room = answer("design heat-loss", FIXTURE, option)["rooms"]["study"]
    assert room["rerated_w"] == approx(watts, abs=0.3)


def test_the_pasted_curve_is_the_reference_curve():
    curve = pasted("design heat-loss", FIXTURE).circuits["radiators"].curve
    flows = [curve.flow(20, outdoor) for outdoor in (-12, -6, 0, 6, 14)]
    assert flows == approx([69.1, 61.6, 53.7, 45.3, 32.9], abs=0.15)


def test_the_room_that_needs_the_hottest_water_sets_the_curve():
    result = answer("design heat-loss", EXAMPLE)
    rooms = result["rooms"]
    assert result["hottest_room"] == "bathroom"
    assert all(room["settled_w"] >= room["loss_w"] for room in rooms.values())
    circuit = pasted("design heat-loss", EXAMPLE).circuits["radiators"]
    assert circuit.curve.flow(circuit.comfort, -12) == approx(rooms["bathroom"]["flow"], abs=0.06)


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ("output_w: 746", "output_w: 200", "enlarge them, or insulate"),
        ("radiators:", "# radiators:", "study has no radiator"),
    ],
)
def test_a_room_that_cannot_be_heated_gives_no_curve(survey, old, new, warning):
    result = answer("design heat-loss", survey(old, new))
    assert (result["design_flow"], result["site"]) == (None, None)
    assert warning in result["warnings"][0]
    assert "729 W" in printed("design heat-loss", survey(old, new))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version: 1", "version: 2\nfloors: 3", "line 2: version: this release reads 1, not 2"),
        ("version: 1", "", "version: this key is required"),
        ("construction: outer", "construction: outr", "walls[0].construction: there is no"),
        ("u: 1.17", "u: 1,17", "write a decimal with a point"),
        ("u: 1.17, ", "", "give either `construction` or `u`"),
        ("thickness_mm: 160", "thickness_mm: 0.16", "use 0.5 to 3000 mm"),
        ("return: 55", "return: 75", "must lie between the rating's room (20) and flow (70)"),
        ("volume_m3: 57.75", "volume_m3: -57", "line 16: rooms.study.volume_m3"),
        ("air_changes: 0.8", "heat_recovery: 0.8", "is in per cent"),
    ],
)
def test_an_impossible_survey_is_told_why(survey, old, new, message):
    assert message in refusal("design heat-loss", survey(old, new))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1250"])
def test_a_name_stays_as_it_was_typed(survey, encoding):
    path = survey("  study:", "  study:\n    name: '[red]Předsíň[/] $x^$'", encoding)
    plot = path.with_suffix(".svg")
    assert "[red]Předsíň[/] $x^$" in printed("design heat-loss", path, "--plot", plot)
    assert "$x^$" in plot.read_text()
