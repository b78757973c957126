"""Rooms with valves of their own, and the flow that the neediest of them asks for."""
