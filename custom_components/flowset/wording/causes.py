"""The core speaks English. These are its messages that have a translation, by that one's name.

`{_}` stands for a part that the translation leaves out.
"""

import re
from collections.abc import Iterator
from functools import cache

CAUSES = {
    # Settings and actions
    "out_of_range": "{value} is out of range; use {low} to {high}",
    "not_a_number": "expected a number, not {value}",
    "not_a_flag": "expected true or false, not {value}",
    "not_to_come": "{_} is past, or over ten years away; give a later date or off",
    "charge_never_ends": "must be below charge_flow ({flow}), or a charge never ends",
    "no_constant": "there is no measured constant to adopt; run the two-step test first",
    "stopping": "Flowset is stopping; try again when it is back",
    "starting": "Flowset is still starting; try again in a moment",
    "control_off": "control is off, so nothing is written; turn it on first",
    "control_failed": "control has failed, and so have its guards; see the log",
    "not_driven": "Flowset does not drive it at present",
    # Forms
    "not_times": 'expected times such as "06:00-08:00", not {value}',
    "no_length": '{value} has no length; for the whole day use "00:00-24:00"',
    "not_days": "unknown days; use daily, one of mon to sun, or a range like mon-fri",
    "not_a_time_zone": "{value} is not a time zone; {_}",
    "port_in_host": "give only the name or address here, and the port under `port`",
    "above_max_flow": "is above {_}; lower it",
    "below_max_flow": "must be above max_flow{_}",
    "design_flow": "must be above design_room ({_}); raise it",
    "design_return": "must lie between design_room ({_}) and design_flow ({_})",
    "mixer_sensor": "a mixed circuit needs a sensor after its valve; add one",
    "mixer_outputs": "give either `position`, or both `open` and `close`",
    "surplus_sources": "give either `switch` or `power`",
    "setpoint_and_offset": "give this or `flow_setpoint`, not both",
    "needs_return": "needs a `return` point; add one",
    "needs_tank_sensor": "`{_}` needs a tank sensor",
    "already_driven": "'{_}' is already driven by {_}; name another point",
    "nothing_charges": "nothing can charge the tank; {_}",
    "actuator_sensor": "an `actuator` needs a room sensor; add one",
    "silent_room": "nothing tells whether this room needs heat; {_}",
    "below_start": "must be below start_difference ({_}); lower it",
    "whole_days": "give whole days, such as 1d or 14d",
    "needs_volume": "`draws_kw` needs the tank's volume",
    "exchanger_alone": "this is the tank side's pump; {_}",
    "no_hot_water": "there is no `hot_water` section; add one",
    "for_every_boiler": "give it for every boiler, or for none",
    "loss_and_output": "heat_loss and rated_output go together; {_}",
    "loss_out_of_scale": "must be 0.1 to 3 times rated_output; {_}",
    "not_a_table": "expected 2 to 100 points, outdoor: flow, {_}",
    "given_twice": "outdoor {_} is given twice; remove one",
    "table_rises": "the flow rises from {_}; write each point as outdoor: flow",
    "three_numbers": "expected three numbers; {_}",
    "curve_rises": "the flow must fall as it gets warmer; {_}",
    "flow_at_zero": "the flow at 0 °C must be 20 to 95; {_}",
    "two_readings": "{value} can be read two ways; write it without the comma",
    "not_whole": "expected a whole number, not {value}",
    "too_long": "expected 1 to {most} characters",
    "not_a_currency": "expected a currency's code such as EUR, not {value}",
    "not_a_topic": "{value} cannot be a topic; {_}",
    "broadcast": "0 addresses every device on a serial line; {_}",
    "shared_port": "shares its port with '{device}'; {_}",
    "same_address": "'{_}' writes to {_} too; check the address and the unit",
    "too_narrow": "holds at most {most} °C, not {needed}; {_}",
    "no_address": "the point has no address; {_}",
    "two_addresses": "cannot stand beside `{_}`; keep one",
    "wears_out": "would wear out a stored point",
    # A plant that has lost a part
    "no_point": "there is no point '{point}'; {_}",
    "no_device": "there is no device '{device}'; {_}",
    "no_profile": "there is no profile {profile}; {_}",
    "no_boiler": "there is no boiler; add one",
    "nothing_drives": "nothing drives this boiler; {_}",
    "nothing_to_heat": "there is nothing to heat; add a circuit or `hot_water`",
    "none_for_heating": "no boiler serves the heating; set `serves: both` on one",
    "none_for_hot_water": "no boiler serves hot water; set `serves: both` on one",
    # Warnings
    "too_hot": "gets {_} water, which is too hot for it; it needs a mixer",
    "boiler_too_hot": "is below a boiler's min_flow; it needs a mixer",
    "no_pump": "has no `pump`, so it cannot be stopped for a charge",
    "tank_out_of_reach": "the boilers bring the tank to {most} °C at most, too low for {_}",
    "same_sensor": "reads the same sensor as {_}; check the point and its address",
    "manuals_number": "{address} looks like a manual's number; {_} is usually `{wire}`",
    "unsigned": "is unsigned, so it cannot show frost; give `type: {type}`",
    "not_fail_safe": "cannot fail safe. If Flowset falls silent: {_}",
    "diverter_priority": "{_} suits a zone valve; a diverter valve cuts off the heating, {_}",
    "curly_quotes": "its curly quotes count as part of it; {_}",
    "invisible": "holds an invisible character or a long dash, {_}",
    "space_in_topic": "has a space beside a /, {_}",
    "multiplies": "multiplies the register by {factor}; to divide it, write {inverse}",
    # Why there is no reading
    "no_value": "the entity has no value",
    "unheard": "nothing has been read yet",
    "too_old": "the last value is older than max_age",
    "implausible": "{value} is not plausible",
    "not_a_value": "{value} is not a value",
    "empty_answer": "its answer is empty",
    "ran_out": "the series ran out at {time}",
    "no_list": "{_}it has no list of times and values in a known shape",
    "no_value_code": "the device sends its no-value code",
    "no_answer": "the device does not answer ({detail})",
    "refuses_address": "the device refuses the address ({detail})",
    "silent": "no answer from {link}",
    "no_connection": "could not connect to {link}",
    "no_serial_port": "could not open serial port {link}",
    "link_in_use": "{link} is in use with other link settings",
    "garbled": "the answer is garbled; {_}",
}


def _pieces(template: str) -> Iterator[str]:
    for number, piece in enumerate(re.split(r"\{(\w+)\}", template)):
        yield (
            re.escape(piece) if number % 2 == 0 else ".+?" if piece == "_" else f"(?P<{piece}>.+?)"
        )


@cache
def _patterns() -> dict[str, re.Pattern[str]]:
    return {name: re.compile("".join(_pieces(template))) for name, template in CAUSES.items()}


def recognise(message: str) -> tuple[str, dict[str, str]] | None:
    """The name of a message's translation, and its placeholders."""
    for name, pattern in _patterns().items():
        if match := pattern.fullmatch(message[:500]):
            return name, match.groupdict()
    return None
