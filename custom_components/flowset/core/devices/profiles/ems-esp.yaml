version: 1
title: EMS-ESP (Bosch, Buderus, Nefit, Worcester, Junkers)
kind: boiler
source: The source code of EMS-ESP 3.8.0, and its documentation.
notes:
  - Use firmware 3.8.1 or later, with the nested MQTT format. Before 3.7 the hot-water keys differ, and 3.8.0 lets a repeated setpoint lapse on some boilers.
  - The boiler takes no setpoint above the one on its panel. Set the panel to the highest flow that is safe for every circuit.
  - Take any EMS thermostat off the bus, since it competes for the same values.
  - In a language other than English, German or Dutch, set the gateway's boolean format to true/false or 1/0.
  - The gateway has no flag for a fault, so Flowset raises no alarm for one. The profile is not for heat pumps.
on_silence: The boiler returns to the temperature on its panel within a few minutes.
fails_safe: true
parameters:
  prefix: {title: Topic prefix, description: The base topic in the gateway's MQTT settings., default: ems-esp}
  tank_key:
    title: Tank sensor
    description: The key under dhw that holds the tank's temperature on this boiler.
    default: curtemp
    choices: {curtemp: , curtemp2: , storagetemp1: , storagetemp2: }
  temperature_unit:
    title: Temperature unit
    description: As set in the gateway.
    default: C
    choices: {C: {zero: 0}, F: {zero: 32}}
device:
  max_age: 5min
  valid_if: [online, boiler_link]
  hand_back: {flow_setpoint: silence, heat_enable: silence, dhw_setpoint: restore, dhw_enable: restore}
  points:
    online: {topic: "{prefix}/status"}
    boiler_link: {topic: "{prefix}/heartbeat", path: bus_status, off_values: [disconnected, connecting]}
    outdoor: {topic: &data "{prefix}/boiler_data", path: outdoortemp, unit: &unit "{temperature_unit}"}
    flow: {topic: *data, path: curflowtemp, unit: *unit}
    return: {topic: *data, path: rettemp, unit: *unit}
    tank: {topic: *data, path: "dhw.{tank_key}", unit: *unit}
    flame: {topic: *data, path: burngas, on_values: &on [on, true, 1, an, aan], off_values: &off [off, false, 0, aus, uit]}
    modulation: {topic: *data, path: curburnpow, unit: "%"}
    pressure: {topic: *data, path: syspress, unit: bar}
    dhw_active: {topic: *data, path: tapwateractive, on_values: *on, off_values: *off}
    dhw_charging: {topic: *data, path: dhw.charging, on_values: *on, off_values: *off}
    service_code: {topic: *data, path: servicecodenumber}
    # Off is a setpoint of 0, which lapses; the command heatingoff would outlive Flowset.
    flow_setpoint:
      topic: *data
      path: selflowtemp
      valid_if: [not dhw_active, not dhw_charging]
      command_topic: "{prefix}/boiler/selflowtemp"
      unit: *unit
      min: 0
      max: 90
      step: 1
      enabled_by: heat_enable
      write_off: "{zero}"
      repeat: 20s
      tolerance: 1
    heat_enable: {virtual: true}
    dhw_setpoint: {topic: *data, path: dhw.seltemp, command_topic: "{prefix}/boiler/dhw/seltemp", unit: *unit, step: 1, tolerance: 1, stored: true}
    dhw_enable: {topic: *data, path: dhw.activated, command_topic: "{prefix}/boiler/dhw/activated", on_values: *on, off_values: *off, write_on: on, write_off: off, restore_as: {an: on, aan: on, aus: off, uit: off}, stored: true}
