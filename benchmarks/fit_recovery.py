"""How near `flowset fit` comes to simulated houses' curves: python -m benchmarks.fit_recovery"""

import json
import tempfile
from itertools import product
from pathlib import Path

from click.testing import CliRunner

from flowset_bridge.cli import main as flowset
from tests.support.simulated_log import COLUMNS, simulated_log

CONTROLS = {
    "curve only": {},
    "room control": {"room_sensor": True},
    "radiator valves": {"valves_at": 21},
}


def main() -> None:
    cases = product(CONTROLS, ("light", "medium", "heavy"), (55, 72))
    print(f"{'control':16} {'building':8} {'true':>5} {'fit':>5} {'±':>4} {'worst, -12..10':>15}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "log.csv"
        for seed, (control, building, flow) in enumerate(cases):
            true = simulated_log(path, flow, building, seed, **CONTROLS[control])
            result = CliRunner().invoke(flowset, ["fit", str(path), *COLUMNS, "--json"])
            print(f"{control:16} {building:8} {true(-12):5.1f}", end=" ")
            if result.exit_code:
                print("cannot tell", flush=True)
                continue
            fit = json.loads(result.stdout)
            curve = [point for point in fit["curve"] if -12 <= point["outdoor"] <= 10]
            worst = max((point["flow"] - true(point["outdoor"]) for point in curve), key=abs)
            found = f"{fit['design_flow']:5.1f} {fit['design_margin']:4.1f} {worst:+15.1f}"
            print(found, "" if fit["trusted"] else "not trusted", flush=True)


if __name__ == "__main__":
    main()
