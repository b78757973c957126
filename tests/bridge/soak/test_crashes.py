"""The daemon is killed, and its state file and its disk fail."""

import json
import time
from pathlib import Path

import pytest

from tests.support.waiting import wait_for


def kill(soak):
    soak.daemon.kill()
    wait_for(lambda: not soak.online)


def restart(soak, *allowed):
    """Start again; the comfort temperature must be one of these."""
    soak.listener.messages.clear()
    soak.boiler.holding.clear()
    soak.daemon.start()
    soak.wait_for(lambda: soak.online and soak.shown)
    assert soak.shown in allowed
    soak.comfort = soak.shown
    soak.in_control()


def killed_at_random(soak):
    soak.set()
    unconfirmed = soak.send()
    time.sleep(soak.random.uniform(0, 0.15))
    kill(soak)
    restart(soak, soak.shown, unconfirmed)


def killed_while_starting(soak):
    kill(soak)
    soak.daemon.spawn()
    time.sleep(soak.random.uniform(0, 1))
    kill(soak)
    restart(soak, soak.comfort)


def killed_while_saving(soak):
    draft = soak.daemon.state_dir / "state.tmp"
    soak.set()
    for _ in range(50):  # a loaded machine may not let this test see a save in time
        unconfirmed = soak.send()
        soak.wait_for(lambda value=unconfirmed: draft.exists() or soak.shown == value)
        if soak.shown != unconfirmed:
            break
        soak.comfort = unconfirmed
    kill(soak)
    restart(soak, soak.shown, unconfirmed)


def unusable(soak, change):
    soak.set()
    kill(soak)
    folder = soak.daemon.state_dir
    earlier = {path: path.read_bytes() for path in folder.glob("state-unusable-*")}
    bad = change((folder / "state.json").read_bytes())
    (folder / "state.json").write_bytes(bad)
    restart(soak, 20)
    soak.set()
    kept = {path: path.read_bytes() for path in folder.glob("state-unusable-*")}
    (new,) = kept.keys() - earlier.keys()
    assert kept == earlier | {new: bad}


def state_is_corrupt(soak):
    unusable(soak, lambda good: good[: soak.random.randrange(len(good))])


def state_is_newer(soak):
    unusable(soak, lambda good: json.dumps(json.loads(good) | {"version": 99}).encode())


def disk_is_full(soak):
    if not Path("/dev/full").exists():
        return
    soak.set()
    draft, start = soak.daemon.state_dir / "state.tmp", len(soak.daemon.log)
    draft.symlink_to("/dev/full")
    for _ in range(2):
        soak.set()
        soak.in_control()
        assert "state_not_saved" in soak.state["alarms"]
    draft.unlink()
    assert soak.daemon.stop() == 0
    log = soak.daemon.log[start:]
    assert log.count("No space left") == log.count("saved again") == 1
    wait_for(lambda: not soak.online)
    restart(soak, soak.comfort)


FAULTS = [
    *(killed_at_random, killed_while_starting, killed_while_saving),
    *(state_is_corrupt, state_is_newer, disk_is_full),
]


@pytest.mark.timeout(0)  # every wait in it has a deadline
def test_no_accepted_setting_is_lost_and_no_damaged_file_overwritten(soak):
    for fault in soak.shuffled(FAULTS):
        print(fault.__name__)
        fault(soak)
    assert soak.daemon.log.count("Cannot use") == 2 * soak.rounds
