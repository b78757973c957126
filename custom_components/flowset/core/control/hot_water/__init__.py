"""The tank: when it needs heat, and how it gets it."""
