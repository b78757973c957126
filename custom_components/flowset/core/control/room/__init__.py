"""What a room sensor adds to a circuit: feedback, learning, optimum start and the two-step test."""
