"""How long a circuit's plan takes, and the tank's: python benchmarks/plan.py"""

import time
from datetime import timedelta
from statistics import median, quantiles

from flowset.core.control.hot_water import timing
from flowset.core.control.room.planner import Planner
from flowset_bridge.simulator import Simulation
from flowset_bridge.simulator.examples import example


def timed(owner: object, name: str) -> list[float]:
    function, times_ms = getattr(owner, name), []

    def wrapper(*args: object) -> object:
        began = time.thread_time()
        result = function(*args)
        times_ms.append(1000 * (time.thread_time() - began))
        return result

    setattr(owner, name, wrapper)
    return times_ms


def main() -> None:
    times = {"circuit": timed(Planner, "make"), "tank": timed(timing, "plan_charges")}
    Simulation(example("heat-pump"), step_s=300).run(timedelta(days=10))
    for name, ms in times.items():
        high = quantiles(ms, n=100)[-1]
        print(
            f"{name}: median {median(ms):.1f} ms, 99 % {high:.1f} ms, most {max(ms):.1f} ms of CPU"
        )


if __name__ == "__main__":
    main()
