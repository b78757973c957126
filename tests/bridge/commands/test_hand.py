"""`flowset hand`, against a running daemon."""

import json

from click.testing import CliRunner

from flowset_bridge.cli import main
from tests.support.certificates import make_certificates
from tests.support.daemon import AT_ZERO, SETPOINT, VALVE, DaemonProcess, house
from tests.support.modbus_server import ModbusServer
from tests.support.waiting import free_port

WEB = {"token": "a-token-for-the-tests"}


def flowset(command, daemon, *arguments, status=0):
    result = CliRunner().invoke(main, [command, str(daemon.site_file), *map(str, arguments)])
    assert result.exit_code == status, result.output
    return result.output


def test_an_output_in_hand_is_listed_recorded_and_ended_by_a_restart(tmp_path):
    make_certificates(tmp_path)
    web = WEB | {"port": free_port(), "cert_file": "broker.pem", "key_file": "broker.key"}
    with ModbusServer() as device, DaemonProcess(tmp_path, house(device, web=web)) as daemon:
        daemon.wait_for(lambda: device.writes)
        assert "on until" in flowset("hand", daemon, "boiler.dhw_valve", "on", "--for", "1h")
        flowset("hand", daemon, "boiler.flow_setpoint", "44")
        daemon.wait_for(lambda: device.coil[VALVE] and device.holding[SETPOINT] == 440)
        assert "use 0 to 80" in flowset("hand", daemon, "boiler.flow_setpoint", "-5", status=2)
        outputs = json.loads(flowset("hand", daemon, "boiler.flow_setpoint", "--end", "--json"))
        assert [output["point"] for output in outputs if output["hand"]] == ["boiler.dhw_valve"]
        daemon.wait_for(lambda: device.holding[SETPOINT] in AT_ZERO)

        assert daemon.stop() == 0 and not device.coil[VALVE]
        assert "no Flowset answers" in flowset("hand", daemon, status=2)
        lines = flowset("history", daemon, "--state-dir", daemon.state_dir).splitlines()
        assert [line[20:] for line in lines if "valve" in line] == [
            "boiler.dhw_valve: in hand at on for 1h by the command line at 127.0.0.1",
            "boiler.dhw_valve: out of hand by a stop",
        ]


def test_a_dry_run_and_a_bridge_without_a_token_refuse_it(tmp_path):
    with ModbusServer() as device:
        site = house(device, web=WEB | {"port": free_port()})
        with DaemonProcess(tmp_path, site, "--dry-run") as daemon:
            assert "dry run" in flowset("hand", daemon, "boiler.dhw_valve", "on", status=2)
            del site["web"]["token"]
            assert daemon.reload(site)
            assert "set web.token" in flowset("hand", daemon, "--end", status=2)
        assert not device.writes
