# An icon for each entry of the catalogue, and a second one for a flag that is on.
entities:
  alarm_event: bell-ring-outline
  plant_control: eye-outline auto-mode
  plant_alarm: check-circle alert-circle
  plant_alarms: bell-alert-outline
  plant_holiday_until: bag-suitcase
  plant_outdoor_temperature: sun-thermometer-outline
  plant_outdoor_damped: sun-thermometer-outline
  plant_outdoor_effective: sun-thermometer-outline
  plant_outdoor_source: thermometer-check
  plant_outdoor_frost: snowflake-off snowflake-alert
  plant_cascade_flow: thermometer-water
  plant_cascade_flow_setpoint: thermometer-auto
  plant_buffer_temperature: storage-tank
  plant_buffer_lower_temperature: storage-tank-outline
  plant_buffer_charging: storage-tank-outline storage-tank
  plant_away: home-account home-export-outline
  plant_severity: alert-outline
  plant_unacknowledged: bell-ring-outline
  plant_acknowledge: bell-check-outline
  plant_hand_active: hand-back-right-off-outline hand-back-right
  plant_hand_until: hand-back-right-outline
  plant_hand_end: hand-back-right-off-outline
  plant_surplus: solar-power-variant-outline solar-power-variant
  boiler_flow_setpoint: thermometer-auto
  boiler_enabled: water-boiler-off water-boiler
  boiler_reason: information-outline
  boiler_flow: thermometer-chevron-up
  boiler_return: thermometer-chevron-down
  boiler_flame: fire-off fire
  boiler_modulation: speedometer
  boiler_pressure: gauge
  boiler_fault: check-circle water-boiler-alert
  boiler_starts: counter
  boiler_hours: timer-outline
  boiler_pump: pump-off pump
  boiler_bypass_pump: pump-off pump
  boiler_compressor: heat-pump-outline heat-pump
  boiler_input_power: flash
  boiler_heat_power: heat-wave
  boiler_cop: multiplication
  boiler_defrost: snowflake-off snowflake-melt
  boiler_price: tag-outline
  boiler_energy: meter-electric-outline
  boiler_estimated_energy: meter-electric-outline
  boiler_heat: heat-wave
  boiler_estimated_heat: heat-wave
  boiler_cost: cash
  boiler_estimated_cost: cash
  circuit_flow_setpoint: thermometer-auto
  circuit_reason: information-outline
  circuit_mode: home-clock-outline
  circuit_comfort: sofa-outline
  circuit_reduced: weather-night
  circuit_target: target
  circuit_room: home-thermometer-outline
  circuit_heating: radiator-off radiator
  circuit_flow: thermometer-water
  circuit_pump: pump-off pump
  circuit_mixer: valve
  circuit_boost: rocket-launch-outline
  circuit_boost_until: timer-sand
  circuit_next_comfort: clock-start
  circuit_summer_limit: weather-sunny
  circuit_curve_shift: arrow-up-down
  circuit_curve_steepness: angle-acute
  circuit_stages_curve: chart-bell-curve-cumulative
  circuit_stages_room_correction: plus-minus-variant
  circuit_stages_boost: calendar-clock
  circuit_stages_limit: arrow-collapse-vertical
  circuit_room_feedback: home-thermometer-outline
  circuit_learning: school-outline
  circuit_optimum_start: clock-fast
  circuit_next_warm_up: clock-fast
  circuit_learned_steepness: angle-acute
  circuit_learned_shift: arrow-up-down
  circuit_learned_adopt: check
  circuit_learned_reset: restore
  circuit_learned_water_time: timer-outline
  circuit_learned_warm_up_rate: trending-up
  circuit_two_step_start: play
  circuit_two_step_cancel: stop
  circuit_two_step_state: stairs
  circuit_two_step_failure: alert-outline
  circuit_two_step_constant: function-variant
  circuit_two_step_adopt: check
  circuit_override: gesture-tap
  circuit_override_until: clock-end
  circuit_dear_from: cash-clock
  circuit_store_rise: thermometer-plus
  circuit_leading_zone: home-search-outline
  zone_temperature: home-thermometer-outline
  zone_target: target
  zone_position: valve
  zone_reason: information-outline
  zone_sets_flow: radiator-disabled radiator
  zone_mode: home-clock-outline
  zone_comfort: sofa-outline
  zone_reduced: weather-night
  zone_actuator: valve-closed valve-open
  zone_override: gesture-tap
  zone_override_until: clock-end
  hot_water_temperature: water-thermometer
  hot_water_charging: water-boiler-off water-boiler
  hot_water_reason: information-outline
  hot_water_mode: water-boiler-auto
  hot_water_target: water-thermometer
  hot_water_reduced: weather-night
  hot_water_differential: arrow-expand-vertical
  hot_water_setpoint: target
  hot_water_charge_now: water-plus
  hot_water_next_charge: clock-start
  hot_water_reheat_rate: trending-up
  hot_water_lower_temperature: water-thermometer-outline
  hot_water_pump: pump-off pump
  hot_water_valve: valve-closed valve-open
  hot_water_heater: flash-off flash
  hot_water_circulation: sync-off sync
  hot_water_solar_collector: solar-power-variant
  hot_water_solar_pump: pump-off pump
  hot_water_legionella_last_success: bacteria-outline
  hot_water_store_rise: thermometer-plus
modes:
  auto: calendar-clock
  comfort: sofa-outline
  reduced: weather-night
  off: power
presets:
  none: calendar-clock
  holiday: bag-suitcase
  temporary: gesture-tap
services:
  hand: hand-back-right-outline
  charge_now: water-plus
  boost: rocket-launch-outline
  holiday: bag-suitcase
