"""The values that a BMS supplies."""

from flowset.core.clock import Clock
from flowset.core.devices.ports import LinkError, Sample


class Supplied:
    """The port for `bms` points. It tells each value's age; the core lets old ones lapse."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._values: dict[str, tuple[float | bool, float]] = {}

    def supply(self, number: int, value: float | bool | None) -> None:
        """None withdraws the value."""
        if value is None:
            self._values.pop(str(number), None)
        else:
            self._values[str(number)] = (value, self._clock.monotonic())

    def read(self, address: str, attribute: str | None) -> Sample | None:
        if address not in self._values:
            return None
        value, written_at = self._values[address]
        return Sample(value, None, self._clock.monotonic() - written_at)

    async def write(self, address: str, value: float | bool | str) -> None:
        raise LinkError("only the BMS writes this point")
