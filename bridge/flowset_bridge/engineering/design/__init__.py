"""`flowset design`: the sizing calculators."""
