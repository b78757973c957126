"""The simulated plant behind real sockets, and the daemon running against it."""
