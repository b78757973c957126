"""Simulated houses with a heat pump, and a way to run any site and look at its catalogue."""

from datetime import timedelta

from flowset.core.catalogue import Catalogue, Status
from flowset_bridge.simulator import Model, Simulation, weather
from tests.support.simulated_sites import BOILER, FLOOR, site

PUMP = BOILER | {"kind": "heat_pump", "flame": "p.flame", "power_kw": 7, "max_flow": 60}
OWN_TANK = {"dhw_active": "p.active", "dhw_setpoint": "p.dhw", "dhw_enable": "p.dhw_on"}
SCREED = {"curve": FLOOR, "comfort": 21, "room_sensor": "p.room"}
TANK = {"sensor": "p.tank", "target": 50, "volume_l": 250}
BANDS = [
    {"price": 0.12, "schedule": {"daily": ["02:00-06:00", "12:00-15:00"]}},
    {"price": 0.45, "schedule": {"daily": "16:00-20:00"}},
    {"price": 0.28},
]


class Run(Simulation):
    """`seen` gathers every alarm."""

    def __init__(self, outdoor=2, model=None, step_s=300, **sections):
        config = site(**{"boilers": {"main": PUMP}, "circuits": {"rooms": SCREED}} | sections)
        model = model or Model(heat_loss_kw=6, grain=0.1)
        super().__init__(config, model, weather.steady(outdoor, swing=2), step_s=step_s)
        self.seen, self.result = set(), None

    @property
    def room(self):
        return self.plant.circuits["rooms"].zone.room

    @property
    def circuit(self):
        return self.controller.plant.circuits["rooms"]

    def hours(self, hours, measure=lambda run: run.room):
        values = []

        def observe(run):
            self.seen.update(map(str, run.alarms))
            values.append(measure(run))

        self.result = self.run(timedelta(hours=hours), observe)
        return values

    def set(self, key, value):
        Catalogue(Status(self.controller)).set(key, value, self.plant.now)

    def __getitem__(self, key):
        return Catalogue(Status(self.controller)).value(key)
