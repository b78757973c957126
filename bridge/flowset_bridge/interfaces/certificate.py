"""The page's certificate."""

import ssl

from flowset.core.config.web import Web
from flowset.core.errors import InputError

from ..daemon.adapters.causes import cause


def server_context(config: Web) -> ssl.SSLContext | None:
    """Raises `InputError`."""
    if not config.cert_file:
        return None
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    files = " and ".join(filter(None, (config.cert_file, config.key_file)))
    try:
        # With no password given, OpenSSL would ask for one on the terminal.
        context.load_cert_chain(config.cert_file, config.key_file, password="")
    except ssl.SSLError:
        mend = "give a PEM certificate and its own key, without a passphrase"
        mend += "" if config.key_file else "; a key in a file of its own is web.key_file"
        raise InputError(f"web.cert_file: cannot use {files}; {mend}") from None
    except OSError as error:
        mend = "check the path and its permissions"
        raise InputError(f"web.cert_file: cannot read {files} ({cause(error)}); {mend}") from None
    return context
