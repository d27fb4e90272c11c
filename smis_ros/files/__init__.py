"""Text as people save it, strict YAML, and writes that lose nothing."""
