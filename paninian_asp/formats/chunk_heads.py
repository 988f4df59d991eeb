"""The head word of a chunk, for the layout of SSF that does not mark it. Tags are AnnCorra's."""

from ..sentence import Token

_NOMINAL = ("NN NNP PRP", "NST WQ QC QO QF", "NNC NNPC PRPC JJ DEM RB")
_PREFERRED = {
    "NP": _NOMINAL,
    "JJP": ("JJ", "QO QC QF", *_NOMINAL),
    "RBP": ("RB", *_NOMINAL),
    "CCP": ("CC",),
    "FRAGP": ("PSP",),
    "NEGP": ("NEG",),
}
_VERBAL = ("VM", "VAUX")


def chunk_head(tokens: list[Token]) -> Token:
    tag = tokens[0].chunk_tag
    if tag.startswith("VG"):
        return next((token for wanted in _VERBAL for token in tokens if token.tag == wanted), tokens[0])
    # What follows a postposition is more of the postposition.
    end = next((at for at, token in enumerate(tokens) if at and token.tag == "PSP"), len(tokens))
    for tags in _PREFERRED.get(tag, ()):
        if found := [token for token in tokens[:end] if token.tag in tags.split()]:
            return found[-1]
    return next((token for token in tokens if token.tag != "SYM"), tokens[0])
