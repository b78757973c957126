"""A house with a room sensor: on the rig with set readings, or on the simulator."""

from datetime import timedelta

from flowset.core import parse_config
from flowset.core.catalogue import Catalogue, Status
from flowset_bridge.simulator import Model, Simulation, ZoneModel, weather
from tests.support.rig import MONDAY_NOON, Rig, site

COMFORT = 21
CIRCUIT = {"room_sensor": "p.room", "comfort": COMFORT, "max_flow": 75}
NIGHTS = {"schedule": {"daily": "06:00-22:00"}}


def rig(circuit=(), now=MONDAY_NOON, room=COMFORT, boiler=(), **keys):
    return Rig(site(boiler, CIRCUIT | dict(circuit), **keys), now, room=room, flow=55)


def follow(rig, hours, **readings):
    """Run with a boiler that holds whatever flow it is asked for."""
    for _ in range(round(hours * 12)):
        rig.step(300, **{"flow": rig.setpoint} | readings)
    return rig


def shown(rig, key):
    return rig[f"circuits.rooms.{key}"]


class House(Simulation):
    """Radiators that need 55 °C at -12 °C, unless `zone` says otherwise."""

    def __init__(self, typed=55, circuit=(), outdoors=None, **zone):
        curve = {"curve": {"design_flow": typed}}
        self.site = parse_config(site({"flame": "p.flame"}, CIRCUIT | curve | dict(circuit)))
        model = Model(zone=ZoneModel(**{"design_flow": 55} | zone))
        outdoors = outdoors or weather.steady(0, swing=2)
        super().__init__(self.site, model, outdoors, MONDAY_NOON.replace(hour=0), step_s=300)

    @property
    def room(self):
        return self.plant.circuits["rooms"].zone.room

    @property
    def learned(self):
        """The learned curve at 0 °C."""
        return self.controller.plant.circuits["rooms"].learned_flow(COMFORT, 0)

    def days(self, days, watch=lambda house: house.room):
        seen = []
        self.run(timedelta(days=days), lambda house: seen.append(watch(house)))
        return seen

    def set(self, key, value):
        Catalogue(Status(self.controller)).set(f"circuits.rooms.{key}", value, self.plant.now)

    def __getitem__(self, key):
        return Catalogue(Status(self.controller)).values()[f"circuits.rooms.{key}"]
