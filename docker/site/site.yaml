# A starting point: put in your own boiler's address and registers, and your own curve.
version: 1
name: Elm Street
time_zone: Europe/Prague

mqtt:
  host: mosquitto
  username: elm
  password: ${MQTT_PASSWORD}
  prefix: flowset/elm
  discovery: true

# All addresses of the container; compose.yaml decides from where they can be reached.
web:
  host: 0.0.0.0
  token: ${WEB_TOKEN}
bms:
  host: 0.0.0.0

devices:
  boiler:
    modbus: {host: boiler.invalid, port: 502, unit: 1}
    points:
      flow: {input: 0, type: int16, scale: 0.1}
      flow_setpoint: {holding: 0, scale: 0.1, repeat: 30s}
      heat_enable: {coil: 0}
  garden:
    points:
      temperature: {topic: sensors/elm/outdoor}

outdoor:
  sensor: garden.temperature

boilers:
  main: {device: boiler, min_flow: 25, max_flow: 75}

circuits:
  radiators:
    curve: {type: radiator, design_outdoor: -12, design_flow: 70, design_return: 55}
    comfort: 21
