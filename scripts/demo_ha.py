"""A throw-away Home Assistant on loopback that controls a simulated plant. Run scripts/demo-ha."""

import signal
import socket
import tempfile
from contextlib import suppress

import click

from flowset_bridge.simulator import Model, weather
from flowset_bridge.simulator.examples import example_mapping
from tests.support.real_hass import PASSWORD, USERNAME, RealHass
from tests.support.served_plant import served_plant
from tests.support.waiting import free_port

USUAL_PORT = 8123
DASHBOARD = "flowset-demo"
NO_LOGIN = """\
  auth_providers:
    - {type: trusted_networks, trusted_networks: [127.0.0.1], allow_bypass_login: true}
    - {type: homeassistant}
"""


def _port():
    with socket.socket() as probe:
        return free_port() if probe.connect_ex(("127.0.0.1", USUAL_PORT)) == 0 else USUAL_PORT


def _add_dashboard(hass):
    hass.ws("lovelace/dashboards/create", url_path=DASHBOARD, title="Heating", icon="mdi:radiator")
    view = {"type": "panel", "cards": [{"type": "custom:flowset-card"}]}
    hass.ws("lovelace/config/save", url_path=DASHBOARD, config={"views": [view]})


@click.command()
@click.argument("plant", default="house", type=click.Choice(["flat", "house", "block"]))
def main(plant):
    """Start Home Assistant with a simulated plant, until Ctrl-C. Nothing is kept."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    click.echo("Starting Home Assistant; the first start takes a minute or two.")
    cold_day = weather.steady(-2, swing=6, sun=100)
    with (
        suppress(KeyboardInterrupt),
        tempfile.TemporaryDirectory(prefix="flowset-demo-") as folder,
        served_plant(example_mapping(plant), Model(), cold_day) as served,
        RealHass(folder, port=_port(), core=NO_LOGIN) as hass,
    ):
        hass.add_plant(served.mapping)
        _add_dashboard(hass)
        click.echo(f"The heating:  {hass.url}/{DASHBOARD}")
        click.echo(f"Its settings: {hass.url}/config/integrations/integration/flowset")
        click.echo(
            f"If asked, log in as {USERNAME} with password {PASSWORD}. Ctrl-C ends the demo."
        )
        hass.process.wait()


if __name__ == "__main__":
    main(prog_name="scripts/demo-ha")
