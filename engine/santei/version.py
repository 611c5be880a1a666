"""The version of santei."""

__version__ = "0.1.0"
