charge_now:
  target:
    entity:
      integration: flowset
      domain: water_heater

boost:
  target:
    entity:
      integration: flowset
      domain: climate
  fields:
    duration:
      example: "02:00:00"
      selector:
        duration:
          enable_second: false

holiday:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: flowset
    until:
      example: "2027-01-31 16:00:00"
      selector:
        datetime:
