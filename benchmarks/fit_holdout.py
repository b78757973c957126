"""How well a fit of a real log's first half predicts the room in its second half.

python benchmarks/fit_holdout.py LOG OUTDOOR FLOW ROOM [ROOM...]
"""

import sys
from pathlib import Path

import numpy as np

from flowset.core.physics import building
from flowset_bridge.engineering import logs
from flowset_bridge.engineering.fit import history, needed


def main(log: str, outdoor: str, flow: str, *rooms: str) -> None:
    for room in rooms:
        wanted = {
            "outdoor": logs.Wanted(logs.OUTDOOR, outdoor),
            "flow": logs.Wanted(logs.FLOW, flow),
            "room": logs.Wanted(logs.ROOM, room),
        }
        hours = history.on_grid(logs.read_log(Path(log), wanted))
        days, chosen = hours.days()
        half, measured = len(days) // 2, days.room.mean(axis=1)
        # The prediction starts from the first half's last day, and sees no later room.
        predicted = building.learn(days[:half], 1.3).predict(days[half - 1 :])[1:]
        judged = days.follows[half:]
        errors = (predicted - measured[half:])[judged]
        of_mean = (measured[:half].mean() - measured[half:])[judged]
        own = [needed.validate(d, hours.seconds[chosen[:, 0]], 1.3) for d in (days[:half], days)]
        print(
            f"{room}: {half} days predict {len(errors)} within {np.sqrt(np.mean(errors**2)):.2f} K "
            f"RMS (bias {errors.mean():+.2f} K); their mean misses by "
            f"{np.sqrt(np.mean(of_mean**2)):.2f} K. The fit's own test gives {own[0].rms:.2f} K on "
            f"the first half and {own[1].rms:.2f} K on the whole log."
        )


if __name__ == "__main__":
    if len(sys.argv) < 5:
        sys.exit(__doc__)
    main(*sys.argv[1:])
