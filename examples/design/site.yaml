# The site file that docs/commissioning.md arrives at. Its registers are those of no real boiler.
version: 1
name: Elm Street
time_zone: Europe/Prague
building: medium

mqtt: {host: 127.0.0.1, prefix: flowset/elm}

devices:
  boiler:
    modbus: {host: 127.0.0.1, port: 502, unit: 1}
    points:
      flow: {input: 0, type: int16, scale: 0.1}
      tank: {input: 4, type: int16, scale: 0.1}
      flow_setpoint: {holding: 0, scale: 0.1}
      heat_enable: {coil: 0}
      dhw_valve: {coil: 1}
  sensors:
    points:
      outdoor: {topic: house/garden, path: temperature}
      lounge: {topic: house/lounge, path: temperature}

outdoor:
  sensor: sensors.outdoor

boilers:
  main: {device: boiler, power_kw: 15, min_flow: 25, max_flow: 80}

circuits:
  radiators:
    curve: {type: radiator, design_outdoor: -12, design_flow: 63, design_return: 56.5}
    comfort: 20
    room_sensor: sensors.lounge
    max_flow: 70
    schedule:
      daily: ["06:00-22:00"]

hot_water:
  sensor: boiler.tank
  valve: boiler.dhw_valve
  target: 55
  differential: 5
  charge_flow: 75
  volume_l: 200
  power_kw: 15
  priority: absolute
