"""A seeded sample of the fault campaign; `benchmarks/faults.py` runs all of it."""

import random

import pytest

from flowset_bridge.simulator.examples import NAMES
from tests.support import campaign

# One weather and mode for each example, so that its plant need settle only once.
_RNG = random.Random(1)
SAMPLE = [
    run
    for example in NAMES
    for run in _RNG.sample(
        [r for r in campaign.runs([example]) if r[1:3] == ("frost", True) and r.fault.weighty], 2
    )
]


@pytest.mark.parametrize("run", SAMPLE, ids=str)
def test_no_single_fault_does_harm_in_silence(run):
    outcome = campaign.outcome(run)
    assert outcome.silent == []
    assert not campaign.too_far(run, outcome)
