"""The paper's experiments, and a comparison with common alternatives. Not installed."""
