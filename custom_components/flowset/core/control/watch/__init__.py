"""Does the plant do what it was told? Gives alarms, and the readings not to believe."""
