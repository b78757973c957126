"""Slips that leave a site valid are warned of, and sound sites are left in peace."""

import pytest

from flowset.core import parse_config
from flowset.core.config.slips import slips

OUTDOOR = {"input": 0, "type": "int16", "scale": 0.1}


def warnings(mqtt=(), circuit=(), name="Elm", **points):
    points = {"outdoor": OUTDOOR, "flow_setpoint": {"holding": 0}} | points
    mapping = {
        "version": 1,
        "name": name,
        "mqtt": {"host": "127.0.0.1", "username": "elm"} | dict(mqtt),
        "devices": {"b": {"modbus": {"host": "127.0.0.1"}, "points": points}},
        "outdoor": {"sensor": "b.outdoor"},
        "boilers": {"main": {"device": "b"}},
        "circuits": {"rooms": {"curve": {"design_flow": 60}} | dict(circuit)},
    }
    return list(slips(parse_config(mapping)))


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ({"outdoor": {"topic": "“garden/air”"}}, "points.outdoor.topic: its curly quotes"),
        ({"outdoor": {"topic": "“garden”/air"}}, "curly quotes"),
        ({"outdoor": {"topic": "garden/air\u200b"}}, "an invisible character"),
        ({"outdoor": {"topic": "ems–esp/air"}}, "a long dash"),
        ({"outdoor": {"topic": "garden /air"}}, "a space beside a /"),
        ({"mqtt": {"prefix": "„elm“"}}, "mqtt.prefix: its curly quotes"),
        ({"mqtt": {"password": "‘hunter2’"}}, "mqtt.password: its curly quotes"),
        ({"mqtt": {"password": "$MQTT_PASSWORD"}}, "with braces"),
        ({"mqtt": {"username": "elm password:hunter2"}}, "seems to hold the next key"),
        ({"mqtt": {"port": 8883}}, "add `tls: true`"),
        ({"mqtt": {"port": 1883, "tls": True}}, "usually without TLS"),
        ({"outdoor": {"input": 0}}, "devices.b.points.outdoor: is unsigned"),
        ({"outdoor": {"input": 0, "type": "uint8"}}, "give `type: int8`"),
        ({"outdoor": OUTDOOR | {"scale": 10}}, "to divide it, write 0.1"),
        ({"outdoor": OUTDOOR | {"unit": "bar"}}, "bar is no temperature"),
        ({"flow_setpoint": {"holding": 40001}}, "usually `holding: 0`"),
        ({"outdoor": OUTDOOR | {"input": 40013}}, "usually `holding: 12`"),
        ({"flame": {"discrete": 10002}}, "usually `discrete: 1`"),
        ({"flow": {"input": 4}, "return": {"input": 4}}, "reads the same sensor as boilers.main"),
        ({"circuit": {"room_sensor": "b.outdoor"}}, "reads the same sensor as outdoor.sensor"),
    ],
)
def test_a_likely_slip_gives_one_warning_with_its_mend(keys, warning):
    (found,) = warnings(**keys)
    assert warning in found
    assert "hunter2" not in found


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"name": "St Mary’s – “the Hall”"},
        {"outdoor": {"topic": "zigbee2mqtt/Anna’s Küche", "path": "temperature"}},
        {"outdoor": {"input": 0, "scale": 0.1, "offset": -40}},
        {"outdoor": {"input": 0, "scale": 0.1, "unit": "K"}},
        {"outdoor": {"input": 0, "unit": "°F"}},
        {"flow_setpoint": {"holding": 10001}},
        {"flow": {"input": 4}, "return": {"holding": 4}, "circuit": {"flow_sensor": "b.flow"}},
        {"flow": {"topic": "t", "field": 0}, "return": {"topic": "t", "field": 1}},
        {"mqtt": {"port": 8883, "tls": False, "password": "$ecret"}},
    ],
)
def test_a_sound_site_gives_none(keys):
    assert warnings(**keys) == []
