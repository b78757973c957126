"""The tools for sizing a plant, fitting a log and simulating a season."""
