"""The TLS settings of the connections that the daemon makes."""

import re
import ssl
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from flowset.core.config.mqtt import Mqtt
from flowset.core.errors import InputError

from .causes import cause

# How OpenSSL names the authorities in a folder, by the hash of their subjects.
_HASHED = re.compile(r"[0-9a-f]{8}\.\d+")


def checking(ca_file: str | None = None) -> ssl.SSLContext:
    """Checks a server against this authority, or the system's. It blocks."""
    context = ssl.create_default_context(cafile=ca_file, capath=None if ca_file else _folder())
    # Python 3.13 turns this on, and it refuses the private authorities that most guides make.
    context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    return context


def _folder() -> str | None:
    """The system's folder of authorities, if its bundle has no others.

    A bundle is loaded whole, into 2 MB. From a folder comes only the one that a server names.
    """
    paths = ssl.get_default_verify_paths()
    with suppress(OSError):
        if paths.cafile and paths.capath:
            files = (each for each in Path(paths.capath).iterdir() if _HASHED.fullmatch(each.name))
            filed = {mark for file in files if file.exists() for mark in _certificates(file)}
            if filed.issuperset(_certificates(Path(paths.cafile))):
                return paths.capath
    return None


def _certificates(path: Path) -> Iterator[int]:
    """A hash of each block of a PEM file."""
    block = b""
    with path.open("rb") as lines:
        for line in map(bytes.strip, lines):
            block = line if line.startswith(b"-----BEGIN") else block + line
            if line.startswith(b"-----END"):
                yield hash(block)


def tls_context(config: Mqtt) -> ssl.SSLContext | None:
    """The broker's certificate and name are always checked. Raises `InputError`."""
    if not config.secure:
        return None
    with _reading("ca_file", config.ca_file, "a certificate in PEM form"):
        context = checking(config.ca_file)
    if config.cert_file:
        files = " and ".join(filter(None, (config.cert_file, config.key_file)))
        with _reading("cert_file", files, "a PEM certificate and its key, without a passphrase"):
            # With no password given, OpenSSL would ask for one on the terminal.
            context.load_cert_chain(config.cert_file, config.key_file, password="")
    return context


@contextmanager
def _reading(key: str, files: str | None, expected: str) -> Iterator[None]:
    try:
        yield
    except ssl.SSLError:
        raise InputError(f"mqtt.{key}: cannot use {files}; give {expected}") from None
    except OSError as error:
        raise InputError(
            f"mqtt.{key}: cannot read {files} ({cause(error)}); check the path and its permissions"
        ) from None
