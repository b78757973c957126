"""Flowset: weather-compensated heating and hot-water control."""

# The wheel ships this folder as the package `flowset`, which must load without Home Assistant.
if __name__.startswith("custom_components."):
    from .running.lifecycle import (  # noqa: F401
        CONFIG_SCHEMA,
        async_migrate_entry,
        async_remove_entry,
        async_setup,
        async_setup_entry,
        async_unload_entry,
    )
