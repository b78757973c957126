version: 1
title: Waveshare Analog Output 8CH (B), for mixing valves
role: output
source: Waveshare's wiki, and one open-source driver.
notes:
  - Each output gives 0 to 10 V for 0 to 100 %. To reach 10 V the module needs a supply of 15 V or more.
  - The module without "(B)" in its name gives a current instead.
on_silence: Every output is assumed to keep its voltage.
fails_safe: false
device:
  modbus: {baud: 9600, unit: 1}
  points:
    output: {holding: 0, count: 8, scale: 0.01, unit: "%", min: 0, max: 100}
