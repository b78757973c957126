"""The heat sources: which fire, and at what temperature."""
