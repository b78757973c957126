"""Whether a trusted fit deserves it: python -m benchmarks.fit_trust [FIRST_SEED [COUNT [KIND]]]

The fit was tuned on seeds below 10,000.
"""

import statistics
import sys
import tempfile
from pathlib import Path

from tests.support.flawed_logs import FLAWS, Outcome, outcome

LEAST_COVERED, MOST_K = 0.9, 5


def line(name: str, outcomes: list[Outcome]) -> str:
    trusted = [each for each in outcomes if each.trusted]
    covered = sum(each.covered for each in trusted)
    worst = max((each.worst for each in trusted), default=0)
    margin = statistics.median([each.margin for each in trusted] or [0])
    return f"{name:16} {len(outcomes):5} {len(trusted):8} {covered:8} {worst:8.1f} {margin:9.1f}"


def main(first: str = "10000", count: str = "300", *kinds: str) -> int:
    missed, seeds = False, range(int(first), int(first) + int(count))
    for kind in kinds or FLAWS:
        with tempfile.TemporaryDirectory() as folder:
            outcomes = [outcome(Path(folder) / "log.csv", kind, seed) for seed in seeds]
        print(f"{kind:16}  logs  trusted  covered  worst K  margin K")
        for flaw in FLAWS[kind]:
            print(line(flaw, [each for each in outcomes if each.flaws[0] == flaw]))
        print(line("all", outcomes), end="\n\n", flush=True)
        trusted = [each for each in outcomes if each.trusted]
        missed |= statistics.mean(each.covered for each in trusted) < LEAST_COVERED
        missed |= max(each.worst for each in trusted) >= MOST_K
    return missed


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
