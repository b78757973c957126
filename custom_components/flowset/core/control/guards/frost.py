"""Frost protection of a circuit's rooms and pipes."""

from dataclasses import dataclass

from ...config.curves import Curve
from ...config.site import Protection
from ..memory import Kept
from ..outdoor import Outdoor

_ROOM_DIFFERENTIAL = 1.0
_FLOW_DIFFERENTIAL = 10.0
_FREEZING_FLOW = 5.0
# Enough to lift a room out of danger even where the curve is flat or the weather mild.
_LEAST_ROOM_FLOW = 30.0
_ROOM_MARGIN = 4.0


@dataclass
class Frost:
    room: Kept[bool] = False
    pipes: Kept[bool] = False

    def request(
        self,
        limits: Protection,
        curve: Curve,
        outdoor: Outdoor,
        *,
        room: float | None,
        flow: float | None,
        unwatched: bool,
    ) -> float | None:
        """The flow temperature that keeps the frost out, or None if no heat is needed.

        An `unwatched` circuit asks for nothing, and has no room reading to be trusted.
        """
        self.room = room is not None and room < limits.frost_room + _ROOM_DIFFERENTIAL * self.room

        least = limits.frost_flow if outdoor.frost else _FREEZING_FLOW
        if outdoor.frost and unwatched:
            # Once the water has cooled to the curve for the frost target, it is held there.
            wanted = max(curve.flow(limits.frost_room, outdoor.effective) or 0.0, least + 5)
            self.pipes |= flow is None or flow < wanted
        else:
            wanted = least + _FLOW_DIFFERENTIAL + 2
            self.pipes = flow is not None and flow < least + _FLOW_DIFFERENTIAL * self.pipes

        if self.room:
            needed = curve.flow(limits.frost_room + _ROOM_MARGIN, outdoor.effective) or 0.0
            return max(needed, _LEAST_ROOM_FLOW)
        return wanted if self.pipes else None
