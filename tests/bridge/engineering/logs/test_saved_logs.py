"""A log gives the same readings however it was saved, or says why it cannot."""

from datetime import timedelta, timezone

import numpy as np
import pytest
from pytest import approx

from flowset.core.errors import InputError
from flowset_bridge.engineering import logs
from flowset_bridge.engineering.logs import DateOrder, Unit, Wanted
from tests.support.logged_house import logged_house

HOUSE = logged_house(days=6, step_min=60)
SECONDS = [time.timestamp() for time in HOUSE.times]
CLEAN = HOUSE.csv()
BODY = CLEAN.split("\n", 1)[1]
MEASURES = {"outdoor": logs.OUTDOOR, "flow": logs.FLOW, "room": logs.ROOM}


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", names=tuple(MEASURES), **options):
        path = tmp_path / "log.csv"
        path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        wanted = {key: Wanted(MEASURES[key], n) for key, n in zip(MEASURES, names, strict=False)}
        return logs.read_log(path, wanted, **options)

    return read


def assert_same(log, within=1e-9):
    for key, series in log.series.items():
        assert series.seconds.tolist() == SECONDS
        assert series.values == approx(getattr(HOUSE, key), abs=within)


def stamped(form, header="time"):
    form = form if callable(form) else form.format
    return HOUSE.csv(f"{header};outdoor;flow;room", lambda t, o, f, r: f"{form(t)};{o};{f};{r}")


def fahrenheit(header, unit=""):
    def row(time, *values):
        return ",".join([f"{time:%F %T}", *(f"{v * 1.8 + 32:.2f}{unit}" for v in values)])

    return HOUSE.csv(header, row)


SAVED = {
    "full-width brackets": HOUSE.csv("time,outdoor\uff08°C\uff09,flow,room"),
    "windows": CLEAN.replace("\n", "\r\n"),
    "old mac": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", " | "),
    "spaces": CLEAN.replace(",", "   "),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": HOUSE.csv(
        row=lambda t, *values: ",".join([f"{t:%F %T}", *(f'"{v}"' for v in values)]).replace(
            ".", ","
        )
    ),
    "separator line": "sep=;\n" + CLEAN.replace(",", ";"),
    "title and details": "Boiler 1\nFrom,2026-01-08 00:00\nTo,2026-01-14 00:00\n\n" + CLEAN,
    "details just above": "Boiler 1\n08.01.2026,14.01.2026\n" + CLEAN,
    "units row": "time,outdoor,flow,room\n,°C,°C,°C\n" + BODY,
    "units in names": "#Time, Outdoor [°C] ,FLOW (°C),Room °C\n" + BODY,
    "line break in a name": 'time,"outdoor\n(°C)",flow,room\n' + BODY,
    "units in cells": HOUSE.csv(row=lambda t, o, f, r: f"{t:%F %T},{o} °C,{f}°C {{ok}},{r} C"),
    "minus sign": HOUSE.csv(row=lambda t, o, f, r: f"{t:%F %T},{str(o).replace('-', '−')},{f},{r}"),
    "minus as brackets": HOUSE.csv(
        row=lambda t, o, f, r: f"{t:%F %T},{f'({-o})' if o < 0 else o},{f},{r}"
    ),
    "newest first": "time,outdoor,flow,room\n" + "\n".join(reversed(BODY.splitlines())),
    "blank rows": CLEAN.replace("\n", "\n\n", 5) + ",,,\n  \n",
    "a time for each value": HOUSE.csv(
        "t1,outdoor,t2,flow,t3,room", lambda t, *values: ",".join(f"{t:%F %T},{v}" for v in values)
    ),
    "the time of a fault": HOUSE.csv(
        "time,outdoor,fault,flow,room", lambda t, o, f, r: f"{t:%F %T},{o},2025-12-01 10:00,{f},{r}"
    ),
    "date and time": stamped("{:%d.%m.%Y;%H:%M:%S}", "Datum;Zeit"),
    "time and date": stamped("{:%H:%M;%d-%m-%y}", "time;date"),
    "day first": stamped("{:%d/%m/%Y %H:%M}"),
    "month first": stamped(lambda t: f"{t.month}/{t.day}/{t:%Y %I:%M:%S %p}"),
    "year first": stamped("{:%y/%m/%d %H:%M}"),
    "czech": stamped(lambda t: f"{t.day}. {t.month}. {t.year} {t.hour}:{t:%M}"),
    "finnish": stamped("{:%d.%m.%Y %H.%M.%S}"),
    "compact": stamped("{:%Y%m%d %H:%M}"),
    "month names": stamped("{:%a, %b %d, %Y %I:%M %p}"),
    "named zone": stamped(lambda t: f"{t - timedelta(hours=5):%d-%b-%y %I:%M:%S %p} EST"),
    "offset": stamped(lambda t: t.astimezone(timezone(timedelta(hours=5.5))).isoformat()),
    "midnight as a date": stamped(lambda t: f"{t:%d.%m.%Y %H:%M}".replace(" 00:00", "")),
    "midnight as 24:00": stamped(
        lambda t: f"{t:%F %H:%M}" if t.hour else f"{t - timedelta(days=1):%F} 24:00"
    ),
    "unix": stamped(lambda t: int(t.timestamp())),
    "unix milliseconds": stamped(lambda t: int(t.timestamp() * 1000)),
    "spreadsheet days": stamped(lambda t: f"{t.timestamp() / 86400 + 25569:.7f}".replace(".", ",")),
    "°F in names": fahrenheit("time,outdoor (°F),flow (deg F),room [F]"),
    "°F in cells": fahrenheit("time,outdoor,flow,room", " °F"),
    "a row for each reading": "Timestamp;Point name;Value;Unit\n"
    + "".join(
        f"{t:%F %T};outdoor;{o};°C\n{t:%F %T};flow;{f * 1.8 + 32};°F\n{t:%F %T};room;{r};°C\n"
        for t, o, f, r in HOUSE.rows()
    ),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_log_reads_the_same_however_it_was_saved(read, way):
    log = read(SAVED[way])
    assert_same(log, within=0.01)
    assert log.notes == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1250"])
def test_columns_are_found_in_any_encoding(read, encoding):
    names = ("Venkovní", "Přívod", "Místnost")
    assert_same(read(f"Čas,{' °C,'.join(names)}\n{BODY}", encoding, names))


def test_a_column_is_found_by_its_number_or_with_its_group(read):
    assert_same(read(BODY, names=("2", "3", "4")))
    grouped = ",Site,South,\ntime,temp,flow,temp\n" + BODY
    assert_same(read(grouped, names=("Site temp", "flow", "South temp")))


def test_unstated_fahrenheit_is_known_by_its_values_and_noted(read):
    log = read(fahrenheit("time,outdoor,flow,room"))
    assert_same(log, within=0.01)
    assert "read as °F" in log.notes[0]


def test_a_floor_in_fahrenheit_without_a_room_needs_its_unit(read):
    text = HOUSE.csv("time,outdoor,flow", lambda t, o, f, r: f"{t:%F %T},{o * 1.8 + 32},{f + 35}")
    with pytest.raises(InputError, match="could be °C or °F; give --unit"):
        read(text, names=("outdoor", "flow"))
    outdoor = read(text, names=("outdoor", "flow"), unit=Unit.F).series["outdoor"]
    assert outdoor.values == approx(HOUSE.outdoor)


def test_dates_that_fit_both_orders_need_the_order(read):
    text = "time,outdoor,flow,room\n01/02/2026 06:00,1,50,20\n03/04/2026 06:00,2,51,21\n"
    with pytest.raises(InputError, match=r"line 2: the date '01/02/2026' .* --date-order"):
        read(text)
    for order, days in ((DateOrder.DMY, 24), (DateOrder.MDY, -6)):
        assert read(text, date_order=order).series["room"].seconds[0] == SECONDS[6] + days * 86400


def with_cell(cell):
    lines = CLEAN.splitlines()
    lines[10] = lines[10].rsplit(",", 1)[0] + f",{cell}"
    return "\n".join(lines)


@pytest.mark.parametrize("cell", ["", "NA", "NaN", "#N/A", "---", "null", "unavailable"])
def test_a_gap_is_left_out(read, cell):
    log = read(with_cell(cell))
    assert log.series["room"].values == approx(np.delete(HOUSE.room, 9))
    assert (len(log.series["flow"].values), log.notes) == (len(SECONDS), [])


@pytest.mark.parametrize(
    ("cell", "note"),
    [
        ("about 21", "line 11: 'about 21' in 'room' is not a number"),
        ("inf", "line 11: 'inf'"),
        ("-127", "such as -127 °C, lie outside 2 to 40 °C"),
        ("21,5", "line 11: '2026-01-08T09:00:00Z"),
    ],
)
def test_a_wrong_cell_is_left_out_and_noted(read, cell, note):
    log = read(with_cell(cell))
    assert log.series["room"].values == approx(np.delete(HOUSE.room, 9))
    assert note in log.notes[0]


def test_a_reading_bridges_a_short_gap_but_not_a_long_one(read):
    lines = CLEAN.splitlines()
    room = read("\n".join(lines[:11] + lines[40:])).series["room"]
    held = room.at(np.array([SECONDS[0] - 1, SECONDS[11], SECONDS[20]]))
    assert held == approx([np.nan, HOUSE.room[9], np.nan], nan_ok=True)


HISTORY = """\
entity_id,state,last_changed,current_temperature,hvac_action,temperature,current_temperature
sensor.garden,-2.5,2026-01-08T00:00:00.000Z
sensor.garden,unavailable,2026-01-08T20:00:00.000Z
sensor.garden,1,2026-01-08T22:00:00.512Z
water_heater.boiler,gas,2026-01-08T00:00:00.000Z,,,,55.5
climate.lounge,heat,2026-01-08T00:00:00.000Z,20.5,heating,22
climate.lounge,off,2026-01-08T23:00:00.000Z,19.5,off,7
"""


def test_a_home_assistant_state_holds_until_it_changes(read):
    log = read(HISTORY, names=("sensor.garden", "water_heater.boiler", "climate.lounge"))
    hours = np.array([SECONDS[19], SECONDS[21], SECONDS[23]])
    assert log.series["outdoor"].at(hours) == approx([-2.5, np.nan, 1], nan_ok=True)
    assert log.series["flow"].at(hours).tolist() == [55.5] * 3
    assert log.series["room"].at(hours).tolist() == [20.5, 20.5, 19.5]


def test_a_wrong_entity_is_answered_with_those_in_the_file(read):
    with pytest.raises(InputError, match=r"did you mean 'sensor.garden'.*climate.lounge"):
        read(HISTORY, names=("sensor.gardn",))


REFUSED = {
    "is empty": "",
    "no rows with a date": "time,outdoor,flow,room\n",
    "workbook": b"PK\x03\x04\x14\x00\x06\x00",
    "no column 'flow'; did you mean 'flow1'": CLEAN.replace("flow", "flow1"),
    "heads several columns; give its number: 3 or 5": "time,outdoor,flow,room,flow\n" + BODY,
    "decimal commas, save the file with semicolons": CLEAN.replace(".", ","),
    "line 11: a quote is opened and not closed": with_cell('"21'),
    "'room' holds no values": HOUSE.csv(row=lambda t, o, f, r: f"{t:%F %T},{o},{f},NA"),
    "'warm' in 'room' is not a number": HOUSE.csv(row=lambda t, o, f, r: f"{t:%F %T},{o},{f},warm"),
    "its unit and its scale": HOUSE.csv(row=lambda t, o, f, r: f"{t:%F %T},{o},{f * 10},{r * 10}"),
    "no time of day": stamped("{:%F}"),
    "write all dates in one order": stamped("{:%d/%m/%Y %H:%M}") + "01/14/2026 00:00;1;50;20",
}


@pytest.mark.parametrize("message", REFUSED)
def test_a_log_that_cannot_be_read_names_the_file_and_the_cause(read, message):
    with pytest.raises(InputError, match=r"log\.csv: ") as caught:
        read(REFUSED[message])
    assert message in str(caught.value)
