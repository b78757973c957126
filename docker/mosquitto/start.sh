#!/bin/sh
# Mosquitto wants its passwords and rules in files that it owns. Add a line for each further site.
set -eu
cd /mosquitto/data
rm -f passwords
mosquitto_passwd -b -c passwords supervisor "$SUPERVISOR_PASSWORD"
mosquitto_passwd -b passwords elm "$MQTT_PASSWORD"
cp /mosquitto/config/acl acl
chmod 600 passwords acl
chown -R mosquitto:mosquitto .
exec mosquitto -c /mosquitto/config/mosquitto.conf
