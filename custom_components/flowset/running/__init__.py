"""A plant while it runs: its start and stop, and what follows it meanwhile."""
