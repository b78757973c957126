version: 1
title: ebusd with a Vaillant boiler
kind: boiler
experimental: true
source: The source code of ebusd 26.1, its Vaillant definitions, and owners' reports for the SetMode message.
notes:
  - Run ebusd with --accesslevel=install and without --mqttjson, with definitions from 2025 or later. Otherwise nothing reaches the boiler.
  - Take any Vaillant controller off the bus, since it overwrites the setpoint. The knob on the boiler's panel stays the upper limit.
  - One message carries both heating and hot water. Flowset sends a fixed hot-water temperature in it, and does not control the tank.
  - One owner reports that the boiler stayed at its lowest power while it was driven this way.
on_silence: Owners report that the boiler returns to its panel's settings after about 20 minutes.
fails_safe: true
parameters:
  hot_water: {title: Hot-water temperature, description: Sent with every setpoint. Use whole or half degrees., example: 50, min: 30, max: 70, unit: °C}
  prefix: {title: Topic prefix, description: The topic that ebusd publishes under., default: ebusd}
device:
  max_age: 5min
  valid_if: [online, boiler_link]
  hand_back: {flow_setpoint: silence, heat_enable: silence}
  points:
    online: {topic: "{prefix}/global/running"}
    boiler_link: {topic: "{prefix}/global/signal"}
    outdoor: {topic: "{prefix}/bai/OutdoorstempSensor", request_topic: "{prefix}/bai/OutdoorstempSensor/get", field: 0, unit: °C, valid_if: outdoor_valid}
    outdoor_valid: {topic: "{prefix}/bai/OutdoorstempSensor", field: 1, on_values: ok}
    flow: {topic: "{prefix}/bai/FlowTemp", request_topic: "{prefix}/bai/FlowTemp/get", field: 0, unit: °C, valid_if: flow_valid}
    flow_valid: {topic: "{prefix}/bai/FlowTemp", field: 1, on_values: ok}
    return: {topic: "{prefix}/bai/ReturnTemp", request_topic: "{prefix}/bai/ReturnTemp/get", field: 0, unit: °C, valid_if: return_valid}
    return_valid: {topic: "{prefix}/bai/ReturnTemp", field: 2, on_values: ok}
    tank: {topic: "{prefix}/bai/StorageTemp", request_topic: "{prefix}/bai/StorageTemp/get", field: 0, unit: °C, valid_if: tank_valid}
    tank_valid: {topic: "{prefix}/bai/StorageTemp", field: 1, on_values: ok}
    pressure: {topic: "{prefix}/bai/WaterPressure", request_topic: "{prefix}/bai/WaterPressure/get", field: 0, unit: bar, valid_if: pressure_valid}
    pressure_valid: {topic: "{prefix}/bai/WaterPressure", field: 1, on_values: ok}
    flame: {topic: "{prefix}/bai/Flame", request_topic: "{prefix}/bai/Flame/get"}
    dhw_active: {topic: "{prefix}/bai/HwcDemand", request_topic: "{prefix}/bai/HwcDemand/get"}
    fault: {topic: "{prefix}/bai/Currenterror", request_topic: "{prefix}/bai/Currenterror/get", field: 0, off_values: "-"}
    setpoint_in_use: {topic: "{prefix}/bai/FlowTempDesired", request_topic: "{prefix}/bai/FlowTempDesired/get", field: 0, unit: °C, valid_if: [heat_enable, not dhw_active]}
    flow_setpoint:
      command_topic: "{prefix}/bai/SetMode/set"
      payload: "0;{value};{hot_water};-;0;0;0;0;0;0"
      write_off: "0;0;{hot_water};-;1;0;0;0;0;0"
      enabled_by: heat_enable
      unit: °C
      min: 0
      max: 100
      step: 0.5
      repeat: 1min
      read_back: setpoint_in_use
      tolerance: 1
      settle: 3min
    heat_enable: {virtual: true}
