"""The site file as the commands read it."""

from dataclasses import replace
from pathlib import Path

import click

from flowset.core.config import Site, load_site
from flowset.core.errors import InputError

from .daemon.adapters.tls import tls_context

site_argument = click.argument("site_file", metavar="SITE", type=click.Path(path_type=Path))


def read_site(path: Path) -> Site:
    """Check it with the certificates that it names, whose paths start from its own folder."""
    site = load_site(path)
    if site.web and site.bms and (site.web.host, site.web.port) == (site.bms.host, site.bms.port):
        raise InputError(f"{path}: bms.port: {site.bms.port} is also web.port; change one of them")
    if not (mqtt := site.mqtt):
        return site

    def beside(name: str | None) -> str | None:
        return name and str(path.parent / name)

    mqtt = replace(
        mqtt,
        ca_file=beside(mqtt.ca_file),
        cert_file=beside(mqtt.cert_file),
        key_file=beside(mqtt.key_file),
    )
    try:
        tls_context(mqtt)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return replace(site, mqtt=mqtt)
