version: 1
title: LG Therma V
kind: heat_pump
source: LG's installation manuals for the readings, and two open-source drivers for the writes.
notes:
  - For the built-in Modbus port, with positions 1 and 2 of DIP switch SW1 on. Split IWT units and the PMBUSB00A gateway have other maps.
  - The panel shows the unit number in hexadecimal, so its 21 is 33. Some models come with 1.
  - Flowset sets the unit to heating, by outlet water, and puts the earlier settings back on a clean stop. Switch control off before you cool.
  - These are the unit's ordinary settings and may wear its memory, so the flow setpoint moves in steps of 1 K, at most every 15 minutes.
  - The unit's limits are not documented. Set min_flow and max_flow to those on its panel.
on_silence: The heat pump keeps the last values, and stays off if it was off.
fails_safe: false
device:
  modbus: {baud: 9600, unit: 33, write_function: 6, max_block: 16}
  take_over: [mode, controlled_by, flow_setpoint, heat_enable]
  turn_off: [heat_enable]
  hand_back: {mode: restore, controlled_by: restore, flow_setpoint: restore, heat_enable: restore, dhw_setpoint: restore, dhw_enable: restore}
  points:
    fault_code: {input: 0}
    return: {input: 2, type: int16, scale: 0.1, unit: °C}
    flow: {input: 3, type: int16, scale: 0.1, unit: °C}
    tank: {input: 5, type: int16, scale: 0.1, unit: °C}
    outdoor: {input: 12, type: int16, scale: 0.1, unit: °C}
    pressure: {input: 13, scale: 0.1, unit: bar, invalid: 0} # not on every model
    flame: {discrete: 3} # the compressor
    defrost: {discrete: 4}
    dhw_active: {discrete: 5}
    fault: {discrete: 13}
    mode: {holding: 0, value: 4, stored: true, settle: 1min}
    controlled_by: {holding: 1, value: 0, stored: true, settle: 1min}
    flow_setpoint: {holding: 2, scale: 0.1, unit: °C, stored: true, tolerance: 1, settle: 1min}
    dhw_setpoint: {holding: 8, scale: 0.1, unit: °C, stored: true, tolerance: 1, settle: 1min}
    heat_enable: {coil: 0, stored: true, settle: 1min}
    dhw_enable: {coil: 1, stored: true, settle: 1min}
