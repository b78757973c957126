"""The bridge's page, its HTTP API, and the health check and metrics."""
