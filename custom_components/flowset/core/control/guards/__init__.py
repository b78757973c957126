"""The last word on every order. Guards go by readings and limits, and hold in every mode."""
