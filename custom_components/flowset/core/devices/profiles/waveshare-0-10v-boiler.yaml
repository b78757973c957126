version: 1
title: A boiler's 0–10 V input, through Waveshare Analog Output 8CH (B)
source: Waveshare's wiki, and one open-source driver.
notes:
  - Set the boiler's input to temperature, not power, and copy the line's ends and the voltage for off from its manual.
  - The other outputs give 0 to 10 V for 0 to 100 %. To reach 10 V the module needs a supply of 15 V or more.
  - The module without "(B)" in its name gives a current instead.
  - The module reads nothing from the boiler, so Flowset cannot tell whether the boiler follows.
on_silence: The output is assumed to keep its voltage, so the boiler stays at the last setpoint, or off.
fails_safe: false
parameters:
  channel: {title: Output, description: The output that is wired to the boiler., default: 1, min: 1, max: 8}
  low_flow: {title: Setpoint at the low voltage, description: From the boiler's manual., example: 20, min: 0, max: 95, unit: °C}
  low_mv: {title: Low voltage, description: In millivolts., example: 2000, min: 0, max: 10000, unit: mV}
  high_flow: {title: Setpoint at the high voltage, description: From the boiler's manual., example: 80, min: 0, max: 150, unit: °C}
  high_mv: {title: High voltage, description: In millivolts., example: 10000, min: 0, max: 10000, unit: mV}
  off_mv: {title: Voltage for off, description: In millivolts., example: 0, min: 0, max: 10000, unit: mV}
device:
  modbus: {baud: 9600, unit: 1}
  points:
    flow_setpoint:
      holding: 0
      index: "{channel}"
      line: [["{low_flow}", "{low_mv}"], ["{high_flow}", "{high_mv}"]]
      unit: °C
      enabled_by: heat_enable
      write_off: "{off_mv}"
    heat_enable: {virtual: true}
    output: {holding: 0, count: 8, scale: 0.01, unit: "%", min: 0, max: 100}
