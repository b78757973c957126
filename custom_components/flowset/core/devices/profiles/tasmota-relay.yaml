version: 1
title: Tasmota relay
role: output
source: Tasmota's documentation.
notes:
  - Set PulseTime 220 in Tasmota's console. Flowset repeats its command every 30 seconds, so the relay then opens 2 minutes after Flowset stops.
  - Set SetOption0 0, so that Tasmota does not save each switching to flash.
  - The profile is for a device with one relay.
on_silence: The relay stays as it is, unless PulseTime is set.
fails_safe: false
parameters:
  topic: {title: Topic, description: The topic in Tasmota's MQTT settings., example: tasmota_A1B2C3}
device:
  valid_if: online
  points:
    online: {topic: "tele/{topic}/LWT"}
    relay_1: {topic: "stat/{topic}/POWER", command_topic: "cmnd/{topic}/Power", write_on: ON, write_off: OFF, repeat: 30s}
