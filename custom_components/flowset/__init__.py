"""Flowset: weather-compensated heating and hot-water control."""
