"""`convert --script`: every letter arrives, or the word is named."""

import random
import unicodedata

import pytest

from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.io.formats.writing import converted
from paninian_asp.text.scripts import SCRIPTS, script_of
from paninian_asp.text.wx import WX


def convert(text, script):
    sentence = Sentence([Token(form) for form in text.split()])
    return converted(sentence, "text", 1, None, script).strip(), sentence.warnings


def words_of(script):
    """Each letter of the block, alone and after a consonant, with a halant and without."""
    start = SCRIPTS[script].start
    ka, halant = chr(start + 0x15), chr(start + 0x4D)
    for letter in map(chr, range(start, start + 0x80)):
        kind = unicodedata.category(letter)[0]
        if kind == "M":
            yield ka + letter
        elif kind == "L":
            yield from (letter, ka + letter, ka + halant + letter)


def check(word, script, target):
    written, losses = convert(word, target)
    assert "Cn" not in map(unicodedata.category, written), word
    if losses:
        (message,) = losses
        assert message.startswith(f"word 1: `{word}` ")
    else:
        assert {script_of(letter) for letter in written} <= {"", target}, word
        assert unicodedata.normalize("NFC", convert(written, script)[0]) == unicodedata.normalize("NFC", word)
    return written, losses


@pytest.mark.parametrize("target", [*SCRIPTS, WX])
@pytest.mark.parametrize("script", SCRIPTS)
def test_every_letter_comes_back_or_is_named(script, target):
    bare = convert(chr(SCRIPTS[script].start + 0x15), target)[0]
    for word in words_of(script):
        written, _ = check(word, script, target)
        assert written not in ("", bare) or len(word) == 1 and written or "NUKTA" in unicodedata.name(word[-1]), word


@pytest.mark.parametrize("script", SCRIPTS)
def test_random_words_come_back_or_are_named(script):
    chance, parts = random.Random(script), list(words_of(script))
    for _ in range(400):
        check("".join(chance.choices(parts, k=chance.randint(2, 4))), script, chance.choice([*SCRIPTS, WX]))


@pytest.mark.parametrize(
    ("text", "script", "written"),
    [
        ("मेरे खेत में ।", "bengali", "মেরে খেত মেং ।"),
        ("उत्सुक जगत्", "bengali", "উৎসুক জগৎ"),
        ("पक्का पंजाबी शेर लड़का", "gurmukhi", "ਪੱਕਾ ਪੰਜਾਬੀ ਸ਼ੇਰ ਲੜਕਾ"),
        ("ਮੱਛੀ", "devanagari", "मच्छी"),
        ("डॉलर १२", "gujarati", "ડૉલર ૧૨"),
        ("അവൻ", "wx", "avan\u200d"),
        ("ఎన్ఆర్ఐ", "wx", "eVn^Ar^E"),
        ("बॅट", "wx", "bEYta"),
        ("राम ఇల్లు বাড়ি phone", "kannada", "ರಾಮ ಇಲ್ಲು ಬಾಡ಼ಿ phone"),
        ("राम ఇల్లు phone", "devanagari", "राम इल्लु phone"),
        ("राम ఇల్లు phone", "wx", "rAma illu @phone"),
        ("ॐ namaH", "devanagari", "ॐ नमः"),
        ("Read this first", "telugu", "Read this first"),
        ("Read this first", "wx", "@Read @this @first"),
    ],
)
def test_what_is_written_whole(text, script, written):
    assert convert(text, script) == (written, [])


@pytest.mark.parametrize(
    ("word", "script", "written", "back"),
    [
        ("भूगोल", "tamil", "பூகோல", "पूकोल"),
        ("ठंडा", "tamil", "டண்டா", "टण्टा"),
        ("ऑटो", "kannada", "ಆಟೋ", "आटो"),
        ("कॉपी", "gurmukhi", "ਕਾਪੀ", "कापी"),
        ("कृपा", "gurmukhi", "ਕ੍ਰਿਪਾ", "क्रिपा"),
        ("वन", "bengali", "বন", "बन"),
        ("BAlU", "tamil", "பாலூ", "pAlU"),
    ],
)
def test_the_nearest_letter_is_written_and_the_word_named(word, script, written, back):
    message = f"word 2: `{word}` is written `{written}` in {script.title()}, which comes back as `{back}`"
    assert convert(f"1 {word}", script) == (f"1 {written}", [message])


def test_a_word_that_cannot_be_written_stays():
    assert convert("सोऽहम् कहा", WX) == ("सोऽहम् kahA", ["word 1: `सोऽहम्` cannot be written in WX, and stays"])
    assert convert("rAma Hello", "telugu") == ("రామ Hello", ["word 2: `Hello` is not WX, so it stays in roman letters"])


def test_a_lemma_is_named_once():
    sentence = Sentence([Token("लो", "भर")])
    for _ in range(2):
        converted(sentence, "conll", 1, None, "tamil")
    assert sentence.warnings == ["word 1: `भर` is written `பர` in Tamil, which comes back as `पर`"]
