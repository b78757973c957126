version: 1
title: Weishaupt heat pumps (WBB, WSB, WAB, WWP LS)
kind: heat_pump
source: The register list of the open-source driver weishaupt_modbus.
notes:
  - Switch on Modbus TCP in the settings, and permit your network. Leave the system in automatic or heating mode.
  - Flowset sets circuit 1 to a constant temperature, switches it between normal and standby, and puts the earlier settings back on a clean stop. Check that the panel shows a constant demand; older lists give it another code.
  - The controller keeps to the circuit's own limits, which it does not report. Set min_flow and max_flow to them.
  - These settings may wear the controller's memory, so the flow setpoint moves in steps of 1 K, at most every 15 minutes.
  - Flowset sets the tank's normal temperature. Let the controller's hot-water programme be normal all day.
on_silence: The heat pump keeps the last values, and stays in standby if it was off.
fails_safe: false
device:
  modbus: {unit: 1, write_function: 6}
  take_over: [flow_setpoint, demand_kind, circuit_mode]
  turn_off: [circuit_mode]
  hand_back: {demand_kind: restore, flow_setpoint: restore, circuit_mode: restore, dhw_setpoint: restore}
  points:
    outdoor: {input: 30001, type: int16, scale: 0.1, unit: °C, invalid: &none [-32768, -32767]}
    fault: {input: 30005, on_values: 0, off_values: 1}
    circuit_flow: {input: 31105, type: int16, scale: 0.1, unit: °C, invalid: *none}
    tank: {input: 32102, type: int16, scale: 0.1, unit: °C, invalid: *none}
    defrost: {input: 33101, on_values: 8}
    lock_out: {input: 33101, on_values: 10}
    dhw_active: {input: 33101, on_values: 20}
    flame: {input: 33103, off_values: 0, invalid: 0xFFFF} # the power that is asked of the compressor
    modulation: {input: 33103, unit: "%", invalid: 0xFFFF}
    flow: {input: 33104, type: int16, scale: 0.1, unit: °C, invalid: *none}
    return: {input: 33105, type: int16, scale: 0.1, unit: °C, invalid: *none}
    demand_kind: {holding: 41102, value: 3, stored: true, settle: 1min} # constant
    circuit_mode: {holding: 41103, value: 2, enabled_by: heat_enable, write_off: 4, stored: true, settle: 1min} # normal, or standby
    heat_enable: {virtual: true}
    # 0x8000 is the setting "off", which is put back like any other.
    flow_setpoint: {holding: 41110, type: int16, scale: 0.1, unit: °C, min: 7, max: 66, step: 1, stored: true, settle: 1min}
    dhw_setpoint: {holding: 42103, type: int16, scale: 0.1, unit: °C, invalid: *none, min: 20, max: 80, step: 1, stored: true, settle: 1min}
