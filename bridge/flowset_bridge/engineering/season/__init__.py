"""A season of one site or two, against the simulated building."""
