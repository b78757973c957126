"""A defrost chills the water and warms the unit's outdoor sensor, and is news of neither."""

from dataclasses import dataclass, field, replace

from ..config.site import Site
from .memory import Kept
from .moment import MINUTE, Moment

_RECOVERY_S = 8 * MINUTE
# A point that stays on for longer is wrong, or the unit is.
_LONGEST_S = 20 * MINUTE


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
        if not any(map(now.switch, points)):
            self.began_at = None
        elif self.began_at is None:
            self.began_at = now.clock
        if now.since(self.began_at) < _LONGEST_S:
            self.seen_at = now.clock
        water = [p for boiler in site.boilers.values() for p in (boiler.flow, boiler.return_)]
        water += [site.cascade.flow_sensor, *(c.flow_sensor for c in site.circuits.values())]
        read = {
            p: t for p in (*water, *site.outdoor.sensor) if p and (t := now.number(p)) is not None
        }
        if now.since(self.seen_at) > _RECOVERY_S:
            self.before = read
            return now
        held = {
            point: max(was, read[point]) if point in water else was
            for point, was in self.before.items()
            if point in read
        }
        return replace(now, values={**now.values, **held}, defrosting=True)
