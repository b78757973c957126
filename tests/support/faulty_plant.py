"""Simulated plants to break, for the tests of the watch and the guards."""

from datetime import timedelta

from flowset_bridge.simulator import Model, Simulation, ZoneModel, weather
from tests.support.simulated_sites import BOILER, FLOOR, RADIATORS, site

SENSING = BOILER | {"flame": "p.flame", "return": "p.back"}
ROOMS = {"curve": RADIATORS, "comfort": 21, "room_sensor": "p.room", "pump": "p.pump"}
MIXED_FLOOR = {
    "curve": FLOOR,
    "comfort": 21,
    "pump": "p.pump",
    "flow_sensor": "p.mixed",
    "mixer": {"position": "p.mixer"},
}
TANK = {"sensor": "p.tank", "valve": "p.valve"}


class Home(Simulation):
    """One circuit, `rooms`. `seen` holds each alarm with the hour at which it first stood."""

    def __init__(self, circuit=ROOMS, outdoor=-5, zone=None, grain=0.1, step_s=120, **sections):
        config = site(**{"boilers": {"main": SENSING}, "circuits": {"rooms": circuit}} | sections)
        model = Model(grain=grain, zone=zone or ZoneModel())
        super().__init__(config, model, weather.steady(outdoor, swing=3), step_s=step_s)
        self.seen, self._began = {}, self.plant.timestamp

    @property
    def room(self):
        return self.plant.circuits["rooms"].zone.room

    @property
    def tank(self):
        return self.plant.hot_water.tank.top

    def hours(self, hours, measure=lambda home: home.room):
        """Run on, and give the measure after each step."""
        values = []

        def observe(home):
            for alarm in home.alarms:
                self.seen.setdefault(str(alarm), (home.plant.timestamp - self._began) / 3600)
            values.append(measure(home))

        self.run(timedelta(hours=hours), observe)
        return values

    def settled(self, hours=8):
        """Run until the sensors have shown their grain; `seen` counts from then."""
        self.hours(hours)
        assert self.seen == {}
        self._began = self.plant.timestamp
        return self

    def freeze(self, point):
        self.plant.forced[point] = self.plant.readings()[point]
