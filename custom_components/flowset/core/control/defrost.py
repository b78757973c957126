"""A defrost chills the water and warms the unit's outdoor sensor, and is news of neither."""

from dataclasses import dataclass, field, replace

from ..config.site import Site
from .memory import Kept
from .moment import MINUTE, Moment

_RECOVERY_S = 8 * MINUTE
# Several units may defrost in turn without a break, and a point may stick. So readings are held for
# no longer than the first of these, and then count for the second.
_LONGEST_S, _BREAK_S = 30 * MINUTE, 30 * MINUTE


@dataclass
class Defrost:
    site: Site
    began_at: Kept[float | None] = None
    seen_at: Kept[float | None] = None
    before: Kept[dict[str, float]] = field(default_factory=dict)

    def sensed(self, now: Moment) -> Moment:
        """While it lasts, the weather stands as it was, and no water reads cooler than it did."""
        site = self.site
        points = [boiler.defrost for boiler in site.boilers.values() if boiler.defrost]
        if not points:
            return now
        if any(map(now.switch, points)):
            self.seen_at = now.clock
        if now.since(self.seen_at) > _RECOVERY_S:
            self.began_at = None
        elif self.began_at is None:
            self.began_at = now.clock
        water = [p for b in site.boilers.values() if b.defrost for p in (b.flow, b.return_)]
        water += [site.cascade.flow_sensor, *(c.flow_sensor for c in site.circuits.values())]
        read = {
            p: t for p in (*water, *site.outdoor.sensor) if p and (t := now.number(p)) is not None
        }
        if self.began_at is None or now.since(self.began_at) % (_LONGEST_S + _BREAK_S) > _LONGEST_S:
            self.before = read
            return now
        held = {
            point: max(was, read[point]) if point in water else was
            for point, was in self.before.items()
            if point in read
        }
        return replace(now, values={**now.values, **held}, defrosting=True)
