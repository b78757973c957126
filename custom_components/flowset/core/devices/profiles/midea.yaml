version: 1
title: Midea M-Thermal, and rebrands such as Airwell and Ferroli
kind: heat_pump
source: Open-source drivers, and one owner's register list.
notes:
  - Connect to the wired controller's terminals H1 and H2. Zone 1 must be controlled by water temperature, not by a room.
  - Flowset sets the unit to heating, switches its own curve off, and puts the earlier settings back on a clean stop. Zone 2 keeps its setpoint. Switch control off before you cool.
  - These settings may wear the unit's memory, so the flow setpoint moves in steps of 1 K, at most every 15 minutes.
  - The limits differ by model. Set min_flow and max_flow to those on the panel.
  - The unit gives its temperatures in whole degrees, and no electric power. R32 and R290 models differ in places, so compare the heat power with the panel.
on_silence: The heat pump keeps the last values, and stays off if it was off.
fails_safe: false
device:
  modbus: {baud: 9600, unit: 1, write_function: 6}
  take_over: [mode, own_curve, flow_setpoint, heat_enable]
  turn_off: [heat_enable]
  hand_back: {flow_setpoint: restore, own_curve: restore, mode: restore, heat_enable: restore, dhw_setpoint: restore, dhw_enable: restore}
  points:
    flame: {holding: 100, access: read, off_values: 0, invalid: 0xFFFF}
    dhw_active: {holding: 129, access: read, bit: 4} # the valve SV1; few models show hot water in 101
    return: {holding: 104, access: read, type: int16, unit: °C, invalid: 255}
    flow: {holding: 105, access: read, type: int16, unit: °C, invalid: 255}
    outdoor: {holding: 107, access: read, type: int16, unit: °C, invalid: 255}
    tank: {holding: 115, access: read, type: int16, unit: °C, invalid: [255, 0xFFFF]}
    fault: {holding: 124, access: read, off_values: 0}
    fault_code: {holding: 124, access: read}
    defrost: {holding: 128, access: read, bit: 1}
    heat_power: {holding: 140, access: read, scale: 0.01, unit: kW, invalid: 0xFFFF}
    mode: {holding: 1, value: 3, stored: true, settle: 1min} # heating
    own_curve: {holding: 5, bit: 12, value: off, stored: true, settle: 1min}
    flow_setpoint: {holding: 2, type: uint8, unit: °C, step: 1, stored: true, settle: 1min} # the high byte is zone 2's
    heat_enable: {holding: 0, bit: 1, stored: true, settle: 1min}
    dhw_setpoint: {holding: 4, unit: °C, step: 1, stored: true, settle: 1min}
    dhw_enable: {holding: 0, bit: 2, stored: true, settle: 1min}
