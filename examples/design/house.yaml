# A survey of a two-storey brick house. Try: flowset design heat-loss house.yaml
version: 1
name: Elm Street
design_outdoor: -12
comfort: 20

constructions:
  outer_wall:
    layers:
      - {name: plaster, thickness_mm: 15, conductivity: 0.88}
      - {name: brick, thickness_mm: 450, conductivity: 0.8}
      - {name: polystyrene, thickness_mm: 50, conductivity: 0.04}
  loft_floor:
    inside: 0.1
    outside: 0.1
    layers:
      - {name: boards, thickness_mm: 25, conductivity: 0.18}
      - {name: mineral wool, thickness_mm: 120, conductivity: 0.042}

rooms:
  lounge:
    volume_m3: 85
    walls: # areas without their windows
      - {construction: outer_wall, area_m2: 30}
      - {name: floor over the cellar, u: 0.9, area_m2: 32, beyond: 5}
    windows:
      - {u: 1.4, area_m2: 7.5}
    radiators: # catalogue outputs at 75/65/20
      - {output_w: 1700}
      - {output_w: 1200}
  kitchen:
    volume_m3: 58
    air_changes: 1
    walls:
      - {construction: outer_wall, area_m2: 22}
      - {name: floor over the cellar, u: 0.9, area_m2: 22, beyond: 5}
    windows:
      - {u: 1.4, area_m2: 3}
    radiators:
      - {output_w: 2050}
  hall:
    comfort: 18
    volume_m3: 60
    walls:
      - {construction: outer_wall, area_m2: 20}
      - {name: floor over the cellar, u: 0.9, area_m2: 12, beyond: 5}
    windows:
      - {name: front door, u: 2.3, area_m2: 2.2}
    radiators:
      - {output_w: 1400}
  bedrooms:
    volume_m3: 120
    walls:
      - {construction: outer_wall, area_m2: 52}
      - {construction: loft_floor, area_m2: 46, beyond: -6}
    windows:
      - {u: 1.4, area_m2: 8}
    radiators: # older ones, rated at 90/70/20
      - {output_w: 2400, flow: 90, return: 70}
      - {output_w: 2400, flow: 90, return: 70}
  bathroom:
    comfort: 24
    volume_m3: 21
    air_changes: 1
    walls:
      - {construction: outer_wall, area_m2: 13}
      - {construction: loft_floor, area_m2: 8, beyond: -6}
    windows:
      - {u: 1.4, area_m2: 1}
    radiators:
      - {output_w: 950}

# Hot water, for: flowset design storage house.yaml --power-kw 15
taps_kwh:
  "06:30": 1.5
  "06:45": 1.5
  "07:15": 0.4
  "12:30": 0.5
  "19:00": 0.8
  "20:00": 3.6
  "21:30": 1.5
