"""The standalone shell: command line, daemon and simulator."""
