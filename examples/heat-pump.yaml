# A house with a heated floor and a heat pump on a day-ahead tariff. The heat pump charges its tank
# by itself, and an immersion heater finishes the disinfection.
# The registers and topics are made up. `flowset demo heat-pump` runs it against a simulated plant.
version: 1
name: Heat-pump house
time_zone: Europe/Prague
currency: EUR
building: heavy

mqtt: {host: 127.0.0.1, port: 1883, prefix: flowset/heat-pump}

devices:
  pump:
    modbus: {host: 127.0.0.1, port: 5020, unit: 1}
    points:
      flow: {input: 0, type: int16, scale: 0.1}
      return: {input: 1, type: int16, scale: 0.1}
      outdoor: {input: 2, type: int16, scale: 0.1}
      tank: {input: 3, type: int16, scale: 0.1}
      input_power: {input: 4, type: int16, scale: 0.01}
      heat_power: {input: 5, type: int16, scale: 0.01}
      flame: {discrete: 0}
      fault: {discrete: 1}
      dhw_active: {discrete: 2}
      defrost: {discrete: 3}
      lock_out: {discrete: 4}
      flow_setpoint: {holding: 0, scale: 0.1}
      dhw_setpoint: {holding: 1, scale: 0.1}
      heat_enable: {coil: 0}
      dhw_enable: {coil: 1}
      heater: {coil: 2}
  sensors:
    points:
      lounge: {topic: heat-pump/lounge, path: temperature}
  forecasts:
    points:
      outdoor: {topic: heat-pump/forecast/temperature}
      sun: {topic: heat-pump/forecast/sun}
      price: {topic: heat-pump/forecast/price}

outdoor:
  sensor: pump.outdoor
  forecast: forecasts.outdoor
  sun: forecasts.sun

boilers:
  main:
    name: Heat pump
    device: pump
    kind: heat_pump
    power_kw: 7
    max_flow: 60
    price: forecasts.price

circuits:
  floor:
    name: Floor
    curve: {type: radiator, design_outdoor: -12, design_flow: 35, design_return: 30, exponent: 1.1}
    room_sensor: sensors.lounge
    comfort: 21

hot_water:
  sensor: pump.tank
  volume_l: 300
  target: 50
  heater: {switch: pump.heater}
  legionella: {day: sun, at: "02:30", target: 60}
