"""The exact romanisations ISO 15919, IAST and ITRANS, by way of WX.

People mix ISO 15919 with IAST and leave out the silent a, so these tables are laxer than the standards.
"""

import re
import unicodedata
from collections.abc import Iterable

from .wx import GAP, WX

ISO, ITRANS = "iso", "itrans"
_ITRANS_SIGN = r"""(?<=[aeiouAIU])\.(?=[nmND]) | (?<=[nNM])\.(?=D) | (?<=[aeiouAIUj])~(?=[nN]) | (?<=[a-zDTNS])\.(?=h\b)
    | (?:(?<=aa)|(?<=[Aeo]))\.(?=c(?!h|om?\b)) | (?<=[eo])\.(?=a) | (?<=[RL])\^(?=[iI]) | (?<=N)\^(?=[a-zA-Z])
    | (?<=[aeiouAIU])_(?=[aeiouAIU]) | (?<=[kgcjTDtdpbs])_(?=h[aeiouAIU])"""
_ISO_SIGN = r"(?<=a):(?=[iuīū]) | (?<=[kgcjṭḍṛtdpb\u0323]):(?=h[aeiouāīūēō])"
# The signs of a scheme that are no punctuation, as a verbose pattern for the tokeniser.
WITHIN_A_WORD = f"{_ITRANS_SIGN} | {_ISO_SIGN} | {GAP}"
# Those of them that may as well stand between two words.
BETWEEN_WORDS = re.compile(r"([:_]|\.(?=[ac]))")
# Writers who use one of these use the others too.
_ALIKE = ({"A", "I", "U"}, {"ee", "oo"}, {"e\u0304", "o\u0304"})


class _Table:
    """Pairs are a spelling and its WX. The first spelling of a letter is the usual one."""

    def __init__(self, pairs: str) -> None:
        rows = [unicodedata.normalize("NFD", pair).split("=") for pair in pairs.split()]
        self._to_wx = dict(rows)
        self._from_wx = {wx: typed for typed, wx in reversed(rows) if wx}
        typed, wx = (
            "|".join(map(re.escape, sorted(own, key=len, reverse=True))) for own in (self._to_wx, self._from_wx)
        )
        # A diacritic belongs to its letter, so that aī is not ai. Only the tilde is a letter of its own.
        self._typed, self._wx = re.compile(f"(?:{typed})(?![\u0300-\u0302\u0304-\u036f])"), re.compile(wx)

    def read(self, word: str) -> str:
        return self._typed.sub(lambda match: self._to_wx[match[0]], unicodedata.normalize("NFD", word))

    def write(self, wx: str, like: str) -> str:
        seen = set(self._typed.findall(unicodedata.normalize("NFD", like)))
        implied = {typed for group in _ALIKE if group & seen for typed in group}
        own = self._from_wx | {
            letter: typed
            for used in (implied, seen)
            for typed, letter in reversed(self._to_wx.items())
            if typed in used
        }
        return unicodedata.normalize("NFC", self._wx.sub(lambda match: own[match[0]], wx))


_SHARED = "ai=E au=O kh=K gh=G jh=J th=W dh=X ph=P bh=B t=w d=x q=kZ z=jZ f=PZ v=v w=v s=s h=h "
_TABLES = {
    ISO: _Table(
        _SHARED + "ā=A ī=I ū=U e=e ē=e o=o ō=o ô=OY ê=EY æ=EY ĕ=eV ŏ=oV r̥=q r̥̄=q ṝ=q l̥=lq l̥̄=lq ḹ=lq ṃ=M ṁ=M m̐=z ḥ=H "
        "ẖ=H ḫ=H ṅ=f ñ=F c=c ch=C ṭ=t ṭh=T ḍ=d ḍh=D ṇ=N ṛ=dZ ṛh=DZ ś=S sh=S ṣ=R ḷ=lY ḻ=lYY ṟ=rY r̆=rY ṉ=nY ẏ=yZ "
        "k\u035fh=KZ k\u0332h\u0332=KZ ḵẖ=KZ ḵh=KZ ġ=gZ g\u035fh=gZ ž=JZ ẓ=jZ ẕ=jZ ż=jZ s\u0331=s s\u0324=s h\u0324=h "
        "t\u0324=w \u0303=z a\u0303i=Ez a\u0303u=Oz a:i=ai aï=ai a:u=au aü=au"
    ),
    ITRANS: _Table(
        _SHARED + "aa=A A=A ii=I I=I ee=I uu=U U=U oo=U RRi=q R^i=q RRI=q R^I=q LLi=lq L^i=lq LLI=lq L^I=lq "
        "a_i=ai a_u=au a_ii=aI aii=aI aI=aI a_uu=aU auu=aU aU=aU aa.c=OY A.c=OY o.c=OY e.c=EY .n=M .m=M M=M .N=z "
        "~N=f N^=f ~n=F JN=F ch=c Ch=C chh=C T=t Th=T D=d Dh=D .D=dZ .Dh=DZ sh=S Sh=R shh=R kSh=kR x=kR j~n=jF "
        "GY=jF dny=jF K=KZ G=gZ J=jZ Y=yZ R=rY L=lY zh=lYY OM=oM AUM=oM .h= .a="
    ),
}
# A sign that the keyboard had only in Devanagari, as each way of typing would spell it.
_SIGNS = {
    scheme: str.maketrans(dict(zip("ँंः", spellings, strict=True)))
    for scheme, spellings in {"": "nnh", WX: "zMH", ITRANS: (".N", "M", "H"), ISO: ("m̐", "ṁ", "ḥ")}.items()
}
_DIACRITIC = re.compile("[\u0303\u0304\u0307\u0310\u0323-\u0325\u0331\u0332\u035f]|(?i:s\u0301|[eo]\u0302)")
_VOCALIC_R = re.compile("(?<![aeiou\u0302-\u0304\u0307\u0310])(?<!m\u0323)r\u0323(?!:?h?[aeiou])")  # IAST's ṛ
_SHOWS_ITRANS = re.compile(rf"{_ITRANS_SIGN} | ~[nN] | RR[iI](?=[a-z]) | RRi", re.VERBOSE)
_SHOWS_ISO = re.compile(_ISO_SIGN, re.VERBOSE)
_VOWELS = "aAiIuUeEoOq"
_CONSONANT = f"[^{_VOWELS}MzHZY -](?:Z|Y*)"
_FINAL_CONSONANT = re.compile(rf"{_CONSONANT}(?<!V)(?=-|$)")
_FINAL_A = re.compile(rf"([{_VOWELS}]Y?[Mz]?(?:{_CONSONANT})+)a\b")
_MEDIAL_A = re.compile(rf"(?<=[{_VOWELS}])(Z?[^{_VOWELS}MzHZY -])a(?=Z?[^{_VOWELS}MzHZY -][Mz]?[{_VOWELS}])")


def scheme_of(word: str) -> str:
    """The scheme that a word's diacritics or signs show, or nothing."""
    if _SHOWS_ISO.search(word) or _DIACRITIC.search(unicodedata.normalize("NFD", word)):
        return ISO
    return ITRANS if word.isascii() and _SHOWS_ITRANS.search(word) else ""


def all_roman(word: str, scheme: str = "") -> str:
    """With the scheme's spelling for any Devanagari nasal or visarga, as in "hooँ"."""
    return word if word.isascii() else word.translate(_SIGNS[scheme])


def read(word: str, scheme: str) -> str:
    """In WX."""
    if scheme == ISO:
        word = _VOCALIC_R.sub("r\u0325", unicodedata.normalize("NFD", word.lower()))
    # A colon or an underscore keeps two letters from being read as one.
    wx = re.sub("[^A-Za-z-]", "", _TABLES[scheme].read(word))
    return _FINAL_CONSONANT.sub(r"\g<0>a", wx)


def write(wx: str, scheme: str, like: Iterable[str] = ()) -> str:
    """Where the scheme has a choice, with the spellings of the words in `like`."""
    words = " ".join(like)
    return _TABLES[scheme].write(wx, words.lower() if scheme == ISO else words)


def without_silent_a(wx: str) -> str:
    """At the end of a word, and between single consonants that have vowels on their other sides."""
    backwards = _FINAL_A.sub(r"\1", wx)[::-1]
    while match := _MEDIAL_A.search(backwards):
        backwards = backwards[: match.end() - 1] + backwards[match.end() :]
    return backwards[::-1]
