"""The heartbeat tells of control, not of the server."""

from flowset.core import parse_config
from flowset.core.clock import Clock
from flowset_bridge.daemon.daemon import Daemon
from flowset_bridge.interfaces.bms import Bank, Supplied
from flowset_bridge.interfaces.settings import Settings
from tests.support.daemon import house
from tests.support.modbus_server import ModbusServer
from tests.support.waiting import until


class Pushed(Clock):
    ahead_s = 0

    def monotonic(self):
        return super().monotonic() + self.ahead_s


async def test_the_heartbeat_stands_still_while_control_fails(tmp_path):
    clock = Pushed()
    with ModbusServer() as device:
        async with Daemon(parse_config(house(device)), tmp_path, clock=clock) as daemon:
            runtime = daemon.runtime
            bank = Bank(Settings(runtime, print), Supplied(clock))

            def beats():
                before = bank.read_words(1, 1)
                clock.ahead_s += 2
                return bank.read_words(1, 1) != before

            assert beats()
            runtime.controller.step = lambda *_: 1 / 0
            await until(lambda: runtime.stalled)
            assert not beats()
