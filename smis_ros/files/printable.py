"""Show a user's text without letting it act on a terminal or break an XML file."""

__all__ = ["printable"]


def printable(text: str) -> str:
    """The same text, with each control character written as an escape such as ``\\x1b``."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
