"""Logs as databases, building systems and portals export them, in one file or in several."""

import zipfile
from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
from pytest import approx

from flowset.core.errors import InputError
from flowset_bridge.engineering import logs
from flowset_bridge.engineering.logs import Wanted, workbook
from tests.support.logged_house import logged_house

HOUSE = logged_house(days=4, step_min=60)
SECONDS = [time.timestamp() for time in HOUSE.times]
MEASURES = {"outdoor": logs.OUTDOOR, "flow": logs.FLOW}
PAIRS = [
    (t, key, v) for key in MEASURES for t, v in zip(HOUSE.times, getattr(HOUSE, key), strict=True)
]


@pytest.fixture
def read(tmp_path):
    def read(files, *names):
        files = files if isinstance(files, dict) else {"log.csv": files}
        for name, lines in files.items():
            if isinstance(lines, dict):
                save_workbook(tmp_path / name, lines)
            else:
                (tmp_path / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        wanted = {
            k: Wanted(MEASURES[k], n) for k, n in zip(MEASURES, names or MEASURES, strict=True)
        }
        return logs.read_log([tmp_path / name for name in files], wanted)

    return read


def assert_whole(log):
    for key in MEASURES:
        assert log.series[key].seconds.tolist() == SECONDS
        assert log.series[key].values == approx(getattr(HOUSE, key), abs=0.01)


def wide(stamp="{:%F %T}".format, hours=slice(None), header="time,outdoor,flow"):
    return [header, *(f"{stamp(t)},{o},{f}" for t, o, f, _ in list(HOUSE.rows())[hours])]


def sensor(key, *headings, row="{:%F %T},{}"):
    return [*headings, *(row.format(t, value) for t, name, value in PAIRS if name == key)]


def influx(key, place="cellar", more=0):
    head = "#datatype,string,long,dateTime,dateTime,double,string,string,string"
    row = ",,0,2026-01-01T00:00:00Z,{:%FT%TZ},{},"
    lines = [row.format(t, v + more) + f"{key},heating,{place}" for t, k, v in PAIRS if k == key]
    return [head, ",result,table,_start,_time,_value,_field,_measurement,place", *lines, ""]


def bsb_lan():
    numbers = {"outdoor": 8700, "flow": 8743}
    rows = [f"601171;{t:%d.%m.%Y %T};{numbers[k]};{k};{v};°C" for t, k, v in sorted(PAIRS)]
    return ["Milliseconds;Date;Parameter;Description;Value;Unit", *rows]


def niagara(key):
    titles = f"history:Station/{key}", "", "Timestamp,Trend Flags,Status,Value (°C)"
    return sensor(key, *titles, row="{:%d-%b-%y %I:%M:%S %p} UTC,{{ }},{{ok}},{}")


def kelvins(header, unit=""):
    rows = [
        f"{t:%F %T},{o + 273.15:.2f}{unit},{f + 273.15:.2f}{unit}" for t, o, f, _ in HOUSE.rows()
    ]
    return [header, *rows]


def serial_rows(hours=slice(None)):
    rows = [(t.timestamp() / 86400 + 25569, o, f) for t, o, f, _ in HOUSE.rows()]
    return [("time", "outdoor", "flow"), *rows[hours]]


def save_workbook(path, sheets, reach=""):
    """The least that makes an .xlsx file. Numbers in the first column are formatted as times."""

    def cell(place, value):
        if isinstance(value, str):
            return f'<c t="inlineStr"><is><t>{value}</t></is></c>'
        return f'<c s="{int(place == 0)}"><v>{value:.10f}</v></c>'

    def relation(n, kind, target):
        base = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
        return f'<Relationship Id="r{n}" Type="{base}/{kind}" Target="{target}"/>'

    listed = "".join(f'<sheet name="{name}" r:id="r{n}"/>' for n, name in enumerate(sheets))
    links = "".join(relation(n, "worksheet", f"worksheets/{n}.xml") for n in range(len(sheets)))
    styles = '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>'
    root = relation(0, "officeDocument", "xl/workbook.xml")
    with zipfile.ZipFile(path, "w") as book:
        book.writestr("_rels/.rels", f"<Relationships>{root}</Relationships>")
        book.writestr("xl/workbook.xml", f"<workbook><sheets>{listed}</sheets></workbook>")
        book.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        book.writestr("xl/styles.xml", styles)
        for n, rows in enumerate(sheets.values()):
            data = "".join(f"<row>{''.join(cell(*c) for c in enumerate(r))}</row>" for r in rows)
            sheet = f"<worksheet>{reach}<sheetData>{data}</sheetData></worksheet>"
            book.writestr(f"xl/worksheets/{n}.xml", sheet)


EXPORTS = {
    "a file a day, whose dates alone would fit both orders": {
        f"{day}.csv": wide("{:%d/%m/%Y %H:%M}".format, slice(24 * day, 24 * day + 24))
        for day in (2, 0, 3, 1)
    },
    "files that overlap": {"a.csv": wide(hours=slice(60)), "b.csv": wide(hours=slice(30, None))},
    "files in different units": {
        "a.csv": wide(hours=slice(1, None)),
        "b.csv": kelvins("time,outdoor (K),flow (K)")[:2],
    },
    "files joined end to end": wide(hours=slice(50)) + wide(hours=slice(50, None)),
    "a file a sensor": {f"{n}.csv": sensor(k, f"time,{k},") for n, k in enumerate(MEASURES)},
    "files named for their sensors": {f"{k}.csv": sensor(k, "time,°C") for k in MEASURES},
    "Niagara": {f"{n}.csv": niagara(key) for n, key in enumerate(MEASURES)},
    "InfluxDB 2": influx("outdoor") + influx("flow"),
    "InfluxDB 1": ["name,tags,time,mean"]
    + [f"°C,entity_id={key},{t.timestamp():.0f}000000000,{v}" for t, key, v in PAIRS],
    "Grafana": ["sep=;", "Series;Time;Value", *(f"{k};{t.isoformat()};{v}" for t, k, v in PAIRS)],
    "BSB-LAN": bsb_lan(),
    "kelvins in the headings": kelvins("time,outdoor [K],flow (K)"),
    "kelvins in the cells": kelvins("time,outdoor,flow", " K"),
    "microseconds": wide(lambda t: f"{t.timestamp():.0f}000000"),
    **{
        form: wide(f"{{:{form}}}".format)
        for form in ("%Y%m%d%H", "%Y%m%d%H%M", "%Y%m%d%H%M%S", "%Y%m%d:%H%M", "%Y%m%dT%H%M%SZ")
    },
    "a workbook with a cover and two sheets": {
        "log.xlsx": {
            "About": [("Boiler house",)],
            "Blank": [],
            "First": serial_rows(slice(40)),
            "Second": serial_rows(slice(40, None)),
        }
    },
    "a sheet a sensor": {
        "log.xlsx": {
            key: [("time", "value"), *((row[0], row[n]) for row in serial_rows()[1:])]
            for n, key in enumerate(MEASURES, 1)
        }
    },
}


@pytest.mark.parametrize("way", EXPORTS)
def test_an_export_gives_the_same_readings(read, way):
    log = read(EXPORTS[way])
    assert_whole(log)
    assert log.notes == []


def test_a_point_is_also_found_by_its_number(read):
    assert_whole(read(bsb_lan(), "8700", "8743"))


def test_unstated_kelvins_are_known_by_their_values_and_noted(read):
    log = read(kelvins("time,outdoor,flow"))
    assert_whole(log)
    assert "read as K" in log.notes[0]


def test_unix_times_that_look_like_dates_and_hours_stay_unix_times(read):
    later = datetime.fromtimestamp(2025010100, UTC) - HOUSE.times[0]
    log = read(wide(lambda t: int((t + later).timestamp())))
    assert log.series["flow"].seconds.tolist() == [2025010100 + 3600 * n for n in range(96)]


def test_two_sensors_of_one_name_are_not_mixed(read):
    both = influx("outdoor") + influx("flow") + influx("flow", "attic", more=-9)
    with pytest.raises(
        InputError, match=r"'flow heating cellar' .* 'flow heating attic' .* differ"
    ):
        read(both)
    assert_whole(read(both, "outdoor", "flow heating cellar"))
    swapped = {"a.csv": wide(), "b.csv": wide(header="time,flow,outdoor")}
    with pytest.raises(InputError, match=r"a\.csv and .*b\.csv differ at the same times"):
        read(swapped)


def test_joined_files_whose_columns_change_are_refused(read):
    with pytest.raises(InputError, match="line 52: the columns change"):
        read(wide(hours=slice(50)) + wide(hours=slice(50, None), header="time,flow,outdoor"))


def test_among_several_files_one_without_rows_is_named_and_passed_over(read):
    log = read({"a.csv": wide(), "b.csv": ["time,outdoor,flow"]})
    assert_whole(log)
    assert "b.csv has no readings" in log.notes[0]


@pytest.mark.parametrize(
    ("header", "row", "good", "bad"),
    [
        ("time,outdoor,flow,outdoor status", "{t},{o},{f},{s}", "No fault", "Sensor fault"),
        ("time,outdoor,flow,outdoor status", "{t},{o},{f},{s}", "Sollwert erreicht", "Störung"),
        ("time,outdoor,quality,flow,quality", "{t},{o},{s},{f},Good", "Good", "Bad_NoComm"),
        ("time,status,outdoor,status,flow", "{t},{s},{o},{{ok}},{f}", "{alarm}", "{down}"),
        ("time,outdoor,flow", "{t},{o} °C {s},{f}", "{ok} @ def", "{overridden}"),
        ("time,point,status,value", "{t},outdoor,{s},{o}\n{t},flow,{{ok}},{f}", "{ok}", "{stale}"),
    ],
)
def test_readings_marked_as_faulty_are_left_out_and_counted(read, header, row, good, bad):
    rows = [
        row.format(t=f"{t:%F %T}", o=0 if n < 30 else o, f=f, s=bad if n < 30 else good)
        for n, (t, o, f, _) in enumerate(HOUSE.rows())
    ]
    log = read([header, *rows])
    assert log.series["outdoor"].values == approx(HOUSE.outdoor[30:])
    assert log.series["flow"].values == approx(HOUSE.flow)
    assert "marked as faulty were left out: 30, from line 2" in log.notes[0]


@pytest.mark.parametrize("header", ["time,point,value", "time,outdoor,flow"])
def test_a_row_on_change_holds_until_the_next_but_not_while_the_logger_is_off(read, header):
    coarse = {"outdoor": HOUSE.outdoor.round(), "flow": (HOUSE.flow / 12).round() * 12}
    forms = {"outdoor": "{},{},", "flow": "{},,{}"}
    if "point" in header:
        forms = {key: f"{{}},{key},{{}}" for key in coarse}
    rows = [
        forms[key].format(HOUSE.times[i], values[i])
        for key, values in coarse.items()
        for i in np.flatnonzero(np.diff(values, prepend=np.nan) != 0)
    ]
    later = forms["flow"].format(HOUSE.times[-1] + timedelta(days=5), 33)
    flow = read([header, *rows, later]).series["flow"]
    assert np.diff(flow.seconds[:-1]).max() > 8 * 3600
    assert flow.at(np.array(SECONDS[:90])) == approx(coarse["flow"][:90])
    assert np.isnan(flow.at(np.array([SECONDS[-1] + 86400])))


def test_a_workbook_that_cannot_be_read_says_why(read, tmp_path, monkeypatch):
    path, wanted = tmp_path / "log.xlsx", {"flow": Wanted(logs.FLOW, "flow")}
    save_workbook(path, {"Log": serial_rows()}, '<dimension ref="A1:XFD9000"/>')
    with pytest.raises(InputError, match="reaches to cell XFD9000"):
        logs.read_log(path, wanted)
    path.write_bytes(path.read_bytes()[:3000])
    with pytest.raises(InputError, match="damaged or locked"):
        logs.read_log(path, wanted)
    monkeypatch.setattr(workbook, "find_spec", lambda name: None)
    with pytest.raises(InputError, match="the `workbooks` extra"):
        logs.read_log(path, wanted)
