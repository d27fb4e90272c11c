"""What is wrong with each stream, and what follows from it."""
