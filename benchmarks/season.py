"""How long a 212-day season of the example house takes, controller included.

python benchmarks/season.py [WEATHER_FILE]
"""

import json
import resource
import subprocess
import sys
import time

from flowset_bridge.simulator.examples import example_path

TARGET_S = 60


def main() -> int:
    command = [sys.executable, "-m", "flowset_bridge", "simulate", str(example_path("house"))]
    command += ["--json", *(["--weather", *sys.argv[1:]] if sys.argv[1:] else [])]
    began = time.perf_counter()
    season = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
    wall_s, used = time.perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN)
    print(f"{season['days']} days in {season['weather']}: {season['sites'][0]}")
    print(f"{wall_s:.1f} s, {used.ru_utime + used.ru_stime:.1f} s of CPU; the target is {TARGET_S}")
    return 0 if wall_s < TARGET_S else 1


if __name__ == "__main__":
    sys.exit(main())
