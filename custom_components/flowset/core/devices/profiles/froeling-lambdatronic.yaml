version: 1
title: Fröling Lambdatronic 3200
kind: boiler
source: Fröling document B1200522, and two open-source drivers, one with measurements on a boiler.
notes:
  - COM2 is RS-232 and needs a null-modem cable. In the boiler's menu, set COM2 to Modbus, switch on protocol 2014, and look up the unit number.
  - Flowset sets the flow of one heating circuit, and of the tanks only the first. The boiler goes on managing its fire.
  - One write takes over every circuit and tank, so Flowset keeps the others on the boiler's own curves and targets.
  - The boiler takes one change between on and off in 10 minutes. Set min_run and min_rest to 10min.
  - A circuit that is switched off on the boiler ignores Flowset, which then reports lost control.
  - Every message in the boiler's fault list counts as a fault. It has no pressure or flame register.
on_silence: The boiler returns to its own control within 2 minutes.
fails_safe: true
parameters:
  circuit:
    title: Heating circuit
    description: The number of the boiler's heating circuit that Flowset drives.
    default: 1
    min: 1
    max: 18
device:
  modbus: {baud: 57600, unit: 2, write_function: 6, max_block: 122, max_gap: 120}
  take_over: [dhw_setpoint, other_tank, flow_setpoint, other_flow, heat_enable, other_enable]
  hand_back: {flow_setpoint: silence, heat_enable: silence, dhw_setpoint: silence, dhw_enable: silence}
  points:
    # Raw −1 is both "no such register" and a real −0.5 °C; only outdoors can that be real.
    outdoor: {input: 1000, type: int16, scale: 0.5, unit: °C}
    flow: {input: 1030, index: "{circuit}", stride: 30, type: int16, scale: 0.5, unit: °C, invalid: -1}
    setpoint_in_use: {input: 1031, index: "{circuit}", stride: 30, type: int16, scale: 0.5, unit: °C, invalid: -1, valid_if: heat_enable}
    boiler_temperature: {input: 0, type: int16, scale: 0.5, unit: °C, invalid: -1}
    boiler_return: {input: 9, type: int16, scale: 0.5, unit: °C, invalid: -1}
    boiler_output: {input: 14, unit: "%", invalid: -1}
    tank: {input: 1630, type: int16, scale: 0.5, unit: °C, invalid: -1}
    buffer: {input: 2000, count: 3, type: int16, scale: 0.5, unit: °C, invalid: -1}
    fault: {input: 3000, off_values: 0xFFFF}
    fault_code: {input: 3000, zero: 0xFFFF}
    state: {input: 4001}
    tank_target: {holding: 1631, count: 8, stride: 30, access: read, scale: 0.5, unit: °C, invalid: -1}
    # Raw 0 would select the boiler's own curve.
    flow_setpoint: {holding: 8000, index: "{circuit}", access: write, scale: 0.5, unit: °C, min: 0.5, max: 75, repeat: 20s, read_back: setpoint_in_use, tolerance: 1, settle: 2min}
    heat_enable: {holding: 8028, index: "{circuit}", access: write, write_on: 1, write_off: 0, repeat: 20s, switch_interval: 10min}
    dhw_setpoint: {holding: 8018, access: write, scale: 0.5, unit: °C, min: 0.5, max: 65, enabled_by: dhw_enable, write_off: 0, repeat: 20s, switch_interval: 10min}
    dhw_enable: {virtual: true}
    other_flow: {holding: 8000, count: 18, access: write, value: 0, repeat: 20s}
    other_enable: {holding: 8028, count: 18, access: write, value: 1, repeat: 20s}
    other_tank: {holding: 8018, count: 8, access: write, scale: 0.5, unit: °C, max: 65, value_from: tank_target, repeat: 20s}
