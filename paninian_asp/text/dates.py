"""Dates in figures."""

import regex

_DAY, _MONTH = r"(?:0?[1-9]|[12][0-9]|3[01])", r"(?:0?[1-9]|1[0-2])"
_NAME = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
_YEAR, _PART = r"(?:1[0-9]|2[01])[0-9]{2}", r"\ ?(?P<part>[-/.–])\ ?"
_AGAIN = r"\ ?(?P=part)\ ?"
# With two parts it might be a fraction or a score, unless the month has two figures.
_DATE = regex.compile(
    rf"""(?:(?:{_DAY}{_PART}(?:{_MONTH}|{_NAME}) | {_MONTH}{_PART}{_DAY}){_AGAIN}(?:{_YEAR}|[0-9]{{2}})
    | {_YEAR}{_PART}{_MONTH}{_AGAIN}{_DAY}
    | {_MONTH}/{_YEAR} | {_DAY}/0[1-9] | (?:0[1-9]|1[3-9]|2[0-9]|3[01])/1[0-2])(?![-/.–]?[0-9])""",
    regex.VERBOSE | regex.IGNORECASE,
)
# Those that the tokeniser would otherwise part.
PARTED = r"\d{1,2}(?:\ [-/.–]\ |–)\d{1,2}(?:\ [-/.–]\ |–)\d{4}(?!\d)"


def date_suffix(key: str) -> str | None:
    """What follows the date that a word starts with; None if it starts with none. Its digits must be levelled."""
    date = _DATE.match(key) if key[:1].isdigit() else None
    return key[date.end() :] if date else None
