version: 1
title: Shelly Gen2 relay
role: output
source: Shelly's Gen2 API documentation, and one open-source integration. The request for a status comes from an owner's code.
notes:
  - In the Shelly's MQTT settings, switch on RPC, the generic status updates and MQTT control.
  - Wire the load so that an open relay is its safe state. The Shelly's timer is not used, since it is not known whether a repeated command restarts it.
on_silence: The relay stays as it is.
fails_safe: false
parameters:
  prefix: {title: Topic prefix, description: The prefix in the Shelly's MQTT settings., example: shellyplus1-a1b2c3d4e5f6}
  switch: {title: Switch id, description: The Shelly numbers its relays from 0., default: 0, min: 0, max: 199}
device:
  valid_if: online
  points:
    online: {topic: "{prefix}/online"}
    relay_1:
      topic: "{prefix}/status/switch:{switch}"
      path: output
      request_topic: "{prefix}/command"
      request_payload: status_update
      command_topic: "{prefix}/rpc"
      write_on: '{"id":1,"src":"flowset","method":"Switch.Set","params":{"id":{switch},"on":true}}'
      write_off: '{"id":1,"src":"flowset","method":"Switch.Set","params":{"id":{switch},"on":false}}'
