"""The exceptions that describe unusable input."""

#: The exit code of a program that ends on one of them.
UNUSABLE_INPUT = 2


class SmisError(Exception):
    """Base of every error raised on purpose. The message names the file, place and cause."""


class ModelError(SmisError):
    """A model cannot be read, or says something impossible."""


class GainsError(SmisError):
    """A gains file is damaged, edited, too new, or its certificate does not hold."""


class ConfigError(SmisError):
    """Parameters, a scenario, a list of checks or an argument cannot be used."""


class RecordingError(SmisError):
    """A bag or CSV file cannot be read."""


class MissingExtraError(SmisError):
    """An optional dependency is not installed. The message names the extra that brings it."""
