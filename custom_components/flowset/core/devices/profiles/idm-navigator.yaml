version: 1
title: iDM Navigator 2.0 and 10
kind: heat_pump
experimental: true
source: The register lists of two open-source drivers, and evcc's template.
notes:
  - Switch on Modbus TCP in the Navigator's settings for a building management system.
  - Flowset makes an external heating demand, with its temperature. The Navigator's own circuits can still ask for heat beside it, so set their curves below Flowset's.
  - No source says whether the temperature counts without the demand, so Flowset writes both. Check on the panel that the heat pump follows.
  - Hot water stays with the Navigator, which charges between two temperatures of its own.
on_silence: The temperature lapses after 10 minutes. The demand may stay on, at the Navigator's stored temperature for an external demand.
fails_safe: false
device:
  modbus: {unit: 1, write_function: 16, max_block: 40}
  take_over: [flow_setpoint, heat_enable]
  turn_off: [heat_enable]
  hand_back: {heat_enable: off, flow_setpoint: silence}
  points:
    outdoor: {input: 1000, type: float32, word_order: low_first, unit: °C}
    fault_code: {input: 1004, invalid: 0xFFFF}
    buffer: {input: 1008, type: float32, word_order: low_first, unit: °C, invalid: &minus_one 0xBF800000}
    tank_bottom: {input: 1012, type: float32, word_order: low_first, unit: °C, invalid: *minus_one}
    tank: {input: 1014, type: float32, word_order: low_first, unit: °C, invalid: *minus_one}
    flow: {input: 1050, type: float32, word_order: low_first, unit: °C, invalid: *minus_one}
    return: {input: 1052, type: float32, word_order: low_first, unit: °C, invalid: *minus_one}
    dhw_active: {input: 1090, on_values: 4, invalid: &none [255, 0xFFFF]}
    defrost: {input: 1090, on_values: 8, invalid: *none}
    fault: {input: 1099, off_values: 0, invalid: *none}
    flame: {input: 1100, off_values: 0, invalid: *none}
    heat_power: {input: 1790, type: float32, word_order: low_first, unit: kW, invalid: *minus_one}
    input_power: {input: 4122, type: float32, word_order: low_first, unit: kW, invalid: *minus_one}
    flow_setpoint: {holding: 1696, type: float32, word_order: low_first, unit: °C, invalid: *minus_one, step: 0.5, repeat: 2min, settle: 1min}
    heat_enable: {holding: 1710, write_on: 1, write_off: 0, invalid: *none, settle: 1min}
