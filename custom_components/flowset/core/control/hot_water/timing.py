"""Moves the tank's charges to cheap hours, and tells the rooms' plans when they will be."""

from dataclasses import dataclass, field

import numpy as np

from ...config.circuit import Mode
from ...config.hot_water import HotWater
from ..memory import Kept, fingerprint
from ..model.draws import Draws
from ..model.grid import QUARTER_S
from ..moment import HOUR, Moment
from ..plan.offer import Offer
from ..plan.tank import Range, hours_from, plan_charges

# A plan lets the tank's sensor fall no lower than this while hot water is wanted.
TAP_WARM = 40.0
# Many units begin no charge until the tank is this far below their setpoint.
_RESTART = 5.0
_REPLAN_S = 2 * QUARTER_S


@dataclass
class Timing:
    """Without `active`, the tank's thermostat decides, and the charges are only expected."""

    # The hottest that the sources can make the tank.
    reach: float
    draws: Kept[Draws] = field(default_factory=Draws)
    active: Kept[bool] = False
    surplus: Kept[bool] = False
    # The timestamps at which each charge begins and ends.
    starts: Kept[list[float]] = field(default_factory=list)
    ends: Kept[list[float]] = field(default_factory=list)
    # What to charge to next, whether to begin now, and below what to begin whatever the price.
    goal: Kept[float] = 0.0
    due: Kept[bool] = False
    reserve: Kept[float] = 0.0

    # A fingerprint of what was planned for.
    basis: Kept[int] = 0

    _config: HotWater | None = None
    _settings: int = 0

    def drop(self) -> None:
        self.basis, self.active, self.due, self.starts, self.ends = 0, False, False, [], []

    def step(self, now: Moment, config: HotWater, offer: Offer, tank: float, rate: float) -> None:
        """`rate` is a charge's, in kelvins an hour."""
        outlook = offer.outlook
        if config is not self._config:
            self._config, self._settings = config, fingerprint(config)
        half_hour = outlook.start // _REPLAN_S
        basis = fingerprint(half_hour, self._settings, offer.surplus, offer.source, outlook.told)
        if basis == self.basis:
            return
        self.basis, self.surplus = basis, offer.surplus
        self.active = config.charge_ahead and config.mode is not Mode.REDUCED and offer.varies()
        if not (self.active or offer.heat_pump):
            self.starts, self.ends, self.due = [], [], False
            return
        span = self._range(config, offer)
        falls = self.draws.ahead(outlook.minutes[hours_from(outlook.start)])
        charges = plan_charges(offer, tank, span, falls)
        self.starts = [outlook.start + QUARTER_S * charge.quarters for charge in charges]
        self.ends = [
            at + HOUR * (c.goal - c.start) / rate
            for at, c in zip(self.starts, charges, strict=True)
        ]
        begins = self.active and bool(charges) and charges[0].quarters == 0
        self.goal, self.reserve = charges[0].goal if begins else config.target, span.reserve.item(0)
        self.due = begins and tank >= self.reserve

    def _range(self, config: HotWater, offer: Offer) -> Range:
        reduced, usual = min(config.reduced, config.target), config.target - config.differential
        wanted = offer.outlook.scheduled(config.schedule if config.mode is Mode.AUTO else None)
        wanted = (wanted * (config.mode is not Mode.REDUCED))[
            hours_from(offer.outlook.start)[:, None] + np.arange(4)
        ]
        low = reduced - config.differential
        if not self.active:
            reserve = np.where(wanted[:, 0], usual, low)
            return Range(reserve, -np.inf, config.target, config.target)
        reserve = np.where(wanted.any(axis=1), min(max(reduced, TAP_WARM), usual), low)
        top = max(min(config.target + config.store_rise, self.reach), config.target)
        return Range(reserve, top - _RESTART, config.target, top)
