"""Names, words and units, as the people of this home know them."""
