"""Capital cost, energy and the cost of energy."""
