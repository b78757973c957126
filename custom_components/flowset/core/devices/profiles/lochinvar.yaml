version: 1
title: Lochinvar Smart System (Knight, FTXL, Crest, SYNC)
kind: boiler
source: Lochinvar's Modbus manuals for Knight, Crest and SYNC, and one open-source driver that confirms the readings.
notes:
  - In the boiler's menu, make BMS control active and set the BMS type to setpoint, not rate.
  - The setpoint is sent as a percentage. Copy the four ends of its line from the BMS menu; a SYNC comes with 21 °C at 2 V and 82 °C at 10 V.
  - The board's DIP switches set the unit number and the speed. With parity on, use one stop bit, and even parity on a Knight or odd on a SYNC.
  - With the display in °F, the outdoor point has no reading below 0 °C. Use another outdoor sensor then.
  - The boiler keeps hot water to itself, since the manuals disagree on the bit for a tank call. It has no pressure register.
on_silence: The boiler returns to its own inputs after its Modbus time-out, 10 seconds from the factory.
fails_safe: true
parameters:
  low_flow: {title: Setpoint at the low voltage, description: As in the boiler's BMS menu., example: 21, min: 0, max: 95, unit: °C}
  low_percent: {title: Low voltage in percent, description: The menu's voltage times ten., example: 20, min: 0, max: 100, unit: "%"}
  high_flow: {title: Setpoint at the high voltage, description: As in the boiler's BMS menu., example: 82, min: 0, max: 110, unit: °C}
  high_percent: {title: High voltage in percent, description: The menu's voltage times ten., example: 100, min: 0, max: 100, unit: "%"}
  temperature_unit:
    title: Temperature unit
    description: The unit on the boiler's display, which also changes what it sends.
    default: C
    choices: {C: {setpoint_scale: 0.5}, F: {setpoint_scale: 1}}
device:
  modbus: {baud: 9600, stop_bits: 2, write_function: 16, max_block: 16, max_gap: 14}
  take_over: [override_mask, flow_setpoint, heat_enable]
  turn_off: [override_mask, heat_enable]
  hand_back: {override_mask: 0, flow_setpoint: silence, heat_enable: silence}
  points:
    flame: {input: 0, bit: 7}
    fault: {input: 2, bit: 1}
    dhw_active: {input: 2, bit: 3}
    setpoint_in_use: {input: 3, scale: "{setpoint_scale}", unit: "{temperature_unit}", valid_if: [heat_enable, not dhw_active]}
    flow: {input: 8, type: int16, scale: 0.1, unit: "{temperature_unit}", invalid: 32767}
    return: {input: 9, type: int16, scale: 0.1, unit: "{temperature_unit}", invalid: 32767}
    modulation: {input: 11, unit: "%", invalid: 32767}
    state: {input: 13, invalid: 32767}
    locked_out: {input: 13, on_values: 40, invalid: 32767}
    fault_code: {input: 15, invalid: 32767, valid_if: locked_out}
    tank: {holding: 4, access: read, type: int16, scale: 0.1, unit: "{temperature_unit}", invalid: 32767}
    outdoor: {holding: 5, access: read, type: int16, scale: 0.1, unit: "{temperature_unit}", invalid: 32767}
    system_flow: {holding: 6, access: read, type: int16, scale: 0.1, unit: "{temperature_unit}", invalid: 32767}
    # The time-out can be set as short as 5 s.
    override_mask: {holding: 0, access: write, value: 0x0005, repeat: 2s}
    heat_enable: {holding: 1, access: write, write_on: 1, write_off: 0, repeat: 2s}
    flow_setpoint:
      holding: 2
      access: write
      line: [["{low_flow}", "{low_percent}"], ["{high_flow}", "{high_percent}"]]
      repeat: 2s
      read_back: setpoint_in_use
      tolerance: 1.5
      settle: 30s
