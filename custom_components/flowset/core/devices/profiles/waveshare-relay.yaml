version: 1
title: Waveshare Modbus RTU Relay (8 channels)
role: output
source: Waveshare's wiki and protocol description, and one open-source driver.
notes:
  - Firmware from before September 2021 does not keep to the Modbus standard.
  - Wire each load so that an open relay is its safe state. The relays' state after a power cut is not documented.
  - The board's timed commands are not standard Modbus, and are not used.
on_silence: Every relay stays as it is.
fails_safe: false
device:
  modbus: {baud: 9600, unit: 1}
  points:
    relay: {coil: 0, count: 8}
