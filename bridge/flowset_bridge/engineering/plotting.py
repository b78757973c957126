"""Plots, which need the `plot` extra."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

import click

from flowset.core.errors import InputError

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FORMATS = (".png", ".svg", ".pdf")
# Told apart with any colour vision (Okabe and Ito).
BLUE, RED, GREEN, ORANGE, GREY = "#0072b2", "#d55e00", "#009e73", "#e69f00", "#777777"


def _check(_context: click.Context, _option: click.Parameter, path: Path | None) -> Path | None:
    """Refuse before the work is done, not after."""
    if path is None:
        return None
    if path.suffix.lower() not in FORMATS:
        raise InputError(f"--plot {path}: end the name in {', '.join(FORMATS)}")
    if not path.parent.is_dir():
        raise InputError(f"--plot {path}: there is no folder {path.parent}; create it")
    if find_spec("matplotlib") is None:
        raise InputError("--plot needs matplotlib; run `pip install matplotlib`, the `plot` extra")
    return path


plot_option = click.option(
    "--plot",
    type=click.Path(dir_okay=False, path_type=Path),
    callback=_check,
    help="Draw the result into this .png, .svg or .pdf file.",
)


@contextmanager
def figure(path: Path, title: str, rows: int = 1, same_x: bool = True) -> Iterator["list[Axes]"]:
    """Axes one above the other, saved on leaving; those with labelled lines get a legend."""
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    style = {
        "axes.grid": True,
        "axes.spines.right": False,
        "axes.spines.top": False,
        "date.converter": "concise",
        "grid.alpha": 0.3,
        "text.parse_math": False,  # a $ in a user's name is a $
    }
    with rc_context(style):  # type: ignore[arg-type,unused-ignore]
        sheet = Figure(figsize=(9, 2.6 + 2.4 * rows), layout="constrained")
        sheet.suptitle(title)
        axes = list(sheet.subplots(rows, 1, sharex=same_x, squeeze=False)[:, 0])
        yield axes
        for one in axes:
            if one.get_legend_handles_labels()[0] and one.get_legend() is None:
                one.legend(loc="best", fontsize="small")
        try:
            sheet.savefig(path, dpi=120)
        except OSError as error:
            raise InputError(f"{path} cannot be written ({error.strerror}); name another") from None
