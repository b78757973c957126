# A flat with a combi boiler, which heats its tap water by itself.
# The registers and topics are made up. `flowset demo flat` runs it against a simulated plant.
version: 1
name: Flat
time_zone: Europe/Prague
building: medium

mqtt: {host: 127.0.0.1, port: 1883, prefix: flowset/flat}

devices:
  boiler:
    modbus: {host: 127.0.0.1, port: 5020, unit: 1}
    points:
      flow: {input: 0, type: int16, scale: 0.1}
      return: {input: 1, type: int16, scale: 0.1}
      modulation: {input: 2}
      pressure: {input: 3, scale: 0.1}
      flame: {discrete: 0}
      fault: {discrete: 1}
      dhw_active: {discrete: 2}
      flow_setpoint: {holding: 0, scale: 0.1}
      dhw_setpoint: {holding: 1, scale: 0.1}
      heat_enable: {coil: 0}
      dhw_enable: {coil: 1}
  sensors:
    points:
      outdoor: {topic: flat/balcony, path: temperature}
      lounge: {topic: flat/lounge, path: temperature}

outdoor:
  sensor: sensors.outdoor

boilers:
  combi: {name: Combi boiler, device: boiler, power_kw: 24, min_flow: 25, max_flow: 75}

circuits:
  radiators:
    name: Radiators
    curve: {type: radiator, design_outdoor: -12, design_flow: 60, design_return: 48}
    room_sensor: sensors.lounge
    comfort: 21
    reduced: 18
    max_flow: 70
    schedule:
      mon-fri: ["06:00-08:00", "16:00-22:30"]
      sat-sun: ["07:30-23:00"]

hot_water:
  target: 50
