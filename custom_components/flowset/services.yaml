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

hand:
  fields:
    device_id:
      required: true
      selector:
        device:
          integration: flowset
    output:
      required: true
      example: pump
      selector:
        select:
          translation_key: output
          mode: dropdown
          custom_value: true
          options:
            - flow_setpoint
            - flow_offset
            - heat_enable
            - dhw_setpoint
            - dhw_enable
            - boiler_pump
            - bypass_pump
            - pump
            - mixer_position
            - mixer_open
            - mixer_close
            - actuator
            - valve
            - exchanger_pump
            - heater_switch
            - solar_pump
            - circulation_pump
            - buffer_pump
    value:
      example: "on"
      selector:
        text:
    duration:
      example: "00:05:00"
      selector:
        duration:
