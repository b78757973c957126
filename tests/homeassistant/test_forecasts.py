"""Weather forecasts and prices, in the shapes that other integrations give them."""

from datetime import UTC, datetime, timedelta
from pathlib import Path

import homeassistant
import pytest
import yaml
from homeassistant.components.weather import WeatherEntity
from homeassistant.core import SupportsResponse
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.flowset.core.config.kinds import Quantity
from custom_components.flowset.core.devices.shapes import read_forecast
from custom_components.flowset.ports.feeds import feed_of
from custom_components.flowset.stored.plan import plan_of
from tests.homeassistant.flows import Flow
from tests.homeassistant.plants import (
    add_helpers,
    add_plant,
    house,
    reaches,
    register,
    running,
    until,
)

HOUR, PRICE, EUROS = (
    timedelta(hours=1),
    "sensor.boiler_energy_price",
    {"unit_of_measurement": "EUR/kWh"},
)


@pytest.fixture(autouse=True)
async def _home(hass):
    await add_helpers(hass)
    await hass.config.async_update(time_zone="Europe/Helsinki", currency="EUR", latitude=0)


def hours(count=30, start=None):
    start = start or dt_util.utcnow().replace(minute=0, second=0, microsecond=0)
    return [start + n * HOUR for n in range(count)]


class Weather(WeatherEntity):
    _attr_name, _attr_condition = "Home", "cloudy"
    _attr_native_temperature, _attr_native_temperature_unit = 0, "°C"

    def __init__(self, features, forecast):
        self._attr_supported_features, self.entries, self.asked = features, forecast, 0

    async def async_forecast_hourly(self):
        self.asked += 1
        return self.entries

    async_forecast_daily = async_forecast_twice_daily = async_forecast_hourly


async def add_weather(hass, features=2, forecast=None):
    usual = [{"datetime": at.isoformat(), "native_temperature": -5} for at in hours()]
    await async_setup_component(hass, "weather", {})
    weather = Weather(features, usual if forecast is None else forecast)
    await hass.data["weather"].async_add_entities([weather])
    return weather


async def fetched(hass, entity_id, quantity=Quantity.PRICE):
    feed, state = feed_of(hass, entity_id), hass.states.get(entity_id)
    feed.read(state)
    await hass.async_block_till_done(wait_background_tasks=True)
    return (published := feed.read(state)) and read_forecast(published, quantity, UTC)


def series(entry):
    return entry.runtime_data.devices.forecasts()


async def test_a_weather_entity_as_the_outdoor_sensor_brings_its_forecast_and_sun(hass):
    hass.config.units = US_CUSTOMARY_SYSTEM
    weather = await add_weather(hass)
    flow = await (await Flow.set_up(hass)).to("entities", boiler="entities")
    await flow.to("heating", flow_setpoint="input_number.setpoint")
    await (await flow.to("hot_water")).to("check")
    assert "| Home | **32 °F** · The coming hours" in flow.texts["readings"]
    await flow.to("create_entry")
    await running(hass, entry := flow.step["result"])
    found = await until(lambda: series(entry))
    assert {value for _, value in found["weather-home.value"]} == {-5}
    assert 150 < max(value for _, value in found["weather-home.sun"]) < 400  # overcast
    assert weather.asked == 1


async def test_a_forecast_is_asked_for_only_once_it_is_chosen_and_is_shown_first(hass):
    weather = await add_weather(hass, forecast=[])
    hass.states.async_set("weather.bare", "sunny", {"temperature": 1})
    entry = await add_plant(hass, house(outdoor__sensor="weather.home"))
    flow = await Flow.options(hass, entry, "outdoor")
    assert (weather.asked, list(flow.choices("forecast"))) == (0, ["weather.home"])
    assert "Its answer is empty" in await flow.refused("doubtful", forecast="weather.home")
    weather.entries = [{"datetime": at.isoformat(), "native_temperature": 3} for at in hours()]
    await flow.to("preview")
    assert "| 3 °C |" in flow.texts["preview"]
    assert "forecast" not in entry.options["outdoor"]
    await flow.to("create_entry")
    await until(lambda: series(entry))


@pytest.mark.parametrize("zone", ["Europe/Helsinki", "America/Denver"])
@pytest.mark.parametrize("features", [1, 4])
async def test_days_and_half_days_become_hours(hass, freezer, zone, features):
    await hass.config.async_set_time_zone(zone)
    freezer.move_to(noon := datetime(2027, 1, 12, 12, tzinfo=dt_util.get_default_time_zone()))
    days = [
        {"datetime": f"2027-01-{day}T00:00:00+00:00", "native_temperature": t, "native_templow": -t}
        for day, t in ((12, 2), (13, 8))
    ]
    halves = [
        {"datetime": (noon + n * HOUR).isoformat(), "native_temperature": t, "is_daytime": t > 0}
        for n, t in ((0, 2), (6, -8), (18, 8))
    ]
    await add_weather(hass, features, days if features == 1 else halves)
    forecast = await fetched(hass, "weather.home", Quantity.OUTDOOR)
    assert [round(forecast.value(noon + n * HOUR)) for n in (0, 3, 18, 26)] == [0, 2, -8, 8]


def _slots(start="start", end="end", value="value", price=0.25, form=lambda at: at):
    return [
        {start: form(at), value: price} | ({end: form(at + HOUR)} if end else {}) for at in hours()
    ]


ATTRIBUTES = {
    "custom nordpool": lambda: {
        "raw_today": _slots(price=25),
        "raw_tomorrow": [],
        "today": [25] * 24,
        "price_in_cents": True,
        "unit_of_measurement": "c/kWh",
    },
    "entso-e": lambda: {
        "prices": _slots("time", None, "price", 250, str),
        "unit_of_measurement": "€/MWh",
    },
    "epex": lambda: {"data": _slots("start_time", "end_time", "price_per_kwh")} | EUROS,
    "amber": lambda: {
        "forecasts": _slots("start_time", "end_time", "per_kwh", form=datetime.isoformat),
        "unit_of_measurement": "$/kWh",
    },
    "energi data": lambda: (
        {"raw_today": _slots("hour", None, "price"), "raw_tomorrow": None} | EUROS
    ),
    "czech spot": lambda: (
        {at.isoformat(): 250 for at in hours()} | {"unit_of_measurement": "EUR/MWh"}
    ),
}


async def test_prices_in_attributes_are_offered_and_shown_with_a_fee_and_tax(hass):
    entry = await add_plant(hass, house())
    for name, attributes in ATTRIBUTES.items():
        hass.states.async_set("sensor.spot", "unknown", attributes())
        flow = await Flow.options(hass, entry, "prices")
        assert "sensor.spot" in flow.choices("entity"), name
        assert "sensor.room" not in flow.choices("entity")
        await flow.to("preview", entity="sensor.spot", on_top={"fee": 0.05, "tax": 20})
        assert flow.texts["preview"].count("**0.36**") == 24, name
    await flow.to("create_entry")
    await running(hass, entry)
    await reaches(hass, PRICE, 0.36)
    hass.states.async_set("sensor.spot", -100, {"unit_of_measurement": "EUR/MWh"})
    await until(lambda: -0.06 in entry.runtime_data.devices.readings().values())
    flow = await Flow.options(hass, entry, "prices")
    assert flow.shown == {"entity": "sensor.spot", "on_top": {"fee": 0.05, "tax": 20}}


async def test_octopus_has_an_entity_for_each_day(hass):
    octopus = MockConfigEntry(domain="octopus_energy")
    octopus.add_to_hass(hass)
    for name, end, rates in (
        ("event.today", "current_day_rates", _slots(value="value_inc_vat")[:2]),
        ("event.later", "next_day_rates", _slots(value="value_inc_vat", price=-0.01)[2:]),
    ):
        shown = {"rates": rates, "event_types": [end]}
        register(hass, name, "2027-01-12T00:00", shown, unique_id=f"m_{end}", config_entry=octopus)
    register(hass, "sensor.rate", 0.25, {"unit_of_measurement": "GBP/kWh"}, config_entry=octopus)
    entry = await add_plant(hass, house())
    flow = await Flow.options(hass, entry, "prices")
    assert list(flow.choices("entity")) == ["event.today"]
    await flow.to("preview", entity="sensor.rate")
    assert "only the present price, **0.25 EUR/kWh**" in flow.texts["preview"]
    assert "prices are in GBP" in flow.texts["preview"]
    flow = await (await Flow.options(hass, entry, "prices")).to("preview", entity="event.today")
    assert [flow.texts["preview"].count(p) for p in ("**0.25**", "**−0.01**")] == [2, 22]
    await flow.to("create_entry")
    await running(hass, entry)
    await reaches(hass, PRICE, 0.25)


class Supplier:
    """Answers as the integration does, and takes only the fields that it describes."""

    ACTIONS = (
        ("nordpool", "get_prices_for_date", "FI-current_price"),
        ("tibber", "get_prices", "home-id"),
        ("energyzero", "get_energy_prices", "e_today_energy_current_hour_price"),
        ("easyenergy", "get_energy_usage_prices", "e_today_energy_usage_current_hour_price"),
    )

    def __init__(self, hass, domain, action, unique_id):
        self.domain, self.asked, self.published, self.down = domain, [], 12, False
        described = Path(homeassistant.__file__).parent / "components" / domain / "services.yaml"
        self.fields = yaml.safe_load(described.read_text())[action]["fields"]
        (entry := MockConfigEntry(domain=domain)).add_to_hass(hass)
        device = dr.async_get(hass).async_get_or_create(
            config_entry_id=entry.entry_id, identifiers={(domain, "a")}, name="Cottage"
        )
        known = {"unique_id": unique_id, "config_entry": entry, "device_id": device.id}
        register(hass, "sensor.spot", 0.25, EUROS, domain, **known)
        hass.services.async_register(domain, action, self.ask, None, SupportsResponse.ONLY)

    async def ask(self, call):
        required = {name for name, field in self.fields.items() if field.get("required")}
        assert required <= call.data.keys() <= self.fields.keys()
        day = datetime.fromisoformat(call.data.get("date") or call.data["start"])
        self.asked.append(day.day)
        zone = dt_util.get_time_zone("Europe/Oslo" if "date" in call.data else "Europe/Helsinki")
        times = hours(24 * (day.day <= self.published), day.replace(tzinfo=zone))
        if self.down or (not times and self.domain.startswith("e")):
            raise ServiceValidationError("no data")
        if self.domain == "nordpool":
            slots = [{"start": str(t), "end": str(t + HOUR), "price": 250} for t in times]
            return dict.fromkeys(call.data["areas"], slots)
        if self.domain == "tibber":
            slots = [{"start_time": t.isoformat(), "price": 0.25} for t in times]
            return {"prices": {"Flat": [], "Cottage": slots}}
        return {"prices": [{"timestamp": str(t), "price": 0.25} for t in times]}


@pytest.mark.parametrize("kind", Supplier.ACTIONS, ids=lambda kind: kind[0])
async def test_an_action_is_called_for_each_day_until_that_has_come(hass, freezer, kind):
    supplier = Supplier(hass, *kind)

    async def at(time):
        freezer.move_to(f"2027-01-{time}+01:00")
        supplier.asked.clear()
        forecast = await fetched(hass, "sensor.spot")
        assert not forecast or forecast.value(dt_util.utcnow()) == 0.25
        return len(forecast.slots) if forecast else None, supplier.asked

    supplier.down = True
    assert await at("12 08:00") == await at("12 08:01") == (None, [12])
    assert await at("12 08:02") == (None, [])
    supplier.down = False
    assert await at("12 08:03") == (24, [12])
    assert await at("12 11:00") == (24, [])
    assert await at("12 13:10") == (24, [13])
    assert await at("12 13:30") == (24, [])
    supplier.published = 13
    assert await at("12 13:40") == (48, [13])
    supplier.down = True
    assert await at("12 20:00") == (48, [])
    assert await at("13 14:00") == (24, [14])


async def test_an_integrations_prices_reach_control_and_its_failure_is_named(hass):
    supplier = Supplier(hass, *Supplier.ACTIONS[0])
    supplier.down, supplier.published = True, 31
    entry = await add_plant(hass, house())
    flow = await Flow.options(hass, entry, "prices")
    assert list(flow.choices("entity")) == ["sensor.spot"]
    assert "No data" in await flow.refused("doubtful", entity="sensor.spot")
    supplier.down = False
    await (await flow.to("preview")).to("create_entry")
    await running(hass, entry)
    assert {value for _, value in series(entry)["sensor-spot.value"]} == {0.25}
    assert (
        "**0.25 EUR/kWh** · The coming"
        in (await Flow.options(hass, entry, "readings")).texts["readings"]
    )


async def test_a_tariff_is_typed_for_one_of_several_sources_and_taken_away(hass):
    hass.states.async_set("sensor.gas", 1.2, {"unit_of_measurement": "€/m³"})
    entry = await add_plant(hass, house(boilers__pump={"heat_enable": "input_boolean.a"}))

    async def prices():
        return await (await Flow.options(hass, entry, "prices")).to("tariff", part="main")

    flow = await prices()
    assert "gas is in €/m³" in await flow.refused("invalid", entity="sensor.gas")
    await flow.refused("entity_or_typed", fixed=0.3)
    await flow.refused("nothing_to_add_to", entity=None, on_top={"tax": 20})
    assert flow.opened == {"on_top"}
    assert await flow.refused("not_a_band", on_top={"tax": None}, bands="nights") == "nights"
    assert "06:00-08:00" in await flow.refused("invalid", bands="22-6 = 0.1")
    await flow.refused("no_usual_price", fixed=None, bands="22:00-06:00 = 0,1")
    await flow.to("preview", fixed=0.3)
    assert [flow.texts["preview"].count(price) for price in ("**0.1**", "**0.3**")] in (
        [8, 16],
        [9, 15],  # before the clocks change
        [7, 17],
    )
    await flow.to("create_entry")
    await running(hass, entry)
    flow = await prices()
    assert (flow.shown["fixed"], flow.shown["bands"]) == (0.3, "mon-sun: 22:00-06:00 = 0.1")
    await flow.to("create_entry", fixed=None, bands=None)
    await running(hass, entry)
    assert "price" not in plan_of(entry)["boilers"]["main"]
