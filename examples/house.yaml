# A house with radiators upstairs, a floor circuit downstairs, and a tank on a diverter valve.
# The registers and topics are made up. `flowset demo house` runs it against a simulated plant.
version: 1
name: House
time_zone: Europe/Prague
building: medium

mqtt: {host: 127.0.0.1, port: 1883, prefix: flowset/house}

devices:
  boiler:
    modbus: {host: 127.0.0.1, port: 5020, unit: 1}
    points:
      flow: {input: 0, type: int16, scale: 0.1}
      return: {input: 1, type: int16, scale: 0.1}
      modulation: {input: 2}
      pressure: {input: 3, scale: 0.1}
      tank: {input: 4, type: int16, scale: 0.1, invalid: [0x8000]}
      flame: {discrete: 0}
      fault: {discrete: 1}
      flow_setpoint: {holding: 0, scale: 0.1}
      heat_enable: {coil: 0}
      dhw_valve: {coil: 1}
  io:
    modbus: {host: 127.0.0.1, port: 5020, unit: 2}
    points:
      floor_flow: {input: 0, type: int16, scale: 0.1}
      floor_mixer: {holding: 0, scale: 0.1}
      radiator_pump: {coil: 0}
      floor_pump: {coil: 1}
  sensors:
    points:
      outdoor: {topic: house/garden, path: temperature}
      bedroom: {topic: house/bedroom, path: temperature}
      lounge: {topic: house/lounge, path: temperature}

outdoor:
  sensor: sensors.outdoor

boilers:
  main: {name: Boiler, device: boiler, power_kw: 20, min_flow: 25, max_flow: 80}

circuits:
  radiators:
    name: Radiators
    curve: {type: radiator, design_outdoor: -12, design_flow: 65, design_return: 52}
    room_sensor: sensors.bedroom
    pump: io.radiator_pump
    comfort: 21
    reduced: 18
    max_flow: 75
    schedule:
      mon-fri: ["06:00-08:00", "16:00-22:00"]
      sat-sun: ["07:00-23:00"]
  floor:
    name: Floor
    curve: {type: radiator, design_outdoor: -12, design_flow: 36, design_return: 30, exponent: 1.1}
    room_sensor: sensors.lounge
    flow_sensor: io.floor_flow
    pump: io.floor_pump
    mixer: {position: io.floor_mixer}
    comfort: 21
    max_flow: 42

hot_water:
  sensor: boiler.tank
  volume_l: 200
  target: 55
  differential: 5
  reduced: 40
  charge_flow: 75
  priority: absolute
  valve: boiler.dhw_valve
  schedule:
    daily: ["06:00-22:00"]
  legionella: {day: sun, at: "02:30", target: 65}
