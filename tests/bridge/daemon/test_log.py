import io
import logging

from flowset_bridge.daemon.log import MOST_ALIKE, MOST_SAME, PERIOD_S, Rationed


def rationed():
    clock, logger = [0.0], logging.Logger("rationed")
    handler = Rationed(lambda: clock[0])
    handler.setStream(text := io.StringIO())
    logger.addHandler(handler)
    return logger, clock, lambda: text.getvalue().splitlines()


def test_a_flood_is_counted_and_hides_no_other_line():
    logger, clock, lines = rationed()
    for _ in range(1000):
        logger.info("Again")
    logger.info("News")
    assert lines() == ["Again"] * MOST_SAME + ["News"]
    clock[0] += PERIOD_S
    logger.info("Again")
    assert lines()[-2:] == [f"Left out {1000 - MOST_SAME} more lines like: Again", "Again"]


def test_complaints_that_differ_in_a_detail_are_limited_and_settings_are_not():
    logger, _, lines = rationed()
    for number in range(1000):
        logger.warning("Refused %d", number)
        logger.error(f"Failed {number}", exc_info=ValueError())
        logger.info("Set to %d", number)
    starts = [line.split()[0] for line in lines()]
    assert [starts.count(word) for word in ("Refused", "Failed", "Set")] == [
        MOST_ALIKE,
        MOST_SAME,
        1000,
    ]
