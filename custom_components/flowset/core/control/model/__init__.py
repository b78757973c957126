"""What the building and the tank are expected to do, learned as they run."""
