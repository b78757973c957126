"""A real Home Assistant from .venvs/hass, with the integration's folder copied in.

    with private_network(), RealHass(tmp_path) as hass, hass.page() as page:
        hass.add_plant(site_mapping)
        page.goto(f"{hass.url}/config/integrations")

Home Assistant looks for the internet and sends multicast, so a test starts it, and all that talks
to it, inside `private_network()`. Any number of those can exist side by side.
"""

import asyncio
import ctypes
import json
import os
import re
import shutil
import subprocess
import time
import urllib.error
import urllib.parse
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

import aiohttp

from .waiting import wait_for

ROOT = Path(__file__).parents[2]
PYTHON = ROOT / ".venvs/hass/bin/python"
USERNAME = PASSWORD = "demo"

_CLONE_NEWNET = 0x40000000
_CONFIGURATION = """\
homeassistant:
  name: Home
  latitude: 50
  longitude: 15
  country: CZ
  time_zone: {time_zone}
  unit_system: {unit_system}
  language: {language}
{core}
frontend:
config:
history:
usb:
"""


@contextmanager
def private_network():
    """This thread, and the threads and processes that it starts meanwhile, see only loopback."""
    libc = ctypes.CDLL(None, use_errno=True)
    with Path("/proc/thread-self/ns/net").open("rb") as outside:
        # Entering the network that we are in shows that the way back will be open.
        if libc.setns(outside.fileno(), _CLONE_NEWNET) or libc.unshare(_CLONE_NEWNET):
            mend = "run the tests as root, or under `unshare -rn`"
            raise OSError(ctypes.get_errno(), f"cannot make a private network; {mend}")
        try:
            ip = shutil.which(
                "ip", path=os.pathsep.join([os.environ["PATH"], "/usr/sbin", "/sbin"])
            )
            subprocess.run([ip, "link", "set", "lo", "up", "multicast", "on"], check=True)
            subprocess.run([ip, "route", "add", "224.0.0.0/4", "dev", "lo"], check=True)
            yield
        finally:
            libc.setns(outside.fileno(), _CLONE_NEWNET)


class RealHass:
    """Started and onboarded on entry. `yaml` is added to configuration.yaml, `core` to its head."""

    def __init__(
        self,
        folder,
        *,
        port=8123,
        language="en",
        unit_system="metric",
        time_zone="Europe/Prague",
        yaml="",
        core="",
    ):
        self.folder, self.url = Path(folder) / "config", f"http://127.0.0.1:{port}"
        self.language, self.tokens, self.process = language, None, None
        self._opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        shutil.copytree(
            ROOT / "custom_components/flowset",
            self.folder / "custom_components/flowset",
            ignore=shutil.ignore_patterns("__pycache__"),
        )
        text = _CONFIGURATION.format(
            time_zone=time_zone, unit_system=unit_system, language=language, core=core
        )
        (self.folder / "configuration.yaml").write_text(text + yaml)
        # Given in YAML, this would have to be confirmed in a dialog.
        http = {"server_host": ["127.0.0.1"], "server_port": port}
        self._store("http", 1, http)
        # Done already, these steps would add integrations that call the internet.
        self._store("onboarding", 4, {"done": ["core_config", "analytics", "integration"]})

    def _store(self, key, version, data):
        (self.folder / ".storage").mkdir(exist_ok=True)
        stored = {"version": version, "key": key, "data": data}
        (self.folder / ".storage" / key).write_text(json.dumps(stored))

    def __enter__(self):
        try:
            self.start()
        except BaseException:
            self.stop()
            raise
        return self

    def __exit__(self, *_):
        self.stop()

    def start(self):
        assert PYTHON.exists(), "This needs .venvs/hass; `scripts/test browser` makes it."
        with (self.folder / "output.log").open("ab") as output:
            command = [PYTHON, "-P", "-m", "homeassistant", "-c", self.folder, "--skip-pip"]
            self.process = subprocess.Popen(
                command, stdout=output, stderr=output, start_new_session=True
            )
        if self.tokens is None:
            wait_for(lambda: self._answers("/api/onboarding"), self.log, 180)
            self._onboard()
        wait_for(
            lambda: (self._answers("/api/config") or {}).get("state") == "RUNNING", self.log, 180
        )

    def stop(self):
        """A clean shutdown."""
        if self.process:
            self.process.terminate()
            with suppress(subprocess.TimeoutExpired):
                self.process.wait(60)
            self.process.kill()
            self.process.wait()

    def _answers(self, path):
        assert self.process.poll() is None, self.log()
        with suppress(OSError, AssertionError):
            return self.api(path)
        return None

    def _onboard(self):
        client = {"client_id": f"{self.url}/"}
        user = {"name": "Demo", "username": USERNAME, "password": PASSWORD}
        made = self.api("/api/onboarding/users", user | client | {"language": self.language})
        form = client | {"grant_type": "authorization_code", "code": made["auth_code"]}
        with self._opener.open(
            f"{self.url}/auth/token", urllib.parse.urlencode(form).encode()
        ) as reply:
            self.tokens = json.load(reply)

    def api(self, path, body=None, method=None):
        """The REST API: a POST if there is a body."""
        headers = {"Content-Type": "application/json"}
        if self.tokens:
            headers["Authorization"] = f"Bearer {self.tokens['access_token']}"
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(self.url + path, data, headers, method=method)
        try:
            with self._opener.open(request, timeout=90) as reply:
                return json.load(reply)
        except urllib.error.HTTPError as error:
            raise AssertionError(f"{path}: {error.code} {error.read().decode()}") from None

    def ws(self, type, **fields):
        """The result of one websocket command."""

        async def ask():
            async with (
                aiohttp.ClientSession() as session,
                session.ws_connect(f"{self.url}/api/websocket", max_msg_size=0) as socket,
            ):
                await socket.receive_json()
                await socket.send_json(
                    {"type": "auth", "access_token": self.tokens["access_token"]}
                )
                await socket.receive_json()
                await socket.send_json({"id": 1, "type": type, **fields})
                return await socket.receive_json()

        with ThreadPoolExecutor(1) as pool:  # Playwright keeps a loop running in this thread
            reply = pool.submit(asyncio.run, ask()).result()
        assert reply["success"], reply
        return reply["result"]

    def states(self):
        return {state["entity_id"]: state for state in self.api("/api/states")}

    def call(self, action, **data):
        return self.api(f"/api/services/{action.replace('.', '/')}", data)

    def _flow(self, domain, *answers):
        flows = "/api/config/config_entries/flow"
        step = self.api(flows, {"handler": domain})
        for answer in answers:
            step = self.api(f"{flows}/{step['flow_id']}", answer)
            assert not step.get("errors"), (step["errors"], step["description_placeholders"])
        assert step["type"] == "create_entry", step
        return step["result"]["entry_id"]

    def add_mqtt(self, port):
        """Connect Home Assistant to a broker on loopback."""
        other = {"set_client_cert": False, "set_ca_cert": "off", "transport": "tcp"}
        return self._flow("mqtt", {"broker": "127.0.0.1", "port": port, "other_settings": other})

    def add_plant(self, site):
        """Import a site's mapping, as a user would its file. Returns the entry's id."""
        return self._flow("flowset", {"boiler": "site_file"}, {"text": json.dumps(site)}, {})

    def log(self):
        return re.sub(
            r"\x1b\[[\d;]*m", "", (self.folder / "output.log").read_text(errors="replace")
        )

    def complaints(self):
        """Warnings and errors from or about Flowset, bar the one that every custom one gets."""
        records = re.split(r"(?m)^(?=\d{4}-\d\d-\d\d \d\d:)", self.log().replace(str(ROOT), ""))
        return [
            record
            for record in records
            if re.match(r"\S+ \S+ (WARNING|ERROR|CRITICAL)", record)
            and "flowset" in record.lower()
            and "has not been tested by Home Assistant" not in record
        ]

    @contextmanager
    def page(self, width=1280, height=900, **context):
        """A logged-in page. `context` goes to Playwright's `new_context`, as `color_scheme`."""
        from .browser import chromium  # the demo runs without Playwright

        tokens = self.tokens | {
            "hassUrl": self.url,
            "clientId": f"{self.url}/",
            "expires": (time.time() + self.tokens["expires_in"]) * 1000,
        }
        stored = {"hassTokens": tokens, "selectedLanguage": self.language}
        items = [{"name": name, "value": json.dumps(value)} for name, value in stored.items()]
        with chromium() as browser:
            page = browser.new_context(
                viewport={"width": width, "height": height},
                storage_state={"origins": [{"origin": self.url, "localStorage": items}]},
                service_workers="block",
                **context,
            ).new_page()
            page.set_default_timeout(60_000)
            yield page
