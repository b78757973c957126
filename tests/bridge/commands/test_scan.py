import json

import pytest
import yaml
from click.testing import CliRunner

from flowset.core.config.points import Point
from flowset.core.config.sections import build
from flowset.core.devices import values, words
from flowset_bridge.cli import main
from tests.support.modbus_server import ModbusServer
from tests.support.waiting import free_port


def scan(*arguments):
    return CliRunner().invoke(main, ["scan", *map(str, arguments)])


@pytest.mark.parametrize("wire", ["tcp", "rtu", "serial"])
def test_it_finds_the_units_and_only_reads(tmp_path, wire):
    serial = tmp_path / "tty" if wire == "serial" else None
    with ModbusServer(rtu=wire == "rtu", serial=serial, units=(2, 3)) as server:
        link = (
            [serial, "--baud", 115200]
            if serial
            else [f"127.0.0.1:{server.port}", "--framing", wire]
        )
        assert (
            scan(*link, "--unit", "1-3", "--timeout", "1s").stdout
            == "Unit 2 answers.\nUnit 3 answers.\n"
        )
        tables = [
            word for t in ("holding", "input", "coil", "discrete") for word in (f"--{t}", "0-39")
        ]
        found = json.loads(scan(*link, "--unit", 2, *tables, "--timeout", "9s", "--json").stdout)
    assert [row["raw"] for row in found["registers"]] == [0] * 160
    assert {request.function for request in server.requests} == {1, 2, 3, 4} and not server.writes


def test_each_meaning_is_what_its_point_would_read():
    with ModbusServer() as server:
        server.input.update(enumerate([535, 0xFF83, 0x4256, 0, 0x3580, 2150, 0x8000]))
        arguments = f"127.0.0.1:{server.port}", "--input", "0-6", "--timeout", "9s"
        rows, text = (
            json.loads(scan(*arguments, "--json").stdout)["registers"],
            scan(*arguments).stdout,
        )
    for row, truth in zip(
        rows, ("53.5", "-12.5", "53.5", "off", "53.5", "21.5", "no sensor"), strict=True
    ):
        (keys,) = [each["point"] for each in row["meanings"] if each["value"] == truth]
        point = build(Point, {"input": row["address"], **keys})
        if "type" in keys:
            word = words.join(point, [server.input[row["address"] + n] for n in range(point.width)])
            assert values.from_word(point, word) == pytest.approx(float(truth))
    assert yaml.safe_load(text.splitlines()[1].partition("53.5")[2]) == {
        "type": "int16",
        "scale": 0.1,
    }


def test_a_refusal_is_an_answer_unless_a_gateway_speaks_for_nobody():
    with ModbusServer() as server:
        link = f"127.0.0.1:{server.port}", "--unit", 1, "--timeout", "9s"
        server.fault = 2
        assert "Unit 1 answers" in scan(*link).stdout
        said = scan(*link, "--holding", "40003-40004").stdout
        assert said.count("refused, exception 2") == 2 and "40001 is --holding 0" in said
        server.fault = 11
        assert scan(*link).exit_code == 1
        assert "does not answer" in scan(*link, "--holding", "0-1999").stderr
        assert len(server.requests) < 20


def test_bad_input_is_named(tmp_path):
    closed = f"127.0.0.1:{free_port()}"
    for arguments, message in [
        ([closed], "connection refused"),
        ([tmp_path / "tty"], "cannot open"),
        ([tmp_path / "tty", "--unit", "0-5"], "0 addresses every device"),
        ([closed, "--input", "9-1"], "rising order"),
        ([closed, "--input", "400001"], "use 0 to 65535"),
        (["127.0.0.1:modbus"], "port: expected a whole number"),
    ]:
        result = scan(*arguments)
        assert result.exit_code == 2 and message in result.stderr
