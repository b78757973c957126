version: 1
title: Luxtronik 2.1 (alpha innotec, Novelan and others)
kind: heat_pump
source: The definitions of python-luxtronik, and evcc's template.
notes:
  - Switch on the Smart-Home-Interface in the service menu, under connectivity.
  - Use firmware 3.92 or later. Before that, heating and hot water cannot be locked; remove the points heat_enable and dhw_enable.
  - The controller regulates its return, and takes no flow setpoint. Flowset shifts its curve, so set that curve about right first.
  - The controller's own limits still apply. Nothing is stored, and Flowset writes everything again after the controller has restarted.
on_silence: The last shift, hot-water setpoint and locks may stay until the controller restarts.
fails_safe: false
device:
  modbus: {unit: 1, write_function: 6}
  take_over: [flow_offset, heating_mode, heat_enable, dhw_setpoint, dhw_mode, dhw_enable]
  hand_back: {heating_mode: restore, flow_offset: restore, heat_enable: on, dhw_mode: restore, dhw_setpoint: restore, dhw_enable: on}
  points:
    flame: {input: 10000, off_values: [0, 4, 8, 12, 16, 20, 24, 28], invalid: &none 32767} # bits 0 and 1; the rest are heaters
    dhw_active: {input: 10002, on_values: 1, invalid: *none}
    lock_out: {input: 10002, on_values: 3, invalid: *none}
    defrost: {input: 10002, on_values: 4, invalid: *none}
    return: {input: 10100, type: int16, scale: 0.1, unit: °C, invalid: *none}
    return_setpoint: {input: 10101, type: int16, scale: 0.1, unit: °C, invalid: *none}
    flow: {input: 10105, type: int16, scale: 0.1, unit: °C, invalid: *none}
    outdoor: {input: 10108, type: int16, scale: 0.1, unit: °C, invalid: *none}
    tank: {input: 10120, type: int16, scale: 0.1, unit: °C, invalid: *none}
    fault: {input: 10201, off_values: 0, invalid: *none}
    fault_code: {input: 10201, invalid: *none}
    heat_power: {input: 10300, type: int16, scale: 0.1, unit: kW, invalid: *none}
    input_power: {input: 10301, scale: 0.1, unit: kW, invalid: *none}
    heating_mode: {holding: 10000, value: 2, only_with: flow_offset, invalid: *none, settle: 5s} # 0 own control, 2 offset
    flow_offset: {holding: 10002, type: int16, scale: 0.1, invalid: *none, min: -20, max: 20, step: 0.5, settle: 5s}
    heat_enable: {holding: 10050, write_on: 0, write_off: 1, invalid: *none, settle: 5s}
    dhw_mode: {holding: 10005, value: 1, only_with: dhw_setpoint, invalid: *none, settle: 5s} # 1 setpoint
    dhw_setpoint: {holding: 10006, scale: 0.1, unit: °C, invalid: *none, min: 30, max: 75, step: 0.5, settle: 5s}
    dhw_enable: {holding: 10051, write_on: 0, write_off: 1, invalid: *none, settle: 5s}
