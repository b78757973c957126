version: 1
title: Mitsubishi Ecodan (F1p's CN105 bridge)
kind: heat_pump
source: The source code of F1p's Mitsubishi-CN105-Protocol-Decode.
notes:
  - Switch off the bridge's own compensation curve and its short-cycle protection, which compete for the same values.
  - Flowset sets zone 1 to a fixed flow, within the flow range on the unit's panel, and puts the earlier settings back on a clean stop. It writes nothing while the floor is drying.
  - Flowset uses server control mode, which suspends the unit's own schedules. Where Flowset does not control hot water, it keeps that allowed.
  - These settings may wear the unit's memory, so the flow setpoint moves in steps of 1 K, at most every 15 minutes.
  - The powers are the bridge's estimates, not measurements.
on_silence: The heat pump keeps the last values, and stays off if it was off.
fails_safe: false
parameters:
  prefix: {title: Topic prefix, description: The base topic in the bridge's settings., example: ASHP}
device:
  max_age: 5min
  valid_if: online
  write_if: not drying
  take_over: [server_control, flow_mode, flow_setpoint, heat_enable]
  hand_back: {flow_setpoint: restore, flow_mode: restore, heat_enable: restore, dhw_setpoint: restore, dhw_enable: restore, server_control: restore}
  points:
    online: {topic: "{prefix}/LWT"}
    drying: {topic: &zone "{prefix}/Status/Zone1", path: HeatingControlMode, on_values: Dry Up}
    outdoor: {topic: &system "{prefix}/Status/System", path: OutsideTemp, unit: °C}
    flow: {topic: *system, path: HeaterFlow, unit: °C}
    return: {topic: *system, path: HeaterReturn, unit: °C}
    flame: {topic: *system, path: Compressor, off_values: 0}
    defrost: {topic: *system, path: Defrost, on_values: [Defrosting, Waiting Restart]}
    dhw_active: {topic: *system, path: SystemOperationMode, on_values: [Hot Water, Legionella]}
    input_power: {topic: *system, path: EstInputPower, unit: kW}
    heat_power: {topic: *system, path: EstHeatOutputPower, unit: kW}
    tank: {topic: &tank "{prefix}/Status/HotWater", path: Temperature, unit: °C}
    fault: {topic: &more "{prefix}/Status/AdvancedTwo", path: ErrCode, off_values: Normal}
    flow_min: {topic: "{prefix}/Status/Advanced", path: FlowTMin, unit: °C}
    flow_max: {topic: "{prefix}/Status/Advanced", path: FlowTMax, unit: °C}
    server_control: {topic: *more, path: SvrControlMode, command_topic: "{prefix}/Command/System/SvrControlMode", write_on: 1, write_off: 0, value: on, stored: true, settle: 2min}
    flow_mode:
      topic: *zone
      path: HeatingControlMode
      command_topic: "{prefix}/Command/Zone1/HeatingMode"
      on_values: Flow
      write_on: Heating Flow
      write_off: Heating Compensation
      restore_as: {Temp: Heating Temperature, Cool: Cooling Temperature, Cool Flow: Cooling Flow}
      value: on
      stored: true
      settle: 2min
    flow_setpoint: {topic: *zone, path: FSP, command_topic: "{prefix}/Command/Zone1/FlowSetpoint", unit: °C, min_from: flow_min, max_from: flow_max, step: 1, stored: true, settle: 2min}
    heat_enable: {topic: *zone, path: ProhibitHeating, command_topic: "{prefix}/Command/Zone1/ProhibitHeating", write_on: 0, write_off: 1, stored: true, settle: 2min}
    dhw_setpoint: {topic: *tank, path: Setpoint, command_topic: "{prefix}/Command/HotWater/Setpoint", unit: °C, step: 1, stored: true, settle: 2min}
    dhw_enable: {topic: *tank, path: ProhibitDHW, command_topic: "{prefix}/Command/HotWater/Prohibit", write_on: 0, write_off: 1, value: on, stored: true, settle: 2min}
