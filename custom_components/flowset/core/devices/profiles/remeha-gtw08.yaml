version: 1
title: Remeha, De Dietrich, Baxi, Brötje (GTW-08)
source: Remeha manual 7854678, BDR Thermea parameter list 7740782, and three open-source drivers.
notes:
  - The unit number is 100 plus the position of the gateway's rotary switch.
  - While Flowset has control, the boiler ignores the demand of its own zones. Check that it still makes hot water; the documents do not say.
  - The hot-water points need firmware 1.01 or later, and are treated as stored settings.
  - From firmware 1.02, registers 21020 to 21024 set a fallback for a lost link. Flowset leaves them alone, since the documents disagree on their scale.
on_silence: The boiler may keep the last demand for good, unless a fallback is set up in the gateway.
fails_safe: false
parameters:
  tank_zone:
    title: Tank's zone
    description: The zone that is the hot-water tank, if there is one. Register 640 + 512 × (zone − 1) reads 3 for it.
    optional: true
    example: 2
    min: 1
    max: 12
device:
  modbus: {baud: 9600, unit: 100, write_function: 16, max_block: 40, busy_codes: [0x04, 0x0B]}
  take_over: [control_mode, flow_setpoint, heat_enable]
  turn_off: [control_mode, heat_enable]
  hand_back: {control_mode: 3, flow_setpoint: silence, heat_enable: silence, dhw_setpoint: restore, dhw_enable: restore}
  points:
    outdoor: {holding: 384, access: read, type: int16, scale: 0.01, unit: °C, invalid: 0x8000}
    flow: {holding: 400, access: read, type: int16, scale: 0.01, unit: °C, invalid: 0x8000}
    return: {holding: 401, access: read, type: int16, scale: 0.01, unit: °C, invalid: 0x8000}
    tank: {holding: 1119, index: "{tank_zone}", stride: 512, access: read, type: int16, scale: 0.01, unit: °C, invalid: 0x8000}
    tank_top: {holding: 1120, index: "{tank_zone}", stride: 512, access: read, type: int16, scale: 0.01, unit: °C, invalid: 0x8000}
    modulation: {holding: 272, access: read, type: uint8, unit: "%", invalid: [0xFF, 0xFFFF]}
    pressure: {holding: 409, access: read, type: uint8, scale: 0.1, unit: bar, invalid: [0xFF, 0xFFFF]}
    fault_code: {holding: 277, access: read, zero: 0xFFFF}
    fault: {holding: 278, access: read, type: uint8, on_values: [0, 3]} # locked out, or blocked
    flame: {holding: 279, access: read, bit: 0, invalid: [0xFF, 0xFFFF]}
    heat_pump: {holding: 279, access: read, bit: 1, invalid: [0xFF, 0xFFFF]}
    low_pressure: {holding: 279, access: read, bit: 7, invalid: [0xFF, 0xFFFF]}
    dhw_active: {holding: 280, access: read, bit: 4, invalid: [0xFF, 0xFFFF]}
    control_mode: {holding: 258, value: 2, invalid: [0xFF, 0xFFFF]} # 2 temperature, 3 monitor only
    flow_setpoint: {holding: 257, scale: 0.01, unit: °C, invalid: [0x8000, 0xFFFF], repeat: 30s, settle: 20s}
    heat_enable: {holding: 259, write_on: 7, write_off: 0, invalid: [0xFF, 0xFFFF], repeat: 30s, settle: 20s}
    dhw_setpoint: {holding: 665, index: "{tank_zone}", stride: 512, scale: 0.01, unit: °C, invalid: 0xFFFF, stored: true, settle: 1min}
    dhw_enable: {holding: 501, write_on: 1, write_off: 0, invalid: [0xFF, 0xFFFF], stored: true, settle: 1min}
