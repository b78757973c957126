"""The site file as the commands read it."""

from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

import click

from flowset.core.config import Site, load_site
from flowset.core.errors import InputError

from .daemon.adapters.tls import tls_context
from .interfaces.certificate import server_context

site_argument = click.argument("site_file", metavar="SITE", type=click.Path(path_type=Path))
state_dir_option = click.option(
    "--state-dir",
    metavar="DIR",
    type=click.Path(path_type=Path),
    help="Where settings, timers and the history are kept.  [default: elm.state beside elm.yaml]",
)


def state_folder(site_file: Path, given: Path | None) -> Path:
    return given or site_file.parent / f"{site_file.stem}.state"


def read_site(path: Path) -> Site:
    """Check it with the certificates that it names, whose paths start from its own folder."""
    site = load_site(path)
    if site.web and site.bms and (site.web.host, site.web.port) == (site.bms.host, site.bms.port):
        raise InputError(f"{path}: bms.port: {site.bms.port} is also web.port; change one of them")

    if site.bacnet and not find_spec("bacpypes3"):
        raise InputError(f'{path}: bacnet: its library is missing; run `pip install ".[bacnet]"`')

    def beside(name: str | None) -> str | None:
        return name and str(path.parent / name)

    mqtt, web = site.mqtt, site.web
    try:
        if mqtt:
            mqtt = replace(
                mqtt,
                ca_file=beside(mqtt.ca_file),
                cert_file=beside(mqtt.cert_file),
                key_file=beside(mqtt.key_file),
            )
            tls_context(mqtt)
        if web:
            web = replace(web, cert_file=beside(web.cert_file), key_file=beside(web.key_file))
            server_context(web)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return replace(site, mqtt=mqtt, web=web)
