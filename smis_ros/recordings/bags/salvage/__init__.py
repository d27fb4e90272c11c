"""Messages from files that rosbags and SQLite give up on: cut off, never closed or damaged."""
