version: 1
title: BSB-LAN (Siemens controllers), to read only
role: sensor
source: The source code and documentation of BSB-LAN 5.1.
notes:
  - Use version 5.0 or later, with plain payloads. Flowset asks for the parameters that it needs once a minute.
  - The points are those of device 0. Their parameter numbers can differ between controllers, so check each value.
  - These controllers have no general command for a flow setpoint, so Flowset writes nothing.
on_silence: Nothing changes, since the controller keeps control.
fails_safe: true
parameters:
  prefix: {title: Topic prefix, description: The prefix in BSB-LAN's MQTT settings., default: BSB-LAN}
device:
  max_age: 15min
  valid_if: online
  points:
    online: {topic: "{prefix}/status"}
    outdoor: {topic: "{prefix}/0/+/8700/status", request_topic: "{prefix}/poll", request_payload: 8700, unit: °C}
    flow: {topic: "{prefix}/0/+/8310/status", request_topic: "{prefix}/poll", request_payload: 8310, unit: °C}
    circuit_flow: {topic: "{prefix}/0/+/8743/status", request_topic: "{prefix}/poll", request_payload: 8743, unit: °C}
    return: {topic: "{prefix}/0/+/8314/status", request_topic: "{prefix}/poll", request_payload: 8314, unit: °C}
    tank: {topic: "{prefix}/0/+/8830/status", request_topic: "{prefix}/poll", request_payload: 8830, unit: °C}
    modulation: {topic: "{prefix}/0/+/8326/status", request_topic: "{prefix}/poll", request_payload: 8326, unit: "%"}
    pressure: {topic: "{prefix}/0/+/8327/status", request_topic: "{prefix}/poll", request_payload: 8327, unit: bar}
    state: {topic: "{prefix}/0/+/8005/status", request_topic: "{prefix}/poll", request_payload: 8005}
