# The bridge and its broker. Edit site/site.yaml, then see docs/deployment.md.
name: flowset

services:
  flowset:
    build: {context: .., dockerfile: docker/Dockerfile}
    image: flowset
    pull_policy: build
    restart: unless-stopped
    # Stopped before the broker, and given time to hand control back.
    depends_on: [mosquitto]
    stop_grace_period: 30s
    environment:
      MQTT_PASSWORD: ${MQTT_PASSWORD:?set it in docker/.env}
      WEB_TOKEN: ${WEB_TOKEN:?set it in docker/.env}
    volumes:
      # The folder, because a mounted file would not follow an editor that saves by renaming.
      - ./site:/etc/flowset:ro
      - state:/var/lib/flowset
    ports:
      - "${LISTEN:-127.0.0.1}:8080:8080"
      - "${LISTEN:-127.0.0.1}:1502:1502"
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    logging: &small-log
      driver: local

  mosquitto:
    image: eclipse-mosquitto:2.0
    restart: unless-stopped
    command: [sh, /mosquitto/config/start.sh]
    environment:
      MQTT_PASSWORD: ${MQTT_PASSWORD:?set it in docker/.env}
      SUPERVISOR_PASSWORD: ${SUPERVISOR_PASSWORD:?set it in docker/.env}
    volumes:
      - ./mosquitto:/mosquitto/config:ro
      - broker:/mosquitto/data
    ports:
      - "${LISTEN:-127.0.0.1}:1883:1883"
    logging: *small-log

volumes:
  state:
  broker:
