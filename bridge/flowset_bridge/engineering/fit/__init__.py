"""`flowset fit`: a heating curve from a building's log."""
