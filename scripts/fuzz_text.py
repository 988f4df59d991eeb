"""Fuzz the tokeniser and the word reader with atheris (`pip install atheris`), which takes libFuzzer's flags.

python scripts/fuzz_text.py -max_total_time=60
"""

import sys
from importlib import import_module

atheris = import_module("atheris")

with atheris.instrument_imports(
    include=["paninian_asp.text", "paninian_asp.parsing.analysis", "paninian_asp.io.formats.plain"]
):
    from paninian_asp.grammar.loader import load_grammar
    from paninian_asp.parsing.analysis.language import foreign_text
    from paninian_asp.parsing.analysis.morphology import Morphology
    from paninian_asp.parsing.analysis.words import WordReader
    from paninian_asp.text.spelling import INVISIBLE
    from paninian_asp.text.tokens import position, sentences

READER = WordReader(Morphology(load_grammar("hindi-core")))
# Random bytes are seldom Devanagari, so each byte picks one of these.
PARTS = [
    *"राम ने पी डॉ कहा करता करती दु बच चे है mai huu .m .N .D ~n ā ṛ m̐ [1] (2) t.co/ www. 😀 డా ్".split(),
    *"कखतयनअआएिीेोां़्ःँ।॥॰१\u200c\u200d\ufeff\ufffd²é",
    *map(chr, range(0x20, 0x7F)),
    *" " * 30,
    *".:/-" * 4,
]
UNSEEN = dict.fromkeys(map(ord, INVISIBLE + " "))


def read(data: bytes) -> None:
    text = "".join(PARTS[byte % len(PARTS)] for byte in data)
    found = list(sentences(text, READER))
    forms = "".join(token.form for sentence in found for token in sentence.tokens)
    assert forms.translate(UNSEEN) == text.translate(UNSEEN), text
    for sentence in found:
        foreign_text(sentence, READER.read(sentence), READER)
        READER.roman.as_typed("लड़की ने", sentence, 1)
        for word, token in enumerate(sentence.tokens, 1):
            assert token.form == token.form.strip(), text
            assert text.startswith(token.form, position(sentence, word)[1] - 1), text


if __name__ == "__main__":
    atheris.Setup(sys.argv, read)
    atheris.Fuzz()
