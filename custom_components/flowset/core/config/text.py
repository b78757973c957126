"""Bytes to text, however the file was saved."""

import codecs
import re
from typing import NamedTuple

from ..errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Each Windows code page with the alphabets of its languages. Text that is read with the right one
# keeps to a single alphabet; statistical detectors need far more text than a site file has.
_ALPHABETS = {
    "cp1252": (
        "äöüßé",
        "àâæçéèêëîïôœùûüÿ",
        "áéíñóúü",
        "àèéìòù",
        "áâãàçéêíóôõú",
        "æøåé",
        "åäöé",
    ),
    "cp1250": ("áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
    "cp1251": ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"),
}
# A time zone in the text tells where it was written.
_CITIES = {
    "cp1250": "Prague|Bratislava|Warsaw|Budapest|Ljubljana|Zagreb|Sarajevo|Belgrade|Bucharest",
    "cp1251": "Moscow|Kyiv|Kiev|Minsk|Sofia",
    "cp1257": "Vilnius|Riga|Tallinn",
}


class Decoded(NamedTuple):
    """Text, and the code page if it had to be guessed between readings that differ."""

    text: str
    guessed: str | None = None


def decode(data: bytes) -> Decoded:
    """Read UTF-8, UTF-16, UTF-32 or a Windows code page. Raises `InputError`."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:200]:
        encoding = "utf-16-be" if data[:200:2].count(0) > data[1:200:2].count(0) else "utf-16-le"
    try:
        return Decoded(data.decode(encoding or "utf-8"))
    except UnicodeDecodeError:
        if encoding is None and (decoded := _code_page(data)):
            return decoded
    raise InputError("this is not text, or it is damaged; save it as UTF-8")


def _code_page(data: bytes) -> Decoded | None:
    words = b" ".join(set(re.findall(rb"[A-Za-z]?[\x80-\xff]+[A-Za-z]?", data[:1_000_000])))
    readings = {}
    for page, alphabets in _ALPHABETS.items():
        try:
            reading = words.decode(page)
        except UnicodeDecodeError:
            continue
        letters = {c.lower() for c in reading if not c.isascii() and c not in "°²·–—‘’“”„…€\xa0"}
        misfits = min(len(letters - set(alphabet)) for alphabet in alphabets)
        if page == "cp1251" and re.search("[A-Za-z][А-я]|[А-я][A-Za-z]", reading):
            misfits += len(letters)
        readings[page] = (misfits, reading)
    if not readings:
        return None
    least = min(misfits for misfits, _ in readings.values())
    best = [page for page, (misfits, _) in readings.items() if misfits == least]
    local = [p for p in best if p in _CITIES and re.search(f"Europe/({_CITIES[p]})".encode(), data)]
    page = (local or best)[0]
    doubtful = len({readings[page][1] for page in best}) > 1
    return Decoded(data.decode(page, errors="replace"), page if doubtful else None)
