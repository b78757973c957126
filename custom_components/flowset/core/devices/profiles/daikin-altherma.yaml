version: 1
title: Daikin Altherma 3 (HomeHub EKRHH)
kind: heat_pump
source: Open-source drivers for the HomeHub, and evcc's template.
notes:
  - Set the HomeHub to use case 3, Modbus TCP, without TLS. The Altherma 4 has another map.
  - The unit must be controlled by its leaving water, not by a room thermostat.
  - Flowset sets the unit to heating, at a fixed setpoint, and puts the earlier settings back on a clean stop. Switch control off before you cool.
  - These settings may wear the unit's memory, so the flow setpoint moves in steps of 1 K, at most every 15 minutes.
  - Flowset sets the tank's reheat temperature, up to 60 °C. The unit's own tank schedule and disinfection go on.
on_silence: The heat pump keeps the last values, and stays off if it was off.
fails_safe: false
device:
  modbus: {unit: 1, write_function: 6}
  take_over: [heating_mode, setpoint_mode, flow_setpoint, heat_enable]
  turn_off: [heat_enable]
  hand_back: {flow_setpoint: restore, setpoint_mode: restore, heating_mode: restore, heat_enable: restore, dhw_setpoint: restore, dhw_enable: restore}
  points:
    fault: {input: 20, on_values: 1, invalid: &none [32766, 32767, 0x8000]} # 2 is a warning
    flame: {input: 30, off_values: 0, invalid: *none}
    defrost: {input: 34, off_values: 0, invalid: *none} # also while it starts
    dhw_active: {input: 36, off_values: 0, invalid: *none} # the three-way valve
    flow: {input: 40, type: int16, scale: 0.01, unit: °C, invalid: *none} # after the backup heater
    return: {input: 41, type: int16, scale: 0.01, unit: °C, invalid: *none}
    tank: {input: 42, type: int16, scale: 0.01, unit: °C, invalid: *none}
    outdoor: {input: 43, type: int16, scale: 0.01, unit: °C, invalid: *none}
    input_power: {input: 50, type: int16, scale: 0.01, unit: kW, invalid: *none}
    flow_min: {input: 53, type: int16, scale: 0.01, unit: °C, invalid: *none}
    flow_max: {input: 54, type: int16, scale: 0.01, unit: °C, invalid: *none}
    # A unit that has no value here has no mode to choose, and is left alone.
    heating_mode: {holding: 2, on_values: [1, 32766, 32767], write_on: 1, write_off: 0, value: on, stored: true, settle: 1min}
    setpoint_mode: {holding: 52, value: 0, invalid: *none, stored: true, settle: 1min} # 0 fixed
    flow_setpoint: {holding: 0, type: int16, unit: °C, invalid: *none, min: 12, max: 65, min_from: flow_min, max_from: flow_max, step: 1, stored: true, settle: 1min}
    heat_enable: {holding: 3, write_on: 1, write_off: 0, invalid: *none, stored: true, settle: 1min}
    dhw_setpoint: {holding: 9, type: int16, unit: °C, invalid: *none, min: 30, max: 60, step: 1, stored: true, settle: 1min}
    dhw_enable: {holding: 11, write_on: 1, write_off: 0, invalid: *none, stored: true, settle: 1min}
