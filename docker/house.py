"""Serves the simulated plant of examples/house.yaml, on the ports that the file names."""

import asyncio

from flowset_bridge.demo.served import ServedPlant
from flowset_bridge.simulator import Model, weather
from flowset_bridge.simulator.examples import example_mapping


async def main() -> None:
    site = example_mapping("house")
    plant = ServedPlant(
        site,
        Model(),
        weather.steady(0, swing=8),
        modbus_port=site["devices"]["boiler"]["modbus"]["port"],
        broker=site["mqtt"]["port"],
    )
    async with plant:
        while True:
            await asyncio.sleep(1)
            plant.check()


asyncio.run(main())
