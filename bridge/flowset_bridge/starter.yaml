# One plant, for `flowset run`. Temperatures are in °C; times are written 90s, 10min or 2h.
version: 1
name: My house
time_zone: UTC

# State and settings on a broker, and MQTT sensors:
# mqtt:
#   host: 127.0.0.1
#   prefix: flowset/house
#   username: flowset
#   password: ${MQTT_PASSWORD}

# A status page at http://127.0.0.1:8080
# web: {port: 8080}

devices:
  boiler:
    modbus: {host: 127.0.0.1, port: 502, unit: 1} # or {serial: /dev/ttyUSB0, baud: 9600, unit: 1}
    # If `flowset profiles` lists your boiler, name it with `profile:` and delete these points.
    # Otherwise take them from its manual: the addresses below are those of no real device.
    points: # addresses as on the wire, from 0
      flow: {input: 0, type: int16, scale: 0.1}
      tank: {input: 1, type: int16, scale: 0.1}
      outdoor: {input: 2, type: int16, scale: 0.1}
      # Use `repeat` for a value that lapses, and `stored: true` for one that is kept in EEPROM.
      # When Flowset stops, the last setpoint stays unless `on_stop` names another value.
      flow_setpoint: {holding: 0, scale: 0.1, repeat: 30s}
      heat_enable: {coil: 0}
      dhw_valve: {coil: 1}

outdoor:
  sensor: boiler.outdoor
  fallback: 0 # when nothing better is known

boilers:
  main:
    device: boiler
    min_flow: 25
    max_flow: 75

circuits:
  radiators:
    # The flow and return that the radiators need in the coldest weather.
    curve: {type: radiator, design_outdoor: -12, design_flow: 65, design_return: 50}
    comfort: 21
    reduced: 17
    max_flow: 70 # a floor needs far less; see its maker's limit
    schedule: # comfort times
      mon-fri: ["06:00-08:00", "16:00-22:00"]
      sat-sun: ["07:00-23:00"]

# Delete this section if there is no tank.
hot_water:
  sensor: boiler.tank
  target: 55
  valve: boiler.dhw_valve # or `pump:`
