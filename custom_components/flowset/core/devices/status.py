"""What each point says and is told, for commissioning."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ..config import Site
from ..config.kinds import show
from ..config.point_kinds import PRESSURE_UNITS, TEMPERATURE_UNITS, Unit
from .reading import PLAUSIBLE
from .values import Value
from .worker import Worker

_SHOWN_IN = {
    **dict.fromkeys(TEMPERATURE_UNITS, "°C"),
    **dict.fromkeys(PRESSURE_UNITS, "bar"),
    **dict.fromkeys((Unit.WATT, Unit.KILOWATT), "kW"),
    Unit.PERCENT: "%",
    Unit.WATT_PER_M2: "W/m²",
}


@dataclass(frozen=True, kw_only=True)
class PointStatus:
    """`why` says why a readable point has no `value`. `used`: the site needs the point.

    `series` says what a point's series covers, or why it has none, if the site takes one from it.
    """

    reference: str
    address: str
    used: bool
    raw: str | None
    value: Value | None
    unit: str | None
    age_s: float | None
    why: str | None
    series: str | None = None
    written: Value | None
    written_age_s: float | None
    wanted: Value | None


def statuses(worker: Worker, site: Site, now: float) -> Iterator[PointStatus]:
    inputs = worker.inputs
    for key, point in inputs.device.points.items():
        reference = f"{worker.name}.{key}"
        reading, output = inputs.readings.get(key), worker.outputs.all.get(key)
        use = site.uses.get(reference)
        unit = None
        if use and use.quantity in PLAUSIBLE:
            unit = PLAUSIBLE[use.quantity].unit
        elif point.unit:
            unit = _SHOWN_IN.get(point.unit)
        sent = output.sent if output and math.isfinite(output.sent_at) else None
        yield PointStatus(
            reference=reference,
            address=point.place,
            used=bool(use or output),
            raw=_raw(reading.raw) if reading else None,
            value=inputs.value(key, now) if reading else None,
            unit=unit,
            age_s=round(now - reading.at, 1) if reading and reading.at is not None else None,
            why=inputs.why(key, now) if reading else None,
            series=inputs.outlooks[key].describe() if key in inputs.outlooks else None,
            written=sent.value if sent else None,
            written_age_s=round(now - output.sent_at, 1) if output and sent else None,
            wanted=worker.outputs.asked(output, now) if output else None,
        )


def _raw(raw: object) -> str | None:
    """Short, on one line, and without control characters."""
    if isinstance(raw, float):
        return f"{raw:.12g}"
    return None if raw is None else show(raw[:100] if isinstance(raw, str) else raw).strip("'")
