version: 1
title: NIBE S series
kind: heat_pump
source: The register lists of the nibe library, evcc's template, and NIBE's S1156 manual for the size of a step.
notes:
  - Switch on Modbus TCP in menu 7.5.9, and allow writing.
  - Flowset shifts the curve of climate system 1, in the unit's own steps of 2.5 K. Set that curve about right first, and switch off the room sensor's influence on it.
  - The shift may wear the unit's memory, so it moves at most every 30 minutes. A clean stop puts the earlier one back.
  - Flowset stops the heating by withdrawing its permission. Check that the unit heeds that in its operating mode.
  - Hot water stays with the unit, which has a start and a stop temperature for each of its levels. Not every model reports its powers.
on_silence: The heat pump goes on by its own curve with the last shift, and stays off if it was off.
fails_safe: false
parameters:
  source:
    title: Heat source
    description: Ground for an S1155 or S1255; air for an outdoor unit on an S320, S325, VVM S320 or SMO S40.
    example: ground
    choices: {ground: {compressor: 1100}, air: {compressor: 1803}}
device:
  modbus: {unit: 1, write_function: 16, max_block: 1} # as the library reads it
  take_over: [flow_offset, heat_enable]
  hand_back: {flow_offset: restore, heat_enable: restore}
  points:
    outdoor: {input: 1, type: int16, scale: 0.1, unit: °C, invalid: 0x8000}
    flow: {input: 5, type: int16, scale: 0.1, unit: °C, invalid: 0x8000}
    return: {input: 7, type: int16, scale: 0.1, unit: °C, invalid: 0x8000}
    tank_top: {input: 8, type: int16, scale: 0.1, unit: °C, invalid: 0x8000}
    tank: {input: 9, type: int16, scale: 0.1, unit: °C, invalid: 0x8000}
    heat_power: {input: 406, scale: 0.1, unit: kW, invalid: 0xFFFF}
    own_setpoint: {input: 1017, type: int16, scale: 0.1, unit: °C, invalid: 0x8000}
    dhw_active: {input: 1028, on_values: 20, invalid: 255}
    flame: {input: "{compressor}", off_values: 0, invalid: [0x8000, 0xFFFF]}
    defrost: {input: 1805, on_values: [1, 2], invalid: 255}
    lock_out: {input: 1911, on_values: 20, invalid: 255} # by SG-Ready
    fault: {input: 1975, off_values: 0, invalid: 0x8000}
    fault_code: {input: 1975, type: int16, invalid: 0x8000}
    input_power: {input: 2305, scale: 0.01, unit: kW, invalid: 0xFFFF}
    flow_offset: {holding: 30, type: int16, scale: 2.5, invalid: -128, min: -25, max: 25, step: 2.5, stored: true, deadband: 2, min_interval: 30min, daily_budget: 24, settle: 1min}
    heat_enable: {holding: 181, write_on: 1, write_off: 0, invalid: 255, stored: true, daily_budget: 24, settle: 1min}
