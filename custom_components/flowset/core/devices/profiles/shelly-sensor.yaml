version: 1
title: Shelly Gen2 with a temperature add-on
role: sensor
source: Shelly's Gen2 API documentation. The payload's keys and the request for a status come from owners' reports and code.
notes:
  - In the Shelly's MQTT settings, switch on the generic status updates and MQTT control. Flowset asks for the status once a minute.
  - The Shelly itself reports only on a change, so a reading counts for a day while the Shelly is online.
on_silence: Nothing is written to it.
fails_safe: true
parameters:
  prefix: {title: Topic prefix, description: The prefix in the Shelly's MQTT settings., example: shellyplus1-a1b2c3d4e5f6}
  sensor: {title: Sensor id, description: The add-on numbers its probes from 100., default: 100, min: 0, max: 199}
device:
  valid_if: online
  points:
    online: {topic: "{prefix}/online"}
    temperature: {topic: "{prefix}/status/temperature:{sensor}", path: tC, unit: °C, max_age: 1d, request_topic: "{prefix}/command", request_payload: status_update}
