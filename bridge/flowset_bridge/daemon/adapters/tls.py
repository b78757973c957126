"""The TLS settings of the connections that the daemon makes."""

import ssl
from collections.abc import Iterator
from contextlib import contextmanager

from flowset.core.config.mqtt import Mqtt
from flowset.core.errors import InputError

from .causes import cause


def checking(ca_file: str | None = None) -> ssl.SSLContext:
    """Checks a server against this authority, or the system's. It blocks."""
    context = ssl.create_default_context(cafile=ca_file)
    # Python 3.13 turns this on, and it refuses the private authorities that most guides make.
    context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    return context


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
