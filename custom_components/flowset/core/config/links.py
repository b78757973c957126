"""How a Modbus device is reached, and how it wants to be asked."""

from dataclasses import dataclass
from datetime import timedelta
from enum import StrEnum
from typing import Annotated

from .kinds import Choice, Duration, Integer, Text
from .sections import Several, require


class Parity(StrEnum):
    NONE = "none"
    EVEN = "even"
    ODD = "odd"


class ParityChoice(Choice):
    """A parity, also as the letter in 8N1."""

    def __call__(self, value: object) -> StrEnum:
        letters = {parity[0]: parity for parity in Parity}
        return super().__call__(letters.get(value.lower(), value) if type(value) is str else value)


class Framing(StrEnum):
    """What travels to a `host`: Modbus TCP, or a serial line's own frames."""

    TCP = "tcp"
    RTU = "rtu"


@dataclass(frozen=True, kw_only=True)
class ModbusLink:
    """One unit, behind either `host` or `serial`. A serial port always carries RTU."""

    host: Annotated[str | None, Text()] = None
    port: Annotated[int, Integer(1, 65535)] = 502
    framing: Annotated[Framing, Choice(Framing)] = Framing.TCP
    serial: Annotated[str | None, Text()] = None
    baud: Annotated[int, Integer(300, 921_600)] = 9600
    parity: Annotated[Parity, ParityChoice(Parity)] = Parity.NONE
    stop_bits: Annotated[int, Integer(1, 2)] = 1
    unit: Annotated[int, Integer(0, 255)] = 1
    timeout: Annotated[timedelta, Duration("0.05s", "1min")] = timedelta(seconds=2)
    pause: Annotated[timedelta, Duration("0s", "5s")] = timedelta(0)
    max_block: Annotated[int, Integer(1, 125)] = 125
    max_gap: Annotated[int, Integer(0, 123)] = 0
    write_function: Annotated[int, Integer(6, 16)] = 6
    busy_codes: Annotated[tuple[int, ...], Several(Integer(1, 255))] = (5, 6)

    def __post_init__(self) -> None:
        require(bool(self.host) != bool(self.serial), "host", "give either `host` or `serial`")
        require(
            not self.host or (self.host.count(":") != 1 and not {"/", " "} & set(self.host)),
            "host",
            "give only the name or address here, and the port under `port`",
        )
        require(self.write_function in (6, 16), "write_function", "use 6 or 16")
        require(
            self.unit or (self.host and self.framing is Framing.TCP),
            "unit",
            "0 addresses every device on a serial line; use the device's own number",
        )

    def __str__(self) -> str:
        return f"{self.serial or f'{self.host}:{self.port}'} unit {self.unit}"
