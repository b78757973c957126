# Home Assistant with the integration, and a simulated house for it to control.
# The three share one loopback, so examples/house.yaml fits as it is. See docs/deployment.md.
name: flowset-demo

services:
  homeassistant:
    image: ghcr.io/home-assistant/home-assistant:2026.12
    volumes:
      - config:/config
      - ../custom_components/flowset:/config/custom_components/flowset:ro
    ports:
      - "127.0.0.1:8123:8123"

  mosquitto:
    image: eclipse-mosquitto:2.0
    network_mode: service:homeassistant
    # With no configuration it listens on loopback only, and asks for no password.
    command: [mosquitto]

  house:
    build: {context: .., dockerfile: docker/Dockerfile}
    image: flowset
    pull_policy: build
    network_mode: service:homeassistant
    depends_on: [mosquitto]
    restart: on-failure
    init: true
    entrypoint: [python, /house.py]
    volumes:
      - ./house.py:/house.py:ro
    healthcheck: {disable: true}

volumes:
  config:
