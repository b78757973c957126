"""What a shell provides so that the core can reach devices."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

Unsubscribe = Callable[[], None]


class LinkError(Exception):
    """The device could not be reached, or gave no usable answer in time."""


class RefusedError(Exception):
    """The device answered with a Modbus exception."""

    def __init__(self, code: int) -> None:
        super().__init__(f"Modbus exception {code}")
        self.code = code


class ModbusPort(Protocol):
    """One Modbus unit. It connects as needed; a call raises only `LinkError` or `RefusedError`."""

    async def read_holding_registers(self, address: int, count: int) -> list[int]: ...
    async def read_input_registers(self, address: int, count: int) -> list[int]: ...
    async def read_coils(self, address: int, count: int) -> list[bool]: ...
    async def read_discrete_inputs(self, address: int, count: int) -> list[bool]: ...
    async def write_register(self, address: int, value: int) -> None: ...
    async def write_registers(self, address: int, values: list[int]) -> None: ...
    async def write_coil(self, address: int, value: bool) -> None: ...


class MqttPort(Protocol):
    """A broker connection that reconnects and renews its subscriptions by itself."""

    @property
    def connected(self) -> bool: ...

    def on_connection(self, callback: Callable[[bool], None]) -> Unsubscribe:
        """Call back whenever the connection comes or goes."""

    async def subscribe(
        self, topic: str, callback: Callable[[str, bytes, bool], None]
    ) -> Unsubscribe:
        """Call back, on the event loop, with each message's topic, payload and retained flag."""

    async def publish(self, topic: str, payload: str) -> None:
        """Send now, unretained, or raise `LinkError`; never queue for later."""


class Published(NamedTuple):
    """A series as its source gave it: attributes or answers, in any of the known shapes.

    Several payloads are joined, as today's and tomorrow's; none at all clears the series. `unit`
    holds where they name none. `place` is the latitude and longitude, to tell sun from clouds.
    """

    payloads: tuple[object, ...]
    unit: str | None = None
    place: tuple[float, float] | None = None


@dataclass(frozen=True)
class Sample:
    """What a point that the shell holds says now.

    `series` is read whenever it is another object than before. With it, `value` may be None.
    It `follows` if it is as near as it can come to what was last written to it.
    """

    value: object
    unit: str | None
    age_s: float
    series: Published | None = None
    follows: bool = False


class ShellPort(Protocol):
    """Points that the shell itself holds: Home Assistant's entities, or what a BMS writes."""

    def read(self, address: str, attribute: str | None) -> Sample | None:
        """None while there is no value."""

    async def write(self, address: str, value: float | bool | str) -> None:
        """Temperatures are in °C, and a text is a mode that it once showed. Raises `LinkError`."""


@dataclass(frozen=True)
class Ports:
    """The transports of one site; `modbus` is keyed by device id.

    `going_down` tells whether the shell itself stops, although nobody has taken control from it.
    """

    modbus: Mapping[str, ModbusPort] = field(default_factory=dict)
    mqtt: MqttPort | None = None
    entities: ShellPort | None = None
    bms: ShellPort | None = None
    going_down: Callable[[], bool] = lambda: False
