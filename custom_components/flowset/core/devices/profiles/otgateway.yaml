version: 1
title: OTGateway (Laxilef)
kind: boiler
source: The source code of OTGateway 1.6.0.
notes:
  - Use firmware 1.6 or later. Switch off its equitherm, PID and native regulators; while one is on, the target is a room temperature, and Flowset writes nothing.
  - Keep the sensors' default names. The outdoor sensor is disabled until you enable it in the gateway.
  - The gateway saves each change to flash, so the flow setpoint moves in steps of 1 K, at most every 15 minutes.
  - The gateway answers a target outside its limits by resetting to 40 °C, so Flowset keeps within those that it reports.
  - The gateway's own frost protection may switch heating on, and Flowset lets it.
  - The gateway has no control of its own to return to. On a clean stop the last demand stays in it.
on_silence: The last values stay, even over a restart of the gateway.
fails_safe: false
parameters:
  prefix: {title: Topic prefix, description: The prefix in the gateway's MQTT settings., default: opentherm}
  lowest_flow: {title: Lowest flow temperature, description: Flowset asks for no less. The limits that the gateway reports also apply., default: 20, min: 0, max: 100, unit: °C}
  highest_flow: {title: Highest flow temperature, description: Flowset asks for no more., default: 90, min: 0, max: 100, unit: °C}
  highest_hot_water: {title: Highest hot-water temperature, description: The maximum in the gateway's hot-water settings. Raise both to disinfect above 60 °C., default: 60, min: 30, max: 100, unit: °C}
  temperature_unit: {title: Temperature unit, description: As set in the gateway., default: C, choices: {C: , F: }}
device:
  max_age: 15min
  valid_if: [online, boiler_link]
  write_if: not room_control
  points:
    online: {topic: "{prefix}/status"}
    boiler_link: {topic: &state "{prefix}/state", path: slave.connected}
    room_control: {topic: *state, path: master.heating.indoorTempControl}
    # The state shows a broken sensor as 0; only the sensor's own topic tells.
    outdoor: {topic: "{prefix}/sensors/outdoor_temp", path: value, unit: &unit "{temperature_unit}", valid_if: outdoor_valid}
    outdoor_valid: {topic: "{prefix}/sensors/outdoor_temp", path: connected}
    flow: {topic: "{prefix}/sensors/heating_temp", path: value, unit: *unit, valid_if: flow_valid}
    flow_valid: {topic: "{prefix}/sensors/heating_temp", path: connected}
    return: {topic: "{prefix}/sensors/heating_return_temp", path: value, unit: *unit, valid_if: return_valid}
    return_valid: {topic: "{prefix}/sensors/heating_return_temp", path: connected}
    tank: {topic: "{prefix}/sensors/dhw_temp", path: value, unit: *unit, valid_if: tank_valid}
    tank_valid: {topic: "{prefix}/sensors/dhw_temp", path: connected}
    modulation: {topic: "{prefix}/sensors/modulation_level", path: value, unit: "%", valid_if: modulation_valid}
    modulation_valid: {topic: "{prefix}/sensors/modulation_level", path: connected}
    pressure: {topic: "{prefix}/sensors/pressure", path: value, unit: bar, valid_if: pressure_valid}
    pressure_valid: {topic: "{prefix}/sensors/pressure", path: connected}
    flame: {topic: *state, path: slave.flame}
    dhw_active: {topic: *state, path: slave.dhw.active}
    fault: {topic: *state, path: slave.fault.active}
    fault_code: {topic: *state, path: slave.fault.code}
    flow_min: {topic: *state, path: master.heating.minTemp, unit: *unit}
    flow_max: {topic: *state, path: master.heating.maxTemp, unit: *unit}
    dhw_min: {topic: *state, path: master.dhw.minTemp, unit: *unit}
    dhw_max: {topic: *state, path: master.dhw.maxTemp, unit: *unit}
    flow_setpoint:
      topic: *state
      path: master.heating.setpointTemp
      valid_if: heat_enable
      command_topic: &set "{prefix}/settings/set"
      payload: '{"heating":{"target":{value}}}'
      unit: *unit
      min: "{lowest_flow}"
      max: "{highest_flow}"
      min_from: flow_min
      max_from: flow_max
      step: 1
      stored: true
      settle: 1min
    heat_enable: {topic: *state, path: master.heating.enabled, command_topic: *set, write_on: '{"heating":{"enabled":true}}', write_off: '{"heating":{"enabled":false}}', stored: true, read_back: false}
    dhw_setpoint:
      topic: &settings "{prefix}/settings"
      path: dhw.target
      command_topic: *set
      payload: '{"dhw":{"target":{value}}}'
      unit: *unit
      min: 30
      max: "{highest_hot_water}"
      min_from: dhw_min
      max_from: dhw_max
      step: 1
      stored: true
      settle: 1min
    dhw_enable: {topic: *settings, path: dhw.enabled, command_topic: *set, write_on: '{"dhw":{"enabled":true}}', write_off: '{"dhw":{"enabled":false}}', stored: true, settle: 1min}
