version: 1
title: Tasmota with DS18B20 probes
role: sensor
source: Tasmota's documentation, and the source code of its DS18x20 driver.
notes:
  - With several probes, name yours by its id. Their numbers can change when one fails.
  - For a tank or a flow, set TelePeriod to 30 or less. For a reading to stay fresh it must be under 1200.
on_silence: Nothing is written to it.
fails_safe: true
parameters:
  topic: {title: Topic, description: The topic in Tasmota's MQTT settings., example: tasmota_A1B2C3}
  probe: {title: Probe, description: "DS18B20 for a lone probe; otherwise Id= and its id, such as Id=0316A2795B11.", default: DS18B20}
device:
  valid_if: online
  points:
    online: {topic: "tele/{topic}/LWT"}
    temperature: {topic: "tele/{topic}/SENSOR", path: "{probe}.Temperature", unit: °C, unit_path: TempUnit, max_age: 20min}
