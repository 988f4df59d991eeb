"""The names of what a word may need, which a model scores: nothing, a new ending, a new spelling or leaving out."""

from os.path import commonprefix

SOUND, MISSPELT, EXTRA = "sound", "misspelt", "extra"
OTHER = "other"  # any new ending that was too rare to learn


def new_ending(written: str, meant: str) -> str:
    """From one key to another, or to two with a space between."""
    same = len(commonprefix([written, meant]))
    return f"{written[same:]}>{meant[same:]}"
