"""Repairs for entities that cannot take what Flowset asks of them."""

import math
from collections.abc import Iterator

from homeassistant.core import HomeAssistant, callback

from ..const import FlowsetConfigEntry
from ..coordinator import async_listen
from ..core.config import Site
from ..core.config.kinds import Quantity
from ..core.devices.reading import PLAUSIBLE
from ..ports.misfits import misfits, reach
from ..wording.words import Words, plain
from .repairs import async_clear, async_report

_SLACK = 1.0


class OutputRepairs:
    """One for a limit stays until the range or the plant changes, whatever the weather does."""

    def __init__(self, hass: HomeAssistant, entry: FlowsetConfigEntry, words: Words) -> None:
        self._hass, self._entry, self._words = hass, entry, words
        self._site: Site | None = None
        self._beyond: dict[str, float] = {}
        self._shown: dict[str, str] = {}

    @callback
    def async_start(self) -> None:
        self._entry.async_on_unload(async_listen(self._hass, self._entry, self._update))

    @callback
    def _update(self) -> None:
        hass, entry, words = self._hass, self._entry, self._words
        if (site := entry.runtime_data.site) is not self._site:
            self._site, self._beyond = site, {}
        found = dict(self._clamped(site))
        for entity_id, why in misfits(hass, site):
            found[entity_id] = words.exception(why, entity=words.entity(entity_id))
        for entity_id in self._shown.keys() - found.keys():
            async_clear(hass, entry, f"misfit:{entity_id}")
        for entity_id, problem in found.items() - self._shown.items():
            texts = {"plant": words.part("", entry.title), "problem": plain(problem)}
            async_report(hass, entry, f"misfit:{entity_id}", "misfit", texts)
        self._shown = found

    def _clamped(self, site: Site) -> Iterator[tuple[str, str]]:
        runtime, words = self._entry.runtime_data, self._words
        # Asked for these, a boiler is only meant to be off.
        off = {b.flow_setpoint: max(b.min_flow, b.off_setpoint) for b in site.boilers.values()}
        for reference, asked in runtime.outputs.items() if runtime.values["control"] else ():
            point, quantity = site.point(reference), site.uses[reference].quantity
            limits = None if quantity is Quantity.SWITCH else reach(self._hass, point, quantity)
            if not (point and point.entity and limits):
                continue
            low, high = limits.low - _SLACK, limits.high + _SLACK
            asked = min(asked, math.inf if point.max is None else point.max)
            asked = max(asked, -math.inf if point.min is None else point.min)
            if not low <= self._beyond.get(reference, low) <= high:
                asked = self._beyond[reference]
            elif low <= asked <= high or asked <= off.get(reference, -math.inf):
                continue
            self._beyond[reference], unit = asked, PLAUSIBLE[quantity].unit
            limit = words.reading(limits.high if asked > high else limits.low, unit)
            names = {"entity": words.entity(point.entity), "asked": words.reading(asked, unit)}
            yield point.entity, words.exception("clamped", limit=limit, **names)
