"""YAML files as people write and save them."""

import pytest
import yaml

from flowset.core import parse_config
from flowset.core.config import yaml_file
from flowset.core.config.yaml_file import load_yaml, read_yaml
from flowset.core.errors import ConfigError

TEXT = "name: Dům\nrooms:\n  lounge: {comfort: 21.5}\n"
DATA = {"name": "Dům", "rooms": {"lounge": {"comfort": 21.5}}}


def read(text, environ=None):
    return load_yaml(text if isinstance(text, bytes) else text.encode(), "f.yaml", environ)


def refusal(text, environ=None):
    with pytest.raises(ConfigError) as caught:
        read(text, environ)
    return str(caught.value)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_every_unicode_encoding_reads_the_same(encoding):
    document = read(TEXT.encode(encoding))
    assert (document.data, document.warnings) == (DATA, [])


@pytest.mark.parametrize(
    "text",
    [
        TEXT.replace("\n", "\r\n"),
        TEXT.replace("\n", "\r"),
        TEXT.replace("  lounge: ", "\xa0\xa0lounge:\xa0"),
        TEXT.rstrip(),
        TEXT + "\x1a",
        TEXT + "\0\0\0",
        f"---\n{TEXT}...\n",
        f"```yaml\r\n{TEXT}```\r\n",
    ],
)
def test_what_editors_and_copying_add_changes_nothing(text):
    assert read(text).data == DATA


@pytest.mark.parametrize(
    ("name", "page"),
    [
        ("Příčná třída", "cp1250"),
        ("Łódź, piętro", "cp1250"),
        ("Große Küche, 20 °C", "cp1252"),
        ("Fenêtre à côté", "cp1252"),
        ("Котельная", "cp1251"),
        ("Šildymas, įėjimas", "cp1257"),
    ],
)
def test_a_windows_code_page_is_known_by_its_alphabet(name, page):
    assert read(f"name: {name}".encode(page)).data == {"name": name}


def test_the_time_zone_settles_a_doubtful_code_page():
    text = "name: Kočka\ntime_zone: Europe/Prague"
    assert read(text.encode("cp1250")).data["name"] == "Kočka"


@pytest.mark.parametrize(("name", "page"), [("Kočka", "cp1250"), ("锅炉房一号", "gbk")])
def test_a_guessed_code_page_is_never_silent(name, page):
    assert "save it as UTF-8" in read(f"name: {name}".encode(page)).warnings[0]


def test_one_stray_byte_does_not_turn_utf_8_into_a_code_page():
    assert "line 2 has a damaged letter" in refusal("a: Příčná\n".encode() + b"b: caf\xe9 bar")


@pytest.mark.parametrize(
    "word", ["off", "no", "22:00", "0123", "1.50", "1e3", "2026-01-31", ".inf"]
)
def test_yaml_traps_stay_text(word):
    assert read(f"key: {word}").data == {"key": word}


def test_anchors_and_merges_work():
    data = read("a: &one {x: 1, y: 2}\nb: {<<: *one, y: 3}").data
    assert data["b"] == {"x": 1, "y": 3}


def test_a_variable_is_text_wherever_it_stands():
    data = read("a: {password: ${P}, host: x-${P}}", {"P": "01: [#"}).data
    assert data["a"] == {"password": "01: [#", "host": "x-01: [#"}
    assert "line 1: a: the environment variable P is not set" in refusal("a: ${P}", {})


BOMB = "a0: &a0 [x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 20)
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("# only a comment", "is empty"),
        ("a: 1\na: 2", "line 2: a: is given twice"),
        ("a:\n\tb: 1", "line 2: not valid YAML"),
        ("a:\n\tb: 1", "indent with spaces, not tabs"),
        ("a: 1\n---\nb: 2", "a second document"),
        ("a: !secret broker", "write a secret as ${NAME}"),
        ("a: !!python/object:os.system x", "tags are not supported"),
        ("a: &a [*a]", "unknown alias"),
        ("[1]: 2", "a key must be a plain word"),
        ("a: \x01", "not text"),
        (b"PK\x03\x04\x14\x00", "a workbook, document or archive"),
        pytest.param("a: " + "[" * 40 + "]" * 40, "nested more than 30 deep", id="deep"),
        pytest.param("a: " + "[" * 50_000, "nest", id="deeper"),
        pytest.param("#" * 2**20 + "\na: 1", "larger than 1 MB", id="large"),
        pytest.param(BOMB, "more than 100000 values", id="aliases"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(text, message):
    found = refusal(text)
    assert found.startswith("f.yaml")
    assert message in found


@pytest.mark.parametrize(
    "value",
    ['"hunter2', "*hunter2", "!hunter2", "@hunter2", "hunter2: x", "{hunter2", '"\\hunter2"'],
)
def test_a_password_that_breaks_the_syntax_is_not_shown(value):
    assert "unter2" not in refusal(f"mqtt:\n  password: {value}\n  host: a\n")


SLIPS = [
    "mqtt: {host: a, username: u, password:hunter2}",
    "mqtt: {host: a, username: u, pasword:hunter2}",
    "mqtt: {host: a, username: u, password=hunter2}",
    "mqtt: {host: a, username: u, password hunter2}",
    "mqtt: {host: a, username: u, password: abc,hunter2}",
    "mqtt: {host: a, username: u, password: {hunter2, hunter2}}",
    "mqtt: {host: a, password:hunter2, password:hunter2}",
    "mqtt:\n  host: a\n  password:hunter2: x",
    "mqtt:\n  host: a\n  password:hunter2\n  port: 1",
    "mqtt:\n  host: a\n  port: 1883\n    password:hunter2",
    "mqtt:\n  host: a\n  tls: on\n    password:it's\"hunter2" + "x" * 80,
    "mqtt:\n  host: a\n  password: !hunter2!x y",
    "mqtt: mqtt://user:hunter2@broker",
    "mqtt: {host: a, port: 'user:hunter2@broker'}",
    "mqtt: {host: a, port: ${P}}",
    "web:\n  token:hunter2",
    "web: hunter2",
    "circuits: {token:hunter2}",
    "devices: {a: {profile: ems-esp, parameters: {password:hunter2}}}",
    "devices: {a: {modbus: {host: a, password:hunter2}}}",
    "hunter2",
]


@pytest.mark.parametrize("parser", [yaml_file._Parser, yaml.SafeLoader])
@pytest.mark.parametrize("text", SLIPS)
def test_no_slip_makes_a_message_repeat_a_secret(text, parser, monkeypatch):
    monkeypatch.setattr(yaml_file, "_Parser", parser)
    with pytest.raises(ConfigError) as caught:
        read(text, {"P": "hunter2"}).parse(parse_config)
    assert "unter2" not in str(caught.value)


def test_a_hidden_key_or_value_can_still_be_found():
    text = "mqtt: {host: a,\n  password:hunter2,\n  port: ${P}, pasword: x}"
    with pytest.raises(ConfigError) as caught:
        read(text, {"P": "hunter2"}).parse(parse_config)
    assert "line 2: mqtt.password:…: unknown key; write a colon and a space" in str(caught.value)
    assert "line 3: mqtt.port: expected a whole number, not '${P}'" in str(caught.value)
    assert "mqtt.pasword: unknown key; did you mean 'password'?" in str(caught.value)


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    for path in (tmp_path / "none.yaml", tmp_path):
        with pytest.raises(ConfigError, match="cannot be read"):
            read_yaml(path)
