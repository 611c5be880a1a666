"""Keeping a user's text from being run as a formula when a spreadsheet opens a CSV file."""

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")


def as_text(text: str) -> str:
    return "'" + text if text.lstrip(" ").startswith(FORMULA_STARTS) else text


def from_text(text: str) -> str:
    """The text that `as_text` was given."""
    return text[1:] if text == as_text(text[1:]) != text[1:] else text
