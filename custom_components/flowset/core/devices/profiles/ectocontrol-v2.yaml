version: 1
title: ectoControl adapter, version 2 (OpenTherm, eBUS, Navien)
kind: boiler
source: ectoControl's protocol description of 10 February 2025, and two open-source drivers.
notes:
  - Version 1 of the adapter has another register map. Flowset recognises it and writes nothing.
  - The adapter stores every value that it is sent, so the flow setpoint moves in steps of 1 K, at most every 15 minutes.
  - No way to hand control back is documented. On a clean stop the last demand stays in the adapter.
  - The adapter has no return temperature. Keep min_flow and max_flow within the points boiler_min_flow and boiler_max_flow.
on_silence: The adapter sends its emergency setpoint, after a time that is not documented. If heating was off, it may stay off.
fails_safe: false
parameters:
  emergency_flow:
    title: Emergency flow temperature
    description: What the adapter asks of the boiler when Flowset is gone. It must be safe for every circuit.
    example: 40
    min: 10
    max: 90
    unit: °C
  second_circuit:
    title: Second circuit
    description: Some boilers charge their tank only while this is on.
    default: off
    choices: {off: , on: }
device:
  modbus: {baud: 19200, unit: 240, write_function: 16, max_block: 16}
  write_if: version_2
  valid_if: [version_2, boiler_link]
  take_over: [emergency_flow, connection, flow_setpoint, dhw_setpoint, heat_enable]
  turn_off: [emergency_flow, connection, heat_enable]
  points:
    version_2: {holding: 0x03, access: read, type: uint8, byte: high, on_values: [0x14, 0x15, 0x16]}
    boiler_link: {holding: 0x10, access: read, bit: 11}
    boiler_min_flow: {holding: 0x14, access: read, type: uint8, unit: °C, invalid: &none [0x7F, 0xFF, 0x7FFF]}
    boiler_max_flow: {holding: 0x15, access: read, type: uint8, unit: °C, invalid: *none}
    flow: {holding: 0x18, access: read, type: int16, scale: 0.1, unit: °C, invalid: 0x7FFF, valid_if: flow_valid}
    tank: {holding: 0x19, access: read, scale: 0.1, unit: °C, invalid: 0x7FFF, valid_if: tank_valid}
    pressure: {holding: 0x1A, access: read, type: uint8, scale: 0.1, unit: bar, invalid: *none, valid_if: pressure_valid}
    modulation: {holding: 0x1C, access: read, type: uint8, unit: "%", invalid: *none, valid_if: modulation_valid}
    flame: {holding: 0x1D, access: read, bit: 0, invalid: *none, valid_if: flags_valid}
    dhw_active: {holding: 0x1D, access: read, bit: 2, invalid: *none, valid_if: flags_valid}
    fault: {holding: 0x1E, access: read, off_values: 0, invalid: 0x7FFF, valid_if: fault_valid}
    fault_code: {holding: 0x1E, access: read, invalid: 0x7FFF, valid_if: fault_valid}
    # 0xFF is a real −1 °C here.
    outdoor: {holding: 0x20, access: read, type: int8, unit: °C, invalid: [0x7F, 0x7FFF], valid_if: outdoor_valid}
    low_pressure: {holding: 0x23, access: read, bit: 2, invalid: *none, valid_if: fault_flags_valid}
    # Each register has its status 0x30 further on.
    flow_valid: {holding: 0x48, access: read, on_values: 0}
    tank_valid: {holding: 0x49, access: read, on_values: 0}
    pressure_valid: {holding: 0x4A, access: read, on_values: 0}
    modulation_valid: {holding: 0x4C, access: read, on_values: 0}
    flags_valid: {holding: 0x4D, access: read, on_values: 0}
    fault_valid: {holding: 0x4E, access: read, on_values: 0}
    outdoor_valid: {holding: 0x50, access: read, on_values: 0}
    fault_flags_valid: {holding: 0x53, access: read, on_values: 0}
    setpoint_accepted: {holding: 0x61, access: read, on_values: 0}
    connection: {holding: 0x30, access: write, value: 0, stored: true}
    flow_setpoint: {holding: 0x31, access: write, type: int16, scale: 0.1, unit: °C, min: 0, max: 100, stored: true, read_back: setpoint_accepted, settle: 1min}
    emergency_flow: {holding: 0x32, access: write, type: int16, scale: 0.1, unit: °C, value: "{emergency_flow}", stored: true}
    dhw_setpoint: {holding: 0x37, access: write, type: uint8, unit: °C, stored: true}
    heat_enable: {holding: 0x39, access: write, bit: 0, stored: true}
    dhw_enable: {holding: 0x39, access: write, bit: 1, value: on, stored: true}
    second_circuit: {holding: 0x39, access: write, bit: 2, value: "{second_circuit}", stored: true}
