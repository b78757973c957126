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


_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"%PDF", b"{\\rtf")
_NOT_TEXT = "this is not text, or it is damaged; save it as UTF-8"


class Encoding(NamedTuple):
    """A codec's name, and whether it had to be guessed between readings that differ."""

    name: str
    guessed: bool = False


class Decoded(NamedTuple):
    """Text, and the code page if it had to be guessed."""

    text: str
    guessed: str | None = None


def decode(data: bytes) -> Decoded:
    """Read UTF-8, UTF-16, UTF-32 or a Windows code page. Raises `InputError`."""
    name, guessed = detect(data)
    try:
        return Decoded(data.decode(name), name if guessed else None)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        message = f"line {line} has a damaged letter; type it again, and save the file as UTF-8"
        raise InputError(message) from None


def detect(start: bytes) -> Encoding:
    """The encoding of a file from its start, which may end within a character."""
    if start.startswith(_SIGNATURES):
        raise InputError("this is a workbook, document or archive; save it as plain text")
    for mark, name in _MARKS:
        if start.startswith(mark):
            return Encoding(name)
    even, odd = start[:200:2].count(0), start[1:200:2].count(0)
    if even + odd > len(start[:200]) // 4:
        return Encoding("utf-16-be" if even > odd else "utf-16-le")
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(start)
    wrong = text.count("\ufffd")
    # A code page hardly ever forms valid UTF-8 by chance: a few wrong bytes are strays.
    if wrong <= len(text) - len(text.encode("ascii", "ignore")) - wrong:
        return Encoding("utf-8")
    return _code_page(start)


def _code_page(data: bytes) -> Encoding:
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
        raise InputError(_NOT_TEXT)
    least = min(misfits for misfits, _ in readings.values())
    best = [page for page, (misfits, _) in readings.items() if misfits == least]
    local = [p for p in best if p in _CITIES and re.search(f"Europe/({_CITIES[p]})".encode(), data)]
    page = (local or best)[0]
    return Encoding(page, least > 0 or len({readings[page][1] for page in best}) > 1)
