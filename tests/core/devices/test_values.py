"""Raw words and payloads to values, and values back."""

import random
import struct

import pytest

from flowset.core.config.points import Point
from flowset.core.config.sections import build
from flowset.core.devices import words
from flowset.core.devices.payloads import MOST_BYTES, MOST_DEPTH, Payload
from flowset.core.devices.values import NoValueError, encode, from_data, from_word


def register(**keys):
    return build(Point, {"holding": 0} | keys)


def heard(payload, **keys):
    point = build(Point, {"topic": "t"} | keys)
    message = Payload(payload if isinstance(payload, bytes) else payload.encode())
    return from_data(point, message.pick(point), message.unit(point))


@pytest.mark.parametrize(
    ("keys", "registers", "value"),
    [
        ({}, [0xFFFF], 65535),
        ({"type": "int16", "scale": 0.1, "offset": -40}, [655], 25.5),
        ({"type": "uint8"}, [0x12FE], 254),
        ({"type": "int8"}, [0x12FE], -2),
        ({"type": "int8", "byte": "high"}, [0xFE12], -2),
        ({"type": "uint32"}, [1, 2], 65538),
        ({"type": "int32", "word_order": "low_first"}, [0xFFFE, 0xFFFF], -2),
        ({"type": "float32"}, [0x41AC, 0], 21.5),
        ({"type": "float32", "word_order": "low_first"}, [0, 0x41AC], 21.5),
        ({"type": "int16", "bit": 15}, [0x8000], True),
        ({"type": "uint32", "bit": 17}, [2, 0], True),
        ({"bit": 1, "invert": True}, [2], False),
        ({"scale": 0.1, "unit": "°F"}, [680], 20),
        ({"unit": "kPa"}, [150], 1.5),
        ({"line": [[20, 2000], [80, 10_000]]}, [6000], 50),
    ],
)
def test_a_register_is_read_and_written_alike(keys, registers, value):
    point = register(**keys)
    word = words.join(point, registers)
    assert from_word(point, word) == value
    raw = encode(point, value, point.unit).raw
    assert words.split(point, words.pack(point, raw, word)) == registers


@pytest.mark.parametrize("code", [0x8000, -32768])
def test_a_no_value_code_may_be_given_signed(code):
    with pytest.raises(NoValueError, match="no-value code"):
        from_word(register(type="int16", scale=0.001, invalid=code), 0x8000)


def test_a_float_that_is_not_a_number_is_no_reading():
    with pytest.raises(NoValueError):
        from_word(register(type="float32"), int.from_bytes(struct.pack(">f", float("nan"))))


def test_no_write_leaves_its_range_or_its_step():
    chance = random.Random(7)
    for _ in range(500):
        low, step = chance.uniform(5, 40), chance.choice([0.1, 0.5, 1, 2])
        point = register(scale=0.1, min=low, max=low + chance.uniform(3, 50), step=step)
        write = encode(point, chance.uniform(-50, 150), None)
        assert point.min <= write.value <= point.max
        assert write.raw % round(step * 10) == 0


def test_a_value_beyond_its_type_does_not_wrap_round():
    assert [encode(register(scale=0.001), value, None).raw for value in (-1.0, 80.0)] == [0, 65535]


@pytest.mark.parametrize(
    ("payload", "keys", "value"),
    [
        ("−3,5", {}, -3.5),
        (b"\xef\xbb\xbf21.5\r\n\0", {}, 21.5),
        ("21.5 °C".encode("cp1252"), {}, 21.5),
        ("68°F", {"unit": "°F"}, 20),
        ("20 °C", {"unit": "°F"}, 20),
        ("1 - Comfort", {}, 1),
        ('{"a": {"b": ["x", "4,5"]}}', {"path": "a.b.1"}, 4.5),
        ('{"a": {"b.c": 2}}', {"path": "a.b.c"}, 2),
        ('[{"id": 7, "t": 1}, {"id": 8, "t": 2}]', {"path": "id=8.t"}, 2),
        ("46.25;ok", {"field": 0}, 46.25),
        ("Online", {}, True),
        ('{"on": false}', {"path": "on"}, False),
        ("closed", {"on_values": "closed"}, True),
    ],
)
def test_payloads(payload, keys, value):
    assert heard(payload, **keys) == value


@pytest.mark.parametrize(
    ("payload", "keys", "why"),
    [
        ('{"temperature": 3}', {}, "name its key under `path`"),
        ("21.5 apples", {}, "not a value"),
        ("1e999", {}, "not a value"),
        ("9" * 5000, {}, "not a value"),
        ("1,234.5", {}, "not a value"),
        ("46", {"field": 1}, "no field 1"),
        ("ajar", {"on_values": "closed", "off_values": "open"}, "not a value"),
        ("-127.00", {"invalid": -127}, "no-value code"),
        (b"\xff\xfe\x00\x80", {}, "not a value"),
        ("1" + " " * MOST_BYTES, {}, "larger than 256 kB"),
        ("[" * 200_000, {"path": "0"}, "nested"),
        ('{"t": 1, "x": ' + "[" * 40 + "]" * 40 + "}", {"path": "t"}, "nested"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_payload_without_a_value_says_why(payload, keys, why):
    with pytest.raises(NoValueError, match=why):
        heard(payload, **keys)


def test_a_payload_at_the_limits_is_read():
    deep = '{"t": 1, "x": ' + "[" * (MOST_DEPTH - 1) + "1" + "]" * (MOST_DEPTH - 1) + "}"
    assert heard(deep.ljust(MOST_BYTES), path="t") == 1
