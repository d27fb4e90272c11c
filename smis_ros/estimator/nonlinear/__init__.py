"""Terms, enclosures and angles: they turn what is not linear into data with a known doubt."""
