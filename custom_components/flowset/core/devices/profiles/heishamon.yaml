version: 1
title: HeishaMon (Panasonic Aquarea)
kind: heat_pump
source: The source code and documentation of HeishaMon.
notes:
  - Set the heat pump's heating mode to direct. In compensation-curve mode the same command is a shift, and Flowset writes nothing.
  - Zone 1 must be controlled by water temperature, not by a thermostat or thermistor, and HeishaMon must not be in listen-only mode.
  - With a tank, leave the heat pump switched on, since Flowset changes only its operating mode.
  - The powers are those for heating alone, without hot water. Not every model and firmware gives them.
  - HeishaMon checks no range. Set max_flow to the highest flow that the heat pump allows.
  - The heat pump probably stores each command, so the flow setpoint moves in steps of 1 K, at most every 30 minutes.
  - Flowset sets the tank's temperature, but does not switch hot water off. On a clean stop it puts the earlier setpoints and operating mode back.
on_silence: The heat pump keeps the last values, and stays off if it was off.
fails_safe: false
parameters:
  prefix: {title: Topic prefix, description: The base topic in HeishaMon's settings., default: panasonic_heat_pump}
  tank:
    title: Hot-water tank
    description: With a tank, heating is switched by the operating mode, so that hot water goes on. Without one, the whole unit is switched.
    example: on
    choices:
      on: {state: Operating_Mode_State, command: SetOperationMode, heating: 4, heating_alone: 0, auto: 6, auto_alone: 2, idle: 3}
      off: {state: Heatpump_State, command: SetHeatpump, heating: 1, heating_alone: 1, auto: 1, auto_alone: 1, idle: 0}
device:
  max_age: 15min
  valid_if: online
  write_if: direct_mode
  hand_back: {flow_setpoint: restore, heat_enable: restore, dhw_setpoint: restore}
  points:
    online: {topic: "{prefix}/LWT"}
    direct_mode: {topic: "{prefix}/main/Heating_Mode", on_values: 1, invalid: -1}
    outdoor: {topic: "{prefix}/main/Outside_Temp", unit: °C, invalid: -128}
    flow: {topic: "{prefix}/main/Main_Outlet_Temp", unit: °C, invalid: -128}
    return: {topic: "{prefix}/main/Main_Inlet_Temp", unit: °C, invalid: -128}
    tank: {topic: "{prefix}/main/DHW_Temp", unit: °C, invalid: -128}
    flame: {topic: "{prefix}/main/Compressor_Freq", off_values: 0, invalid: -1}
    defrost: {topic: "{prefix}/main/Defrosting_State", on_values: 1, invalid: -1}
    dhw_active: {topic: "{prefix}/main/ThreeWay_Valve_State", on_values: 1, invalid: -1}
    pressure: {topic: "{prefix}/main/Water_Pressure", unit: bar, invalid: [0, -1]} # K and L series only
    input_power: {topic: "{prefix}/main/Heat_Power_Consumption", unit: W, invalid: -200}
    heat_power: {topic: "{prefix}/main/Heat_Power_Production", unit: W, invalid: -200}
    fault: {topic: "{prefix}/main/Error", off_values: No error}
    flow_setpoint: {topic: "{prefix}/main/Z1_Heat_Request_Temp", command_topic: "{prefix}/commands/SetZ1HeatRequestTemperature", unit: °C, invalid: -128, min: 20, step: 1, stored: true, min_interval: 30min, daily_budget: 24}
    heat_enable:
      topic: "{prefix}/main/{state}"
      command_topic: "{prefix}/commands/{command}"
      on_values: ["{heating}", "{heating_alone}", "{auto}", "{auto_alone}"]
      invalid: -1
      write_on: "{heating}"
      write_off: "{idle}"
      restore_as: {7: 2, 8: 6} # the automatic modes read as 7 and 8 while they cool
      stored: true
      daily_budget: 24
    dhw_setpoint: {topic: "{prefix}/main/DHW_Target_Temp", command_topic: "{prefix}/commands/SetDHWTemp", unit: °C, invalid: -128, min: 40, max: 75, step: 1, stored: true, min_interval: 30min, daily_budget: 24}
