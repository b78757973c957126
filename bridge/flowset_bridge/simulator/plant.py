"""The plant that a site describes: outputs go in, readings come out."""

import math
import random
from datetime import UTC, datetime, timedelta

from flowset.core.config import Site
from flowset.core.config.boiler import Serves
from flowset.core.config.kinds import Quantity

from .boiler import OWN_OUTDOOR, Boiler
from .buffer import Buffer
from .circuit import Circuit
from .emitters import DESIGN_ROOM
from .forecasts import Forecasts, Series
from .header import Answer, Consumer, feed
from .heat_pump import HeatPump
from .hot_water import HotWater
from .model import HeatPumpModel, Ledger, Model, Outputs
from .prices import Bill, prices
from .sensors import sensors
from .sizing import sizes
from .weather import Weather, synthetic

WINTER = datetime(2027, 1, 11, tzinfo=UTC)  # a Monday
_LONGEST_STEP_S = 120.0
_WEATHER_EVERY_S = 240.0
_IDLE_BOILER = 30.0


class Plant:
    """Deterministic. A point in `forced` reads as given there, its series too; None is lost.

    An output in `stuck` acts as given there, whatever it is told.
    """

    def __init__(
        self,
        site: Site,
        model: Model | None = None,
        weather: Weather | None = None,
        start: datetime | None = None,
    ) -> None:
        """Without `start` it is local midnight before a Monday in January."""
        self.site, self.model = site, model or Model()
        model, rng = self.model, random.Random(self.model.seed)
        self.timestamp = (start or WINTER.replace(tzinfo=site.time_zone)).timestamp()
        self.weather = weather or synthetic(model.seed)
        self.sizes, self.ledger = sizes(site, model), Ledger()
        self.forced: dict[str, float | bool | None] = {}
        self.stuck: dict[str, float | bool] = {}

        self.circuits: dict[str, Circuit] = {}
        for name, config in site.circuits.items():
            design_w = self.sizes.zones_kw[name] * 1000
            circuit = Circuit(name, config, model, site.building, design_w, self.ledger, rng)
            circuit.settle(self.outdoor, self.local_s)
            self.circuits[name] = circuit
        self.boilers = {name: self._source(name) for name in site.boilers}
        self._boilers = sorted(self.boilers.values(), key=lambda b: not isinstance(b, HeatPump))
        self._heaters = [b for b in self._boilers if b.config.serves is not Serves.HOT_WATER]
        self.hot_water: HotWater | None = None
        if site.hot_water:
            self.hot_water = HotWater(
                site, site.hot_water, model, self.sizes, self._boilers, self.local_s, self.ledger
            )
        tank = self.hot_water.tank if self.hot_water else None
        self.buffer: Buffer | None = None
        if site.buffer:
            power_kw = max(sum(b.power_w for b in self._heaters) / 1000, 5.0)
            water_w_k = sum(circuit.design_w_k for circuit in self.circuits.values())
            tank_w_k = tank.design_w_k if tank and site.buffer.feeds_tank else 0.0
            self.buffer = Buffer(power_kw, model.buffer_l, water_w_k, tank_w_k, self.ledger)
        self.supply = max([_IDLE_BOILER, *(circuit.flow for circuit in self.circuits.values())])
        for boiler in self._boilers:
            boiler.flow = boiler.return_ = self.supply
            boiler.listen({}, 0.0, self.outdoor)
        paid = {
            name: prices(config.price, site.time_zone, model.seed)
            for name, config in site.boilers.items()
            if config.price is not None
        } | dict(model.prices)
        priced = paid.keys() >= self.boilers.keys()
        self.bill = Bill(self.boilers, tank, paid) if priced else None
        self._forecasts = Forecasts(site, model, paid)
        self._in_line = self._heaters
        self._step_s = min(_LONGEST_STEP_S, self.buffer.longest_step_s if self.buffer else math.inf)
        self._sensors = sensors(self)
        self._grained = [
            point
            for point, use in site.uses.items()
            if model.grain and not use.writes and use.quantity in (Quantity.WATER, Quantity.OUTDOOR)
        ]

    def _source(self, name: str) -> Boiler:
        config, power_kw = self.site.boilers[name], self.sizes.boilers_kw[name]
        model = self.model.source(name, config)
        designs = [circuit.design for circuit in self.circuits.values()]
        slope = max([(d.flow - DESIGN_ROOM) / (DESIGN_ROOM - d.outdoor) for d in designs] or [1.0])
        own_flow = DESIGN_ROOM + slope * (DESIGN_ROOM - OWN_OUTDOOR)
        if isinstance(model, HeatPumpModel):
            return HeatPump(config, model, power_kw, own_flow)
        return Boiler(config, model, power_kw, own_flow)

    @property
    def now(self) -> datetime:
        return datetime.fromtimestamp(self.timestamp, UTC)

    @property
    def local_s(self) -> float:
        """The wall clock, as seconds since 1970."""
        return self.timestamp + self._offset_s

    @property
    def weather(self) -> Weather:
        return self._weather

    @weather.setter
    def weather(self, weather: Weather) -> None:
        self._weather = weather
        self._look_outside()

    @property
    def stored_j(self) -> float:
        """All the heat in water, metal and building, counted from 0 °C."""
        tank = self.hot_water.tank if self.hot_water else None
        stores = [part.layers.stored_j for part in (tank, self.buffer) if part]
        boilers = [boiler.capacity_j_k * boiler.flow for boiler in self._boilers]
        return sum(stores + boilers + [circuit.stored_j for circuit in self.circuits.values()])

    def readings(self) -> dict[str, float | bool | None]:
        """A value for every point that the controller reads."""
        readings = {point: read() for point, read in self._sensors}
        for point in self._grained:
            readings[point] = round((readings[point] or 0.0) / self.model.grain) * self.model.grain
        return readings | self.forced

    def forecasts(self) -> dict[str, Series]:
        """A series for every point that the controller takes one from."""
        found = self._forecasts.at(self.timestamp, self._weather, self._standard_offset_s)
        for point in self.forced.keys() & found.keys():
            value, found = self.forced[point], dict(found)
            series = found.pop(point)
            if value is not None:
                found[point] = tuple((start, value) for start, _ in series)
        return found

    def price(self, point: str) -> float:
        return self._forecasts.prices[point](self.timestamp)

    def advance(self, outputs: Outputs, seconds: float) -> None:
        """Let time pass under these outputs. One that is absent is off."""
        steps, outputs = math.ceil(seconds / self._step_s), {**outputs, **self.stuck}
        for _ in range(steps):
            self._step(outputs, seconds / steps)
            if self.bill:
                self.bill.add(self.timestamp + seconds / steps / 2)
            self.timestamp += seconds / steps
            if self.timestamp >= self._look_at:
                self._look_outside()

    def _look_outside(self) -> None:
        local = datetime.fromtimestamp(self.timestamp, self.site.time_zone)
        self._offset_s = (local.utcoffset() or timedelta()).total_seconds()
        self._standard_offset_s = self._offset_s - (local.dst() or timedelta()).total_seconds()
        self.outdoor, self.sun_w_m2 = self._weather(self.timestamp + self._standard_offset_s)
        self._look_at = self.timestamp + _WEATHER_EVERY_S

    def _step(self, outputs: Outputs, seconds: float) -> None:
        water, heaters = self.hot_water, self._heaters
        for boiler in self._boilers:
            boiler.listen(outputs, seconds, self.outdoor)
        idle = list(self._boilers)
        tank: list[tuple[Consumer, Answer]] = []
        open_share = 1.0
        if water:
            combi = water.advance(outputs, self.local_s, seconds, self.outdoor, self.sun_w_m2)
            away = [combi] if combi else []
            if water.tank and water.on_tank:
                tank = [(water.tank, water.tank.ask(outputs, seconds, water.share))]
                away = [] if water.from_buffer else water.away
            free = [b for b in heaters if b not in away and not b.fault] if away else heaters
            if combi:
                idle.remove(combi)
                heaters = free
            elif away and (free or self.buffer or not any(b in heaters for b in away)):
                feed(away, tank, seconds, self.ledger)
                idle, heaters, tank = [b for b in idle if b not in away], free, []
            elif away:
                heaters, open_share = away, 1 - water.diverted
        in_line = self._line_up(heaters)
        self._heat(outputs, seconds, in_line, tank, open_share if in_line else 0.0)
        for boiler in idle:
            if boiler not in in_line:
                feed([boiler], [], seconds, self.ledger)
        for circuit in self.circuits.values():
            circuit.warm_rooms(seconds, self.outdoor, self.sun_w_m2)

    def _line_up(self, heaters: list[Boiler]) -> list[Boiler]:
        """Water passes the boilers that run; while none does, those that ran last."""
        if len(heaters) > 1:
            running = [boiler for boiler in heaters if boiler.pumping or boiler.setpoint]
            heaters = running or [b for b in heaters if b in self._in_line] or heaters
        self._in_line = heaters
        return heaters

    def _heat(
        self,
        outputs: Outputs,
        seconds: float,
        boilers: list[Boiler],
        tank: list[tuple[Consumer, Answer]],
        open_share: float,
    ) -> None:
        # An on/off boiler's pump runs all the time.
        driven = any(boiler.pumping or not boiler.regulates for boiler in boilers)
        buffer, config = self.buffer, self.site.buffer
        driven, open_share = (True, 1.0) if buffer else (driven, open_share)
        consumers: list[tuple[Consumer, Answer]] = [
            (circuit, circuit.ask(outputs, self.local_s, seconds, driven, open_share))
            for circuit in self.circuits.values()
        ]
        if buffer and config:
            # Beside a buffer, a tank that the boilers charge has been served already.
            buffer.feed(consumers + tank, seconds)
            tank = []
            pumping = outputs.get(config.pump) if config.pump else any(b.pumping for b in boilers)
            consumers = [(buffer, buffer.ask(bool(pumping and boilers), seconds))]
        if boilers:
            self.supply = feed(boilers, consumers + tank, seconds, self.ledger)
        else:
            for consumer, _ in consumers:
                consumer.take(self.supply)
