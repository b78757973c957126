"""Functions of numbers. Temperatures are in °C."""
