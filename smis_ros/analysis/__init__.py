"""What a design is certain to detect, before anything runs."""
