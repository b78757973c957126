"""The server's side of the dashboard card."""
