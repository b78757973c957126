"""One module for each `flowset` command; each defines `command`."""
