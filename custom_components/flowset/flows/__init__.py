"""The forms that set a plant up and change it."""
