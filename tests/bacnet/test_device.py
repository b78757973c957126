import json
import random
import socket
import subprocess
from datetime import UTC, datetime
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from tests.support.daemon import AT_ZERO, OUTDOOR, SETPOINT, TANK, DaemonProcess
from tests.support.real_hass import private_network

COMFORT, MODE = "circuits.radiators.comfort", "circuits.radiators.mode"
# Numbers of the standard: tags, properties, and errors as this client words them.
NULL, UNSIGNED, REAL, TEXT, ENUMERATED, DATE, TIME = 0, 2, 4, 7, 9, 10, 11
ALL, OBJECT_LIST, NAME, PRIORITIES, TYPES_SUPPORTED, SERVICES = 8, 76, 77, 87, 96, 97
RELIABILITY, DEFAULT, STATE_TEXT, FLAGS, UNITS, SUBSCRIPTIONS = 103, 104, 110, 111, 117, 152
DENIED, OUT_OF_RANGE, WRONG_TYPE = "Code:40", "Code:37", "Code:9"


def bits(string):
    return [n for n in range(string["bitsUsed"]) if string["value"][n // 8] >> n % 8 & 1]


def from_the_page(plant, value):
    url = "http://127.0.0.1:8080/api/set/circuits/radiators/comfort"
    request = Request(url, str(value).encode(), {"Authorization": f"Bearer {plant.token}"})
    try:
        return json.load(build_opener(ProxyHandler({})).open(request, timeout=30))
    except HTTPError as refusal:
        return json.load(refusal)


def test_a_broadcast_finds_it_across_a_wire_without_a_prefix_length(plant):
    def ip(words):
        subprocess.run(["ip", *words.split()], check=True)

    with subprocess.Popen(["sleep", "600"]) as anchor:  # names the device's network
        plant.stack.callback(anchor.kill)
        with private_network():
            ip(f"link add bms type veth peer name plant netns {anchor.pid}")
            ip("address add 10.1.0.2/22 dev bms")
            ip("link set bms up")
            client = plant.client("0.0.0.0", 47808, "10.1.3.255")
        anchor.kill()
    ip("address add 10.1.1.5/22 dev plant")
    ip("link set plant up")
    plant.start(host="10.1.1.5", port=47808)
    plant.wait_for(lambda: client.events)  # it announces itself
    for limits, heard in (({"lowLimit": 1, "highLimit": 9}, 1), ({}, 2)):
        client.call("whoIs", limits)
        assert client.read("device", NAME) == "Elm Street"
        plant.wait_for(lambda heard=heard: len(client.events) == heard)
    assert {(event["event"], event["deviceId"]) for event in client.events} == {("iAm", 4711)}


def test_every_printed_object_is_served_and_reads_whole(plant):
    circuit = plant.site["circuits"]["radiators"]
    plant.site["circuits"] |= {f"zone{n}": circuit for n in range(1, 20)}
    plant.start()
    client = plant.client()
    listed = client.read("device", OBJECT_LIST)  # longer than one frame
    assert listed == [plant.id(key) for key in ("device", *plant.objects)] and len(listed) > 350
    assert client.read("device", OBJECT_LIST, arrayIndex=2) == listed[1]
    for key in ("device", *(key for key in plant.objects if ".zone" not in key)):
        wanted = [{"objectId": plant.id(key), "properties": [{"id": ALL}]}]
        (found,) = client.call("readPropertyMultiple", plant.address, wanted)["values"]
        names = [each["value"][0]["value"] for each in found["values"] if each["id"] == NAME]
        assert names == [key.replace("device", "Elm Street") if key == "device" else key]
    assert (client.read("hot_water.temperature"), client.read(COMFORT, UNITS)) == (55, 62)
    assert client.read(MODE, STATE_TEXT)[client.read(MODE) - 1] == "auto"
    assert bits(client.read("device", TYPES_SUPPORTED)) == [2, 5, 8, 19, 44]
    assert bits(client.read("device", SERVICES)) == [5, 12, 14, 15, 16, 33, 34]


def test_subscribers_hear_of_values_and_faults_even_after_a_reload(plant):
    plant.start()
    client = plant.client()

    def last(process):
        told = [e["values"] for e in client.events if e["subscriberProcessId"] == process]
        return told and (told[-1][0]["value"][0]["value"], bits(told[-1][1]["value"][0]["value"]))

    keys = ("hot_water.temperature", "alarms.tank_sensor_lost", MODE, "outdoor.temperature")
    for process, key in enumerate(keys):
        client.ask("subscribeCov", key, process, False, process % 2 == 0, 600)
    plant.wait_for(lambda: [*map(last, range(4))] == [(55, []), (0, []), (1, []), (0, [])])
    assert {event["event"] for event in client.events} == {"covNotify", "covNotifyUnconfirmed"}
    client.ask("subscribeCov", keys[3], 3, True, False, 0)
    assert plant.daemon.reload(plant.site)
    plant.device.input.update({TANK: 0x8000, OUTDOOR: 10})
    client.write(MODE, UNSIGNED, 3)
    plant.wait_for(lambda: [*map(last, range(3))] == [(last(0)[0], [1]), (1, []), (3, [])])
    assert client.read(keys[0], RELIABILITY) != 0
    plant.device.input[TANK] = 560
    plant.wait_for(lambda: last(0) == (56, []))
    assert last(3) == (0, []) and client.read(keys[3]) == 1

    with socket.socket(type=socket.SOCK_DGRAM) as wire:  # the client cannot decode this list
        wire.settimeout(30)
        wire.sendto(bytes.fromhex("810a0011 0104 0005010c 0c02001267 1998"), ("127.0.0.1", 47811))
        assert wire.recv(1500).count(socket.inet_aton("127.0.0.2")) == 3


def test_commands_go_by_priority_outlast_a_kill_and_give_the_setting_back(plant):
    plant.start()
    client = plant.client()
    assert from_the_page(plant, 21) == {"value": 21}
    client.write(COMFORT, REAL, 22, priority=8)
    client.write(COMFORT, REAL, 18.5, priority=12)
    plant.wait_for(lambda: plant.device.holding[SETPOINT] == 583)
    plant.daemon.kill()
    plant.daemon.start()
    assert "held by BACnet at priority 8" in from_the_page(plant, 25)["error"]
    assert client.read(COMFORT, PRIORITIES) == [{8: 22, 12: 18.5}.get(p) for p in range(1, 17)]
    for priority, then in ((8, 18.5), (12, 21)):
        client.write(COMFORT, NULL, None, priority=priority)
        assert client.read(COMFORT) == then
    assert "set to 22.0 by BACnet from 127.0.0.2 at priority 8" in plant.daemon.log

    client.write(COMFORT, REAL, 23)  # at the lowest priority, where the last writer wins
    assert from_the_page(plant, 19) == {"value": 19}
    client.write(COMFORT, NULL, None)
    assert client.read(COMFORT) == 19

    client.write(COMFORT, REAL, 24, priority=1)
    plant.site["circuits"]["radiators"]["comfort"] = 20.5
    assert plant.daemon.reload(plant.site)
    plant.wait_for(lambda: (client.read(COMFORT), client.read(COMFORT, DEFAULT)) == (24, 20.5))


def test_actions_and_dates_are_written_plainly(plant):
    plant.start()
    client = plant.client()
    client.write("circuits.radiators.boost", REAL, 30)
    plant.wait_for(lambda: "radiators: boost" in plant.daemon.log)
    year = datetime.now(UTC).year + 1
    when = {"date": f"{year}-02-03T16:30"}
    values = [{"type": DATE, "value": when}, {"type": TIME, "value": when}]
    client.ask("writeProperty", "holiday_until", 85, values, {})
    assert f'holiday_until: set to "{year}-02-03T15:30:00+00:00"' in plant.daemon.log


def test_a_temporary_target_is_zero_while_there_is_none(plant):
    plant.start()
    client, key = plant.client(), "circuits.radiators.override"
    for tag, nothing in ((REAL, 0), (NULL, None)):
        client.write(key, REAL, 23, priority=8)
        assert client.read(key) == 23
        client.write(key, tag, nothing, priority=8)
        assert (client.read(key), client.read(key, RELIABILITY)) == (0, 0)


def test_an_alarm_is_named_by_its_part_and_acknowledged(plant):
    plant.device.input[TANK] = 0x8000
    plant.start()
    client = plant.client()

    def gravest(part):
        key = f"{part}.gravest_alarm"
        return client.read(key, STATE_TEXT)[client.read(key) - 1]

    plant.wait_for(lambda: gravest("hot_water") == "tank_sensor_lost")
    assert (gravest("boilers.main"), client.read("unacknowledged")) == ("none", 1)
    client.write("acknowledge", ENUMERATED, 1)
    assert (client.read("alarms"), client.read("unacknowledged")) == (1, 0)


def test_wrong_writes_and_frames_change_nothing(plant, tmp_path):
    plant.start()
    client, stranger = plant.client(), plant.client("127.0.0.3", 47812)
    for who, key, tag, value, options, error in [
        (stranger, COMFORT, REAL, 22, {}, DENIED),
        (client, "outdoor.temperature", REAL, 5, {}, DENIED),
        (client, "device", TEXT, "Mine", {"property_": NAME}, DENIED),
        (client, COMFORT, REAL, 22, {"property_": DEFAULT}, DENIED),
        (client, COMFORT, REAL, 99, {}, OUT_OF_RANGE),
        (client, COMFORT, REAL, "NaN", {}, OUT_OF_RANGE),
        (client, COMFORT, TEXT, "22", {}, WRONG_TYPE),
        (client, MODE, UNSIGNED, 0, {}, OUT_OF_RANGE),
        (client, "control", ENUMERATED, 2, {}, OUT_OF_RANGE),
    ]:
        with pytest.raises(Exception, match=f"{error}$"):
            who.write(key, tag, value, **options)

    def several(who, value):
        write = {
            "property": {"id": 85, "index": 2**32 - 1},
            "value": [{"type": REAL, "value": value}],
            "priority": 9,
        }
        who.call(
            "writePropertyMultiple",
            plant.address,
            [{"objectId": plant.id(COMFORT), "values": [write]}],
        )

    for who, value in ((stranger, 22), (client, 99)):
        with pytest.raises(Exception, match="BacnetError"):  # an answer, which it cannot decode
            several(who, value)

    target = (2 << 22 | plant.id(COMFORT)["instance"]).to_bytes(4).hex()
    write = bytes.fromhex(f"0104 0005010f 0c{target} 1955 3e4441b000003f")
    claim = socket.inet_aton("127.0.0.2") + (47899).to_bytes(2)
    forwarded = b"\x81\x04" + (10 + len(write)).to_bytes(2) + claim + write
    noise = random.Random(1)
    with socket.socket(type=socket.SOCK_DGRAM) as wire:
        wire.sendto(forwarded, ("127.0.0.1", 47811))
        plant.wait_for(lambda: "write from 127.0.0.1: it is not among" in plant.daemon.log)
        for _ in range(300):
            body = bytes(noise.randrange(256) if noise.random() < 0.15 else b for b in write)
            body = body[: noise.randrange(4, 40)]
            wire.sendto(b"\x81\x0a" + (4 + len(body)).to_bytes(2) + body, ("127.0.0.1", 47811))
            assert noise.random() > 0.05 or client.read(COMFORT) == 20
    assert plant.device.holding[SETPOINT] in AT_ZERO
    several(client, 22)
    assert client.read(COMFORT) == 22

    second = DaemonProcess(tmp_path / "second", plant.site | {"web": None})
    second.spawn()
    assert second.process.wait(60) == 2 and "bacnet: cannot listen on 127.0.0.1:47811" in second.log


def test_on_any_address_it_takes_the_bms_writers_and_outlives_a_dead_subscriber(plant):
    plant.site["bms"] = {"writers": ["127.0.0.3"]}
    plant.start(host="0.0.0.0", writers=None)
    plant.address = {"address": "127.0.0.1:47811"}
    client = plant.client("127.0.0.3", 47812)
    target = (2 << 22 | plant.id(COMFORT)["instance"]).to_bytes(4).hex()
    with socket.socket(type=socket.SOCK_DGRAM) as dead:  # it acknowledges nothing
        dead.settimeout(30)
        dead.connect(("127.0.0.1", 47811))
        dead.send(bytes.fromhex(f"810a0015 0104 00050105 0901 1c{target} 2901 3900"))
        assert dead.recv(1500)[6:] == b"\x20\x01\x05"
        first = dead.recv(1500)
        dead.send(bytes.fromhex(f"810a0009 0100 71{first[8]:02x}00"))  # and then aborts
        client.ask("subscribeCov", COMFORT, 1, False, True, 600)
        client.write(COMFORT, REAL, 21.3)
        plant.wait_for(lambda: "21.29999" in str(client.events))
        while dead.recv(1500)[8] == first[8]:  # it is told anew, and that is left unanswered
            pass
    assert "set to 21.3 by" in plant.daemon.log
