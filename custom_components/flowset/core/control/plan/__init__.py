"""The cheapest way to be comfortable, from the model and the forecasts."""
