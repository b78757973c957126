version: 1
title: OpenTherm Gateway with OTGW-firmware
kind: boiler
source: The source code of OTGW-firmware 1.7.2 and of the gateway's PIC firmware 6.6.
notes:
  - The gateway must be in gateway mode. In monitor mode it ignores Flowset, which then reports lost control.
  - Leave a thermostat attached. Without one there is no heat when Flowset stops, and with a closed contact instead there is full heat.
  - A reading appears only if its message passes between the thermostat and the boiler.
  - With firmware 2.0, switch on the legacy topic names.
on_silence: The setpoint lapses within 2 minutes, and the attached thermostat takes over. The hot-water settings stay.
fails_safe: true
parameters:
  node: {title: Node id, description: The unique id in the firmware's MQTT settings., example: otgw-A1B2C3D4E5F6}
  prefix: {title: Topic prefix, description: The top topic in the firmware's MQTT settings., default: OTGW}
device:
  max_age: 10min
  valid_if: [online, boiler_link, boiler_link_v2]
  take_over: [flow_setpoint, heat_enable]
  turn_off: [heat_enable]
  hand_back: {flow_setpoint: 0, heat_enable: on, dhw_enable: A, dhw_setpoint: 0}
  points:
    online: {topic: "{prefix}/value/{node}"}
    boiler_link: {topic: "{prefix}/value/{node}/otgw-pic/boiler_connected"}
    boiler_link_v2: {topic: "{prefix}/value/{node}/boiler_connected"} # where firmware 2 has it
    outdoor: {topic: "{prefix}/value/{node}/Toutside", unit: °C}
    flow: {topic: "{prefix}/value/{node}/Tboiler", unit: °C}
    return: {topic: "{prefix}/value/{node}/Tret", unit: °C}
    tank: {topic: "{prefix}/value/{node}/Tdhw", unit: °C}
    flame: {topic: "{prefix}/value/{node}/flame"}
    modulation: {topic: "{prefix}/value/{node}/RelModLevel", unit: "%"}
    pressure: {topic: "{prefix}/value/{node}/CHPressure", unit: bar}
    dhw_active: {topic: "{prefix}/value/{node}/domestichotwater"}
    fault: {topic: "{prefix}/value/{node}/fault"}
    fault_code: {topic: "{prefix}/value/{node}/OEMFaultCode"}
    # Below 8 °C a setpoint would never lapse, and 0 ends the override.
    flow_setpoint: {topic: "{prefix}/value/{node}/TSet", command_topic: "{prefix}/set/{node}/ctrlsetpt", unit: °C, min: 8, max: 100, step: 0.1, repeat: 20s, settle: 1min}
    heat_enable: {topic: "{prefix}/value/{node}/ch_enable", command_topic: "{prefix}/set/{node}/chenable", write_on: 1, write_off: 0, repeat: 20s, settle: 1min}
    dhw_setpoint: {topic: "{prefix}/value/{node}/TdhwSet", command_topic: "{prefix}/set/{node}/maxdhwsetpt", unit: °C, min: 20, max: 80, step: 1, stored: true, settle: 5min}
    dhw_enable: {topic: "{prefix}/value/{node}/dhw_enable", command_topic: "{prefix}/set/{node}/hotwater", write_on: 1, write_off: 0, stored: true, settle: 2min}
