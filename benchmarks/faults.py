"""The fault campaign: `python -m benchmarks.faults [SEED [EXAMPLE ...]]` prints the manual's table.

It fails if a harm came before any alarm, a healthy plant raised one, or a house that had other
sensors left got more than 2 K from its schedule.
"""

import sys
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor
from statistics import median

from flowset_bridge.simulator.examples import NAMES
from tests.support import campaign


def _condition(job):
    runs, seed = job
    return campaign.healthy(*runs[0][:3]), [(run, campaign.outcome(run, seed)) for run in runs]


def _row(kind, way, results):
    firsts = [min(o.alarms.items(), key=lambda a: a[1]) for _, o in results if o.alarms]
    codes = Counter(alarm.code for alarm, _ in firsts)
    after = f"{median(hours for _, hours in firsts):.1f} h" if firsts else ""
    apart = [o.apart for run, o in results if campaign.carries_on(run)]
    cells = [
        f"{kind.capitalize()}, {way}",
        f"{len(firsts)} of {len(results)}",
        ", ".join(f"`{code}`" for code, _ in codes.most_common(2)),
        after.replace("-", ""),
        f"{max(apart):.1f} K" if apart else "",
    ]
    return f"| {' | '.join(cells)} |"


def main(seed="0", *examples):
    conditions, rows, failures = defaultdict(list), defaultdict(list), []
    for run in campaign.runs(examples or NAMES):
        conditions[run[:3]].append(run)
    with ProcessPoolExecutor(2) as pool:
        for well, results in pool.map(_condition, [(r, int(seed)) for r in conditions.values()]):
            if well.alarms or well.harms:
                failures.append(f"{results[0][0]._replace(fault=None)}: {well}")
            for run, outcome in results:
                kind, _, way = run.fault
                stuck = run.fault.is_input and way != "lost"
                rows[kind if way != "lost" else "any input", "stuck" if stuck else way].append(
                    (run, outcome)
                )
                if outcome.silent or (campaign.too_far(run, outcome)):
                    failures.append(f"{run}: {outcome}")
                    print(failures[-1], file=sys.stderr)
    print("| Fault | Runs with an alarm | First alarm | Median time | Room off by at most |")
    print("|---|---|---|---|---|")
    print(*(_row(*key, results) for key, results in rows.items()), sep="\n")
    print(f"{sum(map(len, rows.values()))} runs, {len(failures)} failures", *failures, sep="\n")
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
