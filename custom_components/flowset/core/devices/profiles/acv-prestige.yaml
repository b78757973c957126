version: 1
title: Triangle Tube and ACV Prestige (ACVMax)
kind: boiler
source: The ACVMax control supplement of October 2015 and the Prestige manual. Two open-source drivers confirm the readings; none confirms the writes.
notes:
  - The factory's unit number is not documented; one driver uses 1.
  - The boiler keeps hot water to itself, and serves it before Flowset's demand. Older TriMax controls may treat that differently.
  - Flowset can only end its own demand. Take any link or thermostat off the boiler's heating inputs, or it heats on while Flowset says off.
  - Keep max_flow at or below the boiler's own heating maximum, the point boiler_max_flow.
  - The boiler has no pressure register.
on_silence: Flowset's demand ends after 30 seconds, and the boiler follows its own inputs.
fails_safe: true
device:
  modbus: {baud: 38400, unit: 1, max_block: 9, max_gap: 2}
  # The limit and the setpoint apply once the demand is on.
  take_over: [heat_enable, modulation_limit, flow_setpoint]
  hand_back: {heat_enable: off, flow_setpoint: silence}
  points:
    dhw_active: {input: 0, bit: 1}
    flame: {input: 0, bit: 4}
    fault: {input: 1, type: uint8, off_values: 0}
    fault_code: {input: 1, type: uint8}
    flow: {input: 768, type: int16, scale: 0.1, unit: °C, invalid: 0x8000}
    return: {input: 769, type: int8, unit: °C, invalid: [0xFFC0, 0x8000]}
    tank: {input: 770, type: int8, unit: °C, invalid: 0x8000}
    outdoor: {input: 772, type: int8, unit: °C, invalid: 0x8000}
    modulation: {input: 775, type: uint8, unit: "%"}
    setpoint_in_use: {input: 776, type: uint8, unit: °C, invalid: 0x8000, valid_if: [heat_enable, not dhw_active]}
    boiler_max_flow: {holding: 1280, access: read, type: uint8, unit: °C}
    # The high byte lets hot water go first.
    heat_enable: {holding: 512, access: write, write_on: 0xFFFF, write_off: 0, repeat: 10s}
    modulation_limit: {holding: 513, access: write, unit: "%", value: 100, repeat: 10s}
    flow_setpoint: {holding: 514, access: write, type: uint8, unit: °C, repeat: 10s, read_back: setpoint_in_use, tolerance: 1, settle: 30s}
