"""The series of one point: the latest that could be used, until it runs out."""

from datetime import tzinfo

from ..clock import Clock
from ..config.kinds import Quantity
from ..config.points import Point
from .forecast import Forecast, Series
from .ports import Published
from .reading import PLAUSIBLE
from .shapes import NoSeriesError, read_forecast
from .values import NoValueError, line


class Outlook:
    """`source` tells its driver whether a series is the one that it has seen."""

    def __init__(self, point: Point, quantity: Quantity, zone: tzinfo, clock: Clock) -> None:
        self.quantity, self._point, self._zone, self._clock = quantity, point, zone, clock
        self.source: object = None
        self.refused: str | None = None
        self._forecast = Forecast()

    def take(self, published: Published, *, beside_value: bool = False) -> None:
        """An empty one clears the series; one that cannot be used leaves it.

        A message that was sent for a present value need not have a series.
        """
        if self._point.unit and not published.unit:
            published = published._replace(unit=self._point.unit)
        try:
            forecast = read_forecast(published, self.quantity, self._zone, line(self._point))
        except NoValueError as error:
            if not (beside_value and isinstance(error, NoSeriesError)):
                self.refused = str(error)
        else:
            self.refused = None
            self._forecast = forecast.following(self._forecast, self._clock.now())

    @property
    def heard(self) -> bool:
        return bool(self.refused or self._forecast.slots)

    def series(self) -> Series:
        return self._forecast.series(self._clock.now())

    def value(self) -> float | None:
        """A forecast temperature never stands in for a measured one."""
        if self.quantity is Quantity.OUTDOOR:
            return None
        return self._forecast.value(self._clock.now())

    def describe(self) -> str:
        covers = self._forecast.describe(
            self._clock.now(), self._zone, PLAUSIBLE[self.quantity].unit
        )
        if self.refused and self._forecast.slots:
            return f"{covers}; a newer one was refused: {self.refused}"
        return f"the series was refused: {self.refused}" if self.refused else covers
