# A home with a combi boiler, and a thermostatic valve on the radiator of each room.
# The registers and topics are made up. `flowset demo valves` runs it against a simulated plant.
# For real valves on Zigbee2MQTT, see `flowset profiles zigbee2mqtt-valve`.
version: 1
name: Home with valves
time_zone: Europe/Prague
building: medium

mqtt: {host: 127.0.0.1, port: 1883, prefix: flowset/valves}

devices:
  boiler:
    modbus: {host: 127.0.0.1, port: 5020, unit: 1}
    points:
      flow: {input: 0, type: int16, scale: 0.1}
      return: {input: 1, type: int16, scale: 0.1}
      modulation: {input: 2}
      outdoor: {input: 3, type: int16, scale: 0.1}
      flame: {discrete: 0}
      fault: {discrete: 1}
      dhw_active: {discrete: 2}
      flow_setpoint: {holding: 0, scale: 0.1}
      dhw_setpoint: {holding: 1, scale: 0.1}
      heat_enable: {coil: 0}
      dhw_enable: {coil: 1}
  lounge:
    points:
      temperature: {topic: valves/lounge, path: temperature}
      target: {topic: valves/lounge, path: target}
      position: {topic: valves/lounge, path: position}
      enabled: {topic: valves/lounge, path: enabled}
      window: {topic: valves/lounge, path: window}
  kitchen:
    points:
      temperature: {topic: valves/kitchen, path: temperature}
      target: {topic: valves/kitchen, path: target}
      position: {topic: valves/kitchen, path: position}
  bath:
    points:
      temperature: {topic: valves/bath, path: temperature}
      target: {topic: valves/bath, path: target}
      position: {topic: valves/bath, path: position}
      window: {topic: valves/bath, path: window}
  bedroom:
    points:
      temperature: {topic: valves/bedroom, path: temperature}
      target: {topic: valves/bedroom, path: target}
      call: {topic: valves/bedroom, path: heating}
  study:
    points:
      temperature: {topic: valves/study, path: temperature}
      target: {topic: valves/study, path: target}
      call: {topic: valves/study, path: heating}
      enabled: {topic: valves/study, path: enabled}

outdoor:
  sensor: boiler.outdoor

boilers:
  combi: {name: Combi boiler, device: boiler, power_kw: 24, min_flow: 25, max_flow: 75}

circuits:
  radiators:
    name: Radiators
    curve:
      {design_outdoor: -12, design_flow: 60, design_return: 48, heat_loss: 7000, rated_output: 7000}
    comfort: 21
    reduced: 18
    max_flow: 75
    # Each valve tells its own target, so the circuit has no schedule, which would lower them all.
    # The temperatures and times here set the simulated valves.
    zones:
      lounge: {name: Lounge, device: lounge, schedule: {daily: ["06:00-22:30"]}}
      kitchen: {name: Kitchen, device: kitchen, comfort: 20, schedule: {daily: ["06:00-22:30"]}}
      bath:
        name: Bathroom
        device: bath
        comfort: 22
        reduced: 19
        schedule: {daily: ["05:30-09:00", "18:00-22:30"]}
      bedroom: {name: Bedroom, device: bedroom, comfort: 18, schedule: {daily: ["06:00-22:30"]}}
      study:
        name: Study
        device: study
        schedule: {mon-fri: ["07:30-17:00"]}

hot_water:
  target: 50
