"""How a command reaches the daemon that runs on this computer."""

import json
import ssl
from contextlib import closing
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from typing import Any
from urllib.parse import quote

from flowset.core.config.web import Web
from flowset.core.errors import InputError

from ...daemon.adapters.causes import cause

AGENT = "flowset"
_ANSWER_S = 10.0
_ANY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}


def ask(config: Web, method: str, path: str, body: object = None) -> Any:
    """The daemon's answer. Raises `InputError`."""
    headers = {"User-Agent": AGENT}
    headers |= {"Authorization": f"Bearer {config.token}"} if config.token else {}
    try:
        with closing(_connection(config)) as connection:
            text = None if body is None else json.dumps(body)
            connection.request(method, quote(path), text, headers)
            response = connection.getresponse()
            answer = json.load(response)
            if response.status != 200:
                raise InputError(answer["error"])
            return answer
    except InputError:
        raise
    except (OSError, HTTPException, ValueError, LookupError, TypeError) as error:
        why = cause(error) if isinstance(error, OSError) else "something else does"
        raise InputError(
            f"no Flowset answers at {config.host}:{config.port} ({why}); "
            "start `flowset run` with this site file, or reload it"
        ) from None


def _connection(config: Web) -> HTTPConnection:
    host = _ANY_ADDRESS.get(config.host, config.host)
    if not config.cert_file:
        return HTTPConnection(host, config.port, timeout=_ANSWER_S)
    # The certificate names the bridge as browsers know it, so it is compared, and not its name.
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname = False
    context.verify_flags |= ssl.VERIFY_X509_PARTIAL_CHAIN
    context.load_verify_locations(config.cert_file)
    return HTTPSConnection(host, config.port, timeout=_ANSWER_S, context=context)
