rules:
  # Bronze
  action-setup: done
  appropriate-polling: done
  brands: done
  common-modules:
    status: done
    comment: The base entities are in entity.py. The core's runtime takes a coordinator's place.
  config-flow-test-coverage:
    status: todo
    comment: Every step and error is tested, but a few lines in flows/ are not reached.
  config-flow:
    status: todo
    comment: Fields whose label says it all have no data_description.
  dependency-transparency:
    status: todo
    comment: The core is part of this folder. In Home Assistant itself it would be a requirement.
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: There are no conditions.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers:
    status: exempt
    comment: There are no triggers.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure: done
  test-before-setup:
    status: exempt
    comment: One device that is down must not stop the heating. It becomes a repair instead.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable:
    status: todo
    comment: The controller's entities go on, but a lost reading is unknown and not unavailable.
  integration-owner:
    status: todo
    comment: The manifest names no code owner.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow:
    status: exempt
    comment: Flowset holds no credentials.
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery-update-info:
    status: exempt
    comment: Nothing is discovered.
  discovery:
    status: todo
    comment: Modbus devices cannot be discovered, but gateways on MQTT could be.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: The user adds each part as a subentry.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations:
    status: todo
    comment: The messages are translated, but the cause within them comes from the core in English.
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices: done

  # Platinum
  async-dependency: done
  inject-websession:
    status: exempt
    comment: Flowset makes no HTTP requests.
  strict-typing: done
