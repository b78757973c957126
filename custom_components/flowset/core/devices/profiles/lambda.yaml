version: 1
title: Lambda EU-L, Zewotherm
kind: heat_pump
experimental: true
source: Lambda's Modbus description of February 2025, two open-source drivers, and owners' reports.
notes:
  - Flowset sets the flow of one heating circuit of the first heat pump. Leave that circuit switched on at the panel.
  - Owners report that the circuit's mode ignores writes, so off is the lowest setpoint, 15 °C. Check on the panel that the circuit's demand follows Flowset.
  - The tank's setpoint is a stored setting, which Flowset puts back on a clean stop. Flowset does not switch hot water off.
on_silence: The setpoint lapses after 5 minutes, and the heat pump returns to its own curve. The tank's setpoint stays.
fails_safe: true
parameters:
  circuit: {title: Heating circuit, description: The circuit's place among the heating circuits in the module configuration., default: 1, min: 1, max: 12}
device:
  modbus: {unit: 1, write_function: 16}
  hand_back: {flow_setpoint: silence, heat_enable: silence, dhw_setpoint: restore}
  points:
    outdoor: {holding: 2, access: read, type: int16, scale: 0.1, unit: °C, invalid: &none [-3000, 0x8000]}
    fault: {holding: 1000, access: read, on_values: [3, 4], invalid: *none} # 1 and 2 are messages and warnings
    fault_code: {holding: 1001, access: read, type: int16, invalid: *none}
    defrost: {holding: 1002, access: read, on_values: 10, invalid: *none}
    dhw_active: {holding: 1003, access: read, on_values: 2, invalid: *none}
    flow: {holding: 1004, access: read, type: int16, scale: 0.01, unit: °C, invalid: *none}
    return: {holding: 1005, access: read, type: int16, scale: 0.01, unit: °C, invalid: *none}
    flame: {holding: 1010, access: read, off_values: 0, invalid: *none}
    modulation: {holding: 1010, access: read, scale: 0.01, unit: "%", invalid: *none}
    heat_power: {holding: 1011, access: read, type: int16, scale: 0.1, unit: kW, invalid: *none}
    input_power: {holding: 1012, access: read, type: int16, unit: W, invalid: *none}
    tank: {holding: 2002, access: read, type: int16, scale: 0.1, unit: °C, invalid: *none}
    buffer: {holding: 3002, access: read, type: int16, scale: 0.1, unit: °C, invalid: *none}
    circuit_flow: {holding: 5002, index: "{circuit}", stride: 100, access: read, type: int16, scale: 0.1, unit: °C, invalid: *none}
    flow_setpoint: {holding: 5005, index: "{circuit}", stride: 100, type: int16, scale: 0.1, unit: °C, invalid: *none, min: 15, max: 65, enabled_by: heat_enable, write_off: 150, repeat: 45s, settle: 1min}
    heat_enable: {virtual: true}
    dhw_setpoint: {holding: 2050, type: int16, scale: 0.1, unit: °C, invalid: *none, stored: true, settle: 1min}
