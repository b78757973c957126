# A block of flats that needs 75 kW in design weather and draws 240 kWh of hot water a day.
# The small boiler charges the tank and carries mild weather; the large one only heats.
# The registers and topics are made up. `flowset demo block` runs it against a simulated plant.
version: 1
name: Block of flats
time_zone: Europe/Prague
building: heavy

mqtt: {host: 127.0.0.1, port: 1883, prefix: flowset/block}

devices:
  small:
    modbus: {host: 127.0.0.1, port: 5020, unit: 1}
    points: &boiler
      flow: {input: 0, type: int16, scale: 0.1}
      return: {input: 1, type: int16, scale: 0.1}
      modulation: {input: 2}
      pressure: {input: 3, scale: 0.1}
      flame: {discrete: 0}
      fault: {discrete: 1}
      flow_setpoint: {holding: 0, scale: 0.1}
      heat_enable: {coil: 0}
  large:
    modbus: {host: 127.0.0.1, port: 5020, unit: 2}
    points: *boiler
  io:
    modbus: {host: 127.0.0.1, port: 5020, unit: 3}
    points:
      outdoor: {input: 0, type: int16, scale: 0.1}
      header: {input: 1, type: int16, scale: 0.1}
      north_flow: {input: 2, type: int16, scale: 0.1}
      south_flow: {input: 3, type: int16, scale: 0.1}
      tank_upper: {input: 4, type: int16, scale: 0.1}
      tank_lower: {input: 5, type: int16, scale: 0.1}
      south_mixer: {holding: 0, scale: 0.1}
      north_pump: {coil: 0}
      north_open: {coil: 1}
      north_close: {coil: 2}
      south_pump: {coil: 3}
      dhw_valve: {coil: 4}
      charging_pump: {coil: 5}
      exchanger_pump: {coil: 6}
      circulation_pump: {coil: 7}
  sensors:
    points:
      north: {topic: block/north, path: temperature}
      south: {topic: block/south, path: temperature}

outdoor:
  sensor: io.outdoor

boilers:
  small: {name: Small boiler, device: small, power_kw: 30, serves: both, own_pump: true}
  large: {name: Large boiler, device: large, power_kw: 75, serves: heating, own_pump: true}

cascade:
  flow_sensor: io.header

circuits:
  north:
    name: North side
    curve: &radiators {type: radiator, design_outdoor: -12, design_flow: 70, design_return: 55}
    room_sensor: sensors.north
    flow_sensor: io.north_flow
    pump: io.north_pump
    mixer: {open: io.north_open, close: io.north_close, travel_time: 2min}
    comfort: 21
    reduced: 18
    max_flow: 75
    schedule: &days
      daily: ["06:00-22:00"]
  south:
    name: South side
    curve: *radiators
    room_sensor: sensors.south
    flow_sensor: io.south_flow
    pump: io.south_pump
    mixer: {position: io.south_mixer}
    comfort: 21
    reduced: 18
    max_flow: 75
    schedule: *days

hot_water:
  sensor: io.tank_upper
  lower_sensor: io.tank_lower
  volume_l: 2000
  power_kw: 30
  target: 60
  differential: 5
  charge_flow: 75
  timeout: 12h
  valve: io.dhw_valve
  pump: io.charging_pump
  exchanger_pump: io.exchanger_pump
  draws_kw:
    "00:00-17:00": 2.5
    "17:00-20:00": 52.5
    "20:00-24:00": 10
  legionella: {day: sun, at: "02:30", target: 65}
  circulation:
    pump: io.circulation_pump
    schedule:
      daily: ["05:00-23:00"]
