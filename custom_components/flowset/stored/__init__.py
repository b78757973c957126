"""What Home Assistant keeps of a plant: its config entry, and its state."""
