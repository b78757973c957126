"""The Modbus ports, over real sockets and a pseudo-terminal."""

import asyncio

import pytest

from flowset.core import parse_config
from flowset.core.devices.ports import LinkError, RefusedError
from flowset_bridge.daemon.adapters.modbus import Lines
from tests.support.daemon import house
from tests.support.modbus_server import ModbusServer
from tests.support.waiting import until


@pytest.fixture(params=["tcp", "rtu over tcp", "serial"])
def server(request, tmp_path):
    serial = tmp_path / "tty" if request.param == "serial" else None
    with ModbusServer(rtu=request.param != "tcp", serial=serial, units=(1, 2)) as server:
        yield server


@pytest.fixture
async def connect(server):
    """Gives a port for a unit; all of them share one set of lines."""
    lines = Lines()

    def connect(unit=1, timeout="10s"):
        site = house(server)
        site["devices"]["boiler"]["modbus"] |= {"unit": unit, "timeout": timeout}
        return lines.ports(parse_config(site))["boiler"]

    yield connect
    lines.close()


async def test_reads_and_writes_all_four_tables(server, connect):
    port = connect()
    server.input.update({7: 65526, 8: 1})
    server.discrete.update({3: 1, 11: 1})
    await port.write_register(0, 537)
    await port.write_registers(300, [1, 0xFFFF])
    await port.write_registers(9, [4])
    await port.write_coil(2, True)
    await port.write_coil(1, False)

    assert [request.function for request in server.requests[-5:]] == [6, 16, 16, 5, 5]
    assert await port.read_holding_registers(0, 125) == [537, *[0] * 8, 4, *[0] * 115]
    assert await port.read_holding_registers(300, 2) == [1, 0xFFFF]
    assert await port.read_input_registers(7, 2) == [65526, 1]
    assert await port.read_coils(1, 3) == [False, True, False]
    assert await port.read_discrete_inputs(3, 9) == [True, *[False] * 7, True]


async def test_units_on_one_link_share_a_connection_and_take_turns(server, connect):
    ports = [connect(1), connect(2)]
    server.holding.update({address: address for address in range(40)})
    reads = [ports[address % 2].read_holding_registers(address, 1) for address in range(40)]
    assert await asyncio.gather(*reads) == [[address] for address in range(40)]
    assert server.connections == (0 if server.serial else 1)


async def test_a_silent_unit_does_not_cut_off_its_neighbour(server, connect):
    dead, live = connect(3, "0.05s"), connect(1)
    for _ in range(8):
        with pytest.raises(LinkError, match="no usable answer"):
            await dead.read_input_registers(0, 1)
        assert await live.read_input_registers(0, 1) == [400]


async def test_an_exception_is_a_refusal_with_its_code(server, connect):
    server.fault = 2
    with pytest.raises(RefusedError) as refusal:
        await connect().write_register(0, 1)
    assert refusal.value.code == 2


@pytest.mark.parametrize("fault", ["hang", "cut"])
async def test_the_next_request_works_after_no_whole_answer(server, connect, fault):
    server.fault = fault
    with pytest.raises(LinkError):
        await connect(timeout="0.1s").read_input_registers(0, 2)
    await until(lambda: server.requests)
    server.fault = None
    assert await connect().read_input_registers(1, 2) == [550, 0]


async def test_a_late_answer_is_not_taken_for_the_next_one(server, connect):
    server.fault, server.late_s = "late", 1.1
    with pytest.raises(LinkError):
        await connect(timeout="1s").read_input_registers(0, 1)
    server.fault = None
    assert await connect().read_input_registers(1, 1) == [550]


async def test_a_cancelled_request_leaves_no_answer_behind(server, connect):
    port = connect(timeout="1.5s")
    server.fault, server.late_s = "late", 0.2
    read = asyncio.create_task(port.read_input_registers(0, 1))
    await until(lambda: server.requests)
    server.fault = None
    read.cancel()
    await asyncio.wait([read])
    assert await connect().read_input_registers(1, 1) == [550]


async def test_noise_around_an_answer_is_passed_over(server, connect):
    server.fault = "noise"
    port = connect()
    assert [await port.read_input_registers(address, 1) for address in (0, 1)] == [[400], [550]]


async def test_a_hang_up_fails_the_request_without_waiting(server, connect):
    server.fault = "hang_up"
    with pytest.raises(LinkError, match="connection was lost"):
        await connect().read_input_registers(0, 1)


async def test_an_absent_device_is_named_and_found_again(server, connect):
    port = connect()
    server.stop()
    with pytest.raises(LinkError, match=r"cannot open .*(connection refused|no such file)"):
        await port.read_input_registers(0, 1)
    server.start()
    assert await port.read_input_registers(0, 1) == [400]


async def test_a_restart_between_requests_is_told_but_not_every_time(server, connect):
    port = connect()
    await port.read_input_registers(0, 1)
    server.stop()
    server.start()
    with pytest.raises(LinkError, match="connection was lost"):
        await asyncio.sleep(0.1)
        await port.read_input_registers(0, 1)
    assert await port.read_input_registers(0, 1) == [400]
    server.stop()
    server.start()
    await asyncio.sleep(0.1)
    assert await port.read_input_registers(0, 1) == [400]


async def test_an_answer_in_place_of_the_echo_is_no_failure(server, connect, monkeypatch):
    await connect().read_input_registers(0, 1)
    monkeypatch.setattr(server, "_answer", lambda unit, _: bytes([unit, 6]) + b"\xff" * 4)
    await connect().write_register(8028, 1)
    assert [request.function for request in server.requests].count(6) == 1


async def test_an_answer_of_the_wrong_length_is_no_answer(server, connect, monkeypatch):
    monkeypatch.setattr(server, "_answer", lambda unit, _: bytes([unit, 4, 2, 0, 1]))
    with pytest.raises(LinkError):
        await connect(timeout="0.2s").read_input_registers(0, 2)


async def test_a_serial_port_in_use_says_so(tmp_path):
    with ModbusServer(serial=tmp_path / "tty") as server:
        site, first, second = parse_config(house(server)), Lines(), Lines()
        await first.ports(site)["boiler"].read_coils(0, 1)
        with pytest.raises(LinkError, match="another program is using it"):
            await second.ports(site)["boiler"].read_coils(0, 1)
        first.close()


on_rtu = pytest.mark.parametrize("server", ["rtu over tcp", "serial"], indirect=True)


@on_rtu
@pytest.mark.parametrize("write", ["write_register", "write_coil"])
async def test_an_adapters_echo_is_not_taken_for_the_answer(server, connect, write):
    server.echo = True
    for _ in range(2):  # before the line is known to echo, and after
        with pytest.raises(LinkError, match="no usable answer"):
            await getattr(connect(3, "0.05s"), write)(0, 1)
    port = connect()
    await getattr(port, write)(0, 1)
    assert len(server.writes) == 1
    server.fault = 2
    with pytest.raises(RefusedError):
        await getattr(port, write)(0, 1)


@on_rtu
async def test_an_echo_that_looks_like_an_answer_gives_no_readings(server, connect):
    server.echo = True
    server.coil[0x300] = 1
    assert await connect().read_coils(0x300, 17) == [True, *[False] * 16]


@on_rtu
async def test_a_line_that_has_stopped_echoing_is_learned_again(server, connect):
    server.echo = True
    await connect().write_register(0, 1)
    server.echo = False
    with pytest.raises(LinkError):
        await connect(timeout="0.05s").write_register(0, 2)
    await connect().write_register(0, 3)
    assert server.holding[0] == 3


@pytest.mark.parametrize("server", ["tcp", "rtu over tcp"], indirect=True)
@pytest.mark.parametrize("after_s", [0, 0.02])
async def test_a_server_that_hangs_up_after_each_answer_serves_every_request(
    server, connect, after_s
):
    server.hang_up_after_s = after_s
    port, failures = connect(), 0
    for value in range(8):
        try:
            await port.write_register(value, 7)
        except LinkError:  # told once, in case it has restarted
            failures += 1
            await port.write_register(value, 7)
    assert failures <= 1
    assert await port.read_holding_registers(0, 8) == [7] * 8
