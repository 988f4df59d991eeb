"""The letters of each Indian script as Devanagari, which has nearly all of them, and back.

Unicode puts like letters in like places of each block, so the tables hold only the exceptions.
"""

import re
import unicodedata
from functools import cache

from .scripts import DEVANAGARI, SCRIPTS

_START = SCRIPTS[DEVANAGARI].start
_ALIKE = (*range(0x01, 0x04), *range(0x05, 0x3A), *range(0x3C, 0x4E), 0x50, *range(0x60, 0x64), *range(0x66, 0x70))


def _pairs(text: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in text.split())


# Letters with a place of their own. A chillu is a halant and a joiner, as in earlier Unicode.
_OWN = _pairs(
    "\u0a5c=ड\u093c \u0a38\u0a3c=श \u0a32\u0a3c=ळ \u0b5f=य\u093c ୱ=व\u093c ೞ=ऴ "
    "ൺ=ण्\u200d ൻ=न्\u200d ർ=र्\u200d ൽ=ल्\u200d ൾ=ळ्\u200d ൿ=क्\u200d"
)
# Letters that are read so, though another is written for that sound.
_VARIANTS = _pairs(
    "ৎ=त् ৰ=र ৱ=व ੰ=ं ੲ=इ ੳ=उ ੵ=्य ૹ=ज\u093c ఀ=ँ ఄ=ं ౘ=च\u093c ౙ=ज\u093c ౚ=ऱ ౝ=न् ಀ=ँ ೝ=न् ೱ=ः ೲ=ः ഀ=ं ഺ=ट ഻=् ഼=् ൎ=र् ൔ=म् ൕ=य् ൖ=ऴ् ൗ=ौ ൟ=ई"
)
# What readers expect for a letter that their script lacks. That may be lacking in turn.
_NEAREST = _pairs(
    "ऀ=ँ ँ=ं ं=म् ऄ=ऎ ऋ=रि ॠ=री ऌ=लि ॡ=ली ृ=्रि ॄ=्री ॢ=्लि ॣ=्ली ऍ=ए ऎ=ए ऑ=आ ऒ=ओ ॅ=े ॆ=े ॉ=ा ॊ=ो ॕ=ॅ ॎ=े ॏ=ौ "
    "ॲ=ऍ ॵ=औ ॐ=ओं ऽ=’ \u093c= ख=क ग=क घ=क छ=च झ=ज ठ=ट ड=ट ढ=ट थ=त द=त ध=त फ=प ब=प भ=प "
    "ऩ=न ऱ=र ळ=ल ऴ=ळ व=ब ष=श ॸ=ड ॹ=ज\u093c ॺ=य ॻ=ग ॼ=ज ॾ=ड ॿ=ब"
)
# Rules over Devanagari, for the letters that a script chooses by their neighbours.
_SPELLING = {
    "bengali": [("त्(?![तथनबवमयर\u200c\u200d])", "ৎ")],
    "gurmukhi": [
        (r"(?<![्ऀ-ः])(?<=[ऀ-ौ])(?:([क-धप-भय-स])्(?=\1)|क्(?=ख)|ग्(?=घ)|च्(?=छ)|ज्(?=झ)|ट्(?=ठ)|त्(?=थ)|द्(?=ध))", "ੱ"),
        ("(?<=[क-ह\u093cअइिुू])[ंँ]", "ੰ"),
    ],
    "tamil": [("[ंँ](?=[क-घ])", "ङ्"), ("[ंँ](?=[च-झ])", "ञ्"), ("[ंँ](?=[ट-ढ])", "ण्"), ("[ंँ](?=[त-ध])", "न्")],
}
_ADDAK = re.compile("ੱ([क-ह])")  # it doubles the next consonant
_UNASPIRATED = str.maketrans("खघछझठढथधफभ", "कगचजटडतदपब")
_WITH_NUKTA = re.compile("[\u0958-\u095f]")


def as_devanagari(word: str, script: str) -> str:
    """A letter that has no match stays."""
    if script == DEVANAGARI:
        return word
    word = _replaced(unicodedata.normalize("NFC", word), _reading(script))
    return _ADDAK.sub(lambda match: f"{match[1].translate(_UNASPIRATED)}्{match[1]}", word)


def from_devanagari(word: str, script: str) -> str:
    """With the nearest letter for one that the script lacks. One with none near it stays."""
    if script == DEVANAGARI:
        return word
    word = _WITH_NUKTA.sub(lambda match: unicodedata.normalize("NFD", match[0]), word)
    for pattern, letter in _SPELLING.get(script, ()):
        word = re.sub(pattern, letter, word)
    return _replaced(word, _writing(script))


def _replaced(word: str, table: dict[str, str]) -> str:
    """The longest match first."""
    parts, at = [], 0
    while at < len(word):
        letters = next((word[at : at + size] for size in (3, 2) if word[at : at + size] in table), word[at])
        parts.append(table.get(letters, letters))
        at += len(letters)
    return "".join(parts)


@cache
def _letters(script: str) -> dict[str, str]:
    """Those that are read and written alike."""
    start = SCRIPTS[script].start
    alike = {chr(start + at): chr(_START + at) for at in _ALIKE if unicodedata.name(chr(start + at), "")}
    return alike | {own: sound for own, sound in _OWN.items() if 0 <= ord(own[0]) - start < 0x80}


@cache
def _reading(script: str) -> dict[str, str]:
    return _letters(script) | _VARIANTS


@cache
def _writing(script: str) -> dict[str, str]:
    table = {sound: own for own, sound in _letters(script).items() if sound not in SCRIPTS[script].unfamiliar}

    def nearest(letter: str) -> str:
        return table.get(letter) or ("".join(map(nearest, _NEAREST[letter])) if letter in _NEAREST else letter)

    return {letter: nearest(letter) for letter in _NEAREST} | table
