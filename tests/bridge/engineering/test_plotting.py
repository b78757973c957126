"""The --plot option."""

import pytest

from flowset_bridge.engineering import plotting
from tests.support.calculators import printed, refusal

CURVE = "design curve --design-flow 70 --to vaillant"


@pytest.mark.parametrize(
    ("command", "label"),
    [
        (CURVE, "vaillant"),
        ("design warm-up --time-constant 1h", "mean water"),
        ("design storage --power-kw 30", "67.5 kWh of storage"),
    ],
)
def test_a_plot_is_written_with_its_labels(tmp_path, command, label):
    printed(command, "--plot", tmp_path / "plot.svg")
    assert label in (tmp_path / "plot.svg").read_text()


@pytest.mark.parametrize(("name", "mend"), [("a.bmp", ".png"), ("no/a.png", "there is no folder")])
def test_a_plot_that_cannot_be_saved_is_refused_before_the_work(tmp_path, name, mend):
    assert mend in refusal(CURVE, "--plot", tmp_path / name)


def test_without_matplotlib_the_mend_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(plotting, "find_spec", lambda name: None)
    assert "pip install matplotlib" in refusal(CURVE, "--plot", tmp_path / "a.png")
