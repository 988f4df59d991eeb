"""The exact romanisations ISO 15919, IAST and ITRANS, by way of WX.

People mix ISO 15919 with IAST and leave out the silent a, so these tables are laxer than the standards.
"""

import re
import unicodedata

ISO, ITRANS = "iso", "itrans"
# The signs of a scheme that are no punctuation, as a verbose pattern for the tokeniser.
WITHIN_A_WORD = (
    r"""(?<=[aeiouAIU])(?:\.(?=[nmND])|~(?=[nN])) | (?<=[a-z])\.(?=h\b) | (?<=[RL])\^(?=[iI]) | (?<=j)~(?=n)"""
)


class _Table:
    """Pairs are a spelling and its WX. The first spelling of a letter is the one to write."""

    def __init__(self, pairs: str) -> None:
        rows = [unicodedata.normalize("NFD", pair).split("=") for pair in pairs.split()]
        self._to_wx = dict(rows)
        self._from_wx = {wx: typed for typed, wx in reversed(rows) if wx}
        self._typed, self._wx = (
            re.compile("|".join(map(re.escape, sorted(own, key=len, reverse=True))))
            for own in (self._to_wx, self._from_wx)
        )

    def read(self, word: str) -> str:
        return self._typed.sub(lambda match: self._to_wx[match[0]], unicodedata.normalize("NFD", word))

    def write(self, wx: str) -> str:
        return unicodedata.normalize("NFC", self._wx.sub(lambda match: self._from_wx[match[0]], wx))


_SHARED = "ai=E au=O kh=K gh=G jh=J th=W dh=X ph=P bh=B t=w d=x q=kZ z=jZ f=PZ v=v w=v "
_TABLES = {
    ISO: _Table(
        _SHARED + "ā=A ī=I ū=U e=e ē=e o=o ō=o ô=OY ê=EY r̥=q ṛ=dZ ṛh=DZ ṃ=M ṁ=M m̐=z ḥ=H ṅ=f ñ=F c=c ch=C ṭ=t ṭh=T "
        "ḍ=d ḍh=D ṇ=N ś=S sh=S ṣ=R ḷ=lY k͟h=KZ ġ=gZ \u0303=z a\u0303i=Ez a\u0303u=Oz a:i=ai a:u=au"
    ),
    ITRANS: _Table(
        _SHARED + "aa=A ii=I ee=I uu=U oo=U RRi=q R^i=q .n=M .m=M M=M .N=z ~N=f ~n=F ch=c Ch=C chh=C T=t Th=T D=d "
        "Dh=D .D=dZ .Dh=DZ sh=S Sh=R shh=R kSh=kR x=kR j~n=jF GY=jF K=KZ G=gZ J=jZ L=lY .h="
    ),
}
_DIACRITIC = re.compile("[\u0303\u0304\u0307\u0310\u0323\u0325]|[sS]\u0301")
_VOCALIC_R = re.compile("(?<![aeiou\u0304\u0303\u0307\u0310])(?<!m\u0323)r\u0323(?![aeiou]|h[aeiou])")  # IAST's ṛ
_ITRANS_SIGN = re.compile(r"[aeiouAIU]\.[nmND]|[a-z]\.h|~[nN]|[RL]\^[iI]|RRi")
_VOWELS = "aAiIuUeEoOq"
_CONSONANT = f"[^{_VOWELS}MzHZY -]Z?"
_FINAL_A = re.compile(rf"([{_VOWELS}][Mz]?(?:{_CONSONANT})+)a\b")
_MEDIAL_A = re.compile(rf"(?<=[{_VOWELS}])(Z?[^{_VOWELS}MzHZY -])a(?=Z?[^{_VOWELS}MzHZY -][Mz]?[{_VOWELS}])")


def scheme_of(word: str) -> str:
    """The scheme that a word's diacritics or signs show, or nothing."""
    if word.isascii():
        return ITRANS if _ITRANS_SIGN.search(word) else ""
    return ISO if _DIACRITIC.search(unicodedata.normalize("NFD", word)) else ""


def read(word: str, scheme: str) -> str:
    """In WX."""
    if scheme == ISO:
        word = _VOCALIC_R.sub("r\u0325", unicodedata.normalize("NFD", word.lower()))
    wx = re.sub("[^A-Za-z-]", "", _TABLES[scheme].read(word))
    return re.sub(rf"(?<=[^{_VOWELS}MzHY-])(?=-|$)", "a", wx)


def write(wx: str, scheme: str) -> str:
    return _TABLES[scheme].write(wx)


def without_silent_a(wx: str) -> str:
    """At the end of a word, and between single consonants that have vowels on their other sides."""
    backwards = _FINAL_A.sub(r"\1", wx)[::-1]
    while match := _MEDIAL_A.search(backwards):
        backwards = backwards[: match.end() - 1] + backwards[match.end() :]
    return backwards[::-1]
