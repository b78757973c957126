"""The core's runtime takes a coordinator's place. A change of the plant replaces it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util.signal_type import SignalType, SignalTypeFormat

from .const import DOMAIN, FlowsetConfigEntry
from .core.errors import SettingError
from .wording.causes import recognise

ORIGIN = "Home Assistant"
REPLACED: SignalType[FlowsetConfigEntry] = SignalType(f"{DOMAIN}_replaced")
# For an entry's id: what has become of an alarm, and the alarm in words.
ALARM_NEWS: SignalTypeFormat[str, dict[str, str]] = SignalTypeFormat(f"{DOMAIN}_alarm_{{}}")


@callback
def async_listen(
    hass: HomeAssistant, entry: FlowsetConfigEntry, listener: Callable[[], None]
) -> CALLBACK_TYPE:
    """Call back when a value changes, and when the runtime has been replaced."""
    unlisten = entry.runtime_data.add_listener(listener)

    @callback
    def on_replaced(replaced: FlowsetConfigEntry) -> None:
        nonlocal unlisten
        if replaced is entry:
            unlisten()
            unlisten = entry.runtime_data.add_listener(listener)
            listener()

    disconnect = async_dispatcher_connect(hass, REPLACED, on_replaced)

    @callback
    def end() -> None:
        disconnect()
        unlisten()

    return end


@contextmanager
def refusals(key: str) -> Iterator[None]:
    """Turn the core's refusal of a setting or an output into a translated error."""
    try:
        yield
    except SettingError as error:
        why = str(error).removeprefix(f"{key}: ")
        name, values = recognise(why) or ("refused", {"why": why})
        raise ServiceValidationError(
            translation_domain=DOMAIN, translation_key=name, translation_placeholders=values
        ) from error


async def async_set(entry: FlowsetConfigEntry, key: str, value: Any) -> None:
    with refusals(key):
        await entry.runtime_data.set(key, value, ORIGIN)
