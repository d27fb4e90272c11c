"""From a message to numbers, their validity and their stamp."""
