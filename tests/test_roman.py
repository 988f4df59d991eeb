"""The roman schemes, repairs in the user's spelling, and English among Hindi."""

import pytest
from helpers import parser

from paninian_asp.text import schemes
from paninian_asp.text.schemes import ISO, ITRANS
from paninian_asp.text.wx import from_wx, to_wx

CONSONANTS = "क ख ग घ ङ च छ ज झ ञ ट ठ ड ढ ण त थ द ध न प फ ब भ म य र ल व श ष स ह ळ क़ ख़ ग़ ज़ ड़ ढ़ फ़ य़ ऱ ऴ"
VOWELS = "अ आ इ ई उ ऊ ऋ ए ऐ ओ औ ऍ ऑ अं अँ अः अइ अई अउ अऊ"
TABLES = {
    ISO: (
        "k kh g gh ṅ c ch j jh ñ ṭ ṭh ḍ ḍh ṇ t th d dh n p ph b bh m y r l v ś ṣ s h ḷ q k͟h ġ z ṛ ṛh f ẏ ṟ ḻ",
        "a ā i ī u ū r̥ ē ai ō au ê ô aṁ am̐ aḥ a:i aī a:u aū",
    ),
    ITRANS: (
        "k kh g gh ~N ch Ch j jh ~n T Th D Dh N t th d dh n p ph b bh m y r l v sh Sh s h L q K G z .D .Dh f Y R zh",
        "a aa i ii u uu RRi e ai o au e.c aa.c aM a.N aH a_i a_ii a_u a_uu",
    ),
}


def keys(text, grammar="hindi"):
    (sentence,) = parser(grammar).sentences(text)
    return [word.key for word in parser(grammar)._inner.reader.read(sentence)]


@pytest.mark.parametrize("scheme", TABLES)
def test_a_scheme_is_read_and_written_whole(scheme):
    consonants, vowels = TABLES[scheme]
    typed = [f"{letter}a" for letter in consonants.split()] + vowels.split()
    letters = list(map(to_wx, f"{CONSONANTS} {VOWELS}".split()))
    assert [schemes.read(word, scheme) for word in typed] == letters
    assert [schemes.write(wx, scheme, [word]) for wx, word in zip(letters, typed, strict=True)] == typed
    assert [schemes.read(schemes.write(wx, scheme), scheme) for wx in letters] == letters


@pytest.mark.parametrize(
    ("scheme", "typed", "word"),
    [(ISO, "lakhanaū", "लखनऊ"), (ISO, "naī̃", "नईँ"), (ISO, "b:ha", "ब्ह"), (ITRANS, "naii", "नई")],
)
def test_letters_that_stay_apart(scheme, typed, word):
    assert from_wx(schemes.read(typed, scheme)) == word


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("कई लोग मुंबई गए", "kaī log muṁbaī gae"),
        ("ख़त कॉलेज में है", "k͟hat kôlej mein hai"),
        ("नई कॉलोनी", "na_ii kaa.clonii"),
        ("मैं यहाँ हूँ", "maiM yahaaँ huuँ"),
        ("मैं यहाँ हूँ", "main yahaँ hooँ"),
        ("मैं यहाँ हूँ", "mEं yahAँ hUz"),
        ("मैं यहाँ हूँ", "maiṁ yahāँ hūँ"),
        ("मोहन का घर", "MOHAN KA GHAR"),
        ("सीता : इधर आओ", "Sita:idhar aao"),
        ("उसने टैंक देखा", "उसने tank देखा"),
        ("उसने गेट खोला", "उसने Gate खोला"),
        ("वह बैंक में है", "vah bank mein hai"),
        ("वह घर में है", "वह ghar me है"),
        ("मेरे पास आओ", "mere pass aao"),
    ],
)
def test_roman_words_have_the_keys_of_the_clean_text(clean, typed):
    assert keys(typed) == keys(clean)


def test_the_gap_of_wx_is_within_a_word():
    assert keys("eVn^Ar^E vaccAdu", "telugu-core") == ["ఎన్ఆర్ఐ", "వచ్చాడు"]


@pytest.mark.parametrize("word", ["sale", "lane", "paste", "salons", "bunk"])
def test_an_english_word_among_hindi_is_no_lookalike(word):
    assert keys(f"उसने {word} देखा")[1] == word


def test_an_english_word_is_no_stem_of_the_verb_after_it():
    (reading,) = parser("hindi").parse("मैं temple गया").to_dict()["readings"]
    assert [(group["words"], group["lemma"]) for group in reading["groups"]] == [
        ([1], "मैं"),
        ([2], "temple"),
        ([3], "जा"),
    ]


@pytest.mark.parametrize(
    ("text", "repair"),
    [
        ("BEHEN ROTA HAI", "ROTI"),
        ("Behen Rota Hai", "Roti"),
        ("behen ROTA hai", "ROTI"),
        ("behen gana gata hai", "gati"),
        ("behen WhatsApp chalata hai", "chalati"),
        ("ladkee rotaa hai", "rotee"),
        ("LAṚKĪ ROTĀ HAI", "ROTĪ"),
        ("Laṛkī Rōtā Hai", "Rōtī"),
        ("la.Dakii sotaa hai", "sotii"),
        ("La.Dakii Sotaa Hai", "Sotii"),
        ("la.DakI sotA hai", "sotI"),
        ("ladZakI rowA hE", "rowI"),
        ("ladZakA AI", "AyA"),
    ],
)
def test_a_repair_keeps_the_capitals_and_the_scheme(text, repair):
    assert [fault.repairs[0].form for fault in parser("hindi").proofread(text)] == [repair]


@pytest.mark.parametrize("grammar", ["hindi", "hindi-core", "telugu"])
@pytest.mark.parametrize(
    "text",
    ["Call me when you get home.", "Ram went to Delhi.", "THE SHOP IS CLOSED", "Sita is a doctor.", "I'm not sure."],
)
def test_english_is_named(grammar, text):
    assert parser(grammar).parse(text).message.startswith("the text looks like English")


@pytest.mark.parametrize(
    "text",
    [
        "Please form fill karke submit button press karein.",
        "Project deadline next week hai.",
        "Bhejo report please",
        "sorry yaar very busy",
        "WiFi password do",
        "use do din do",
        "main office me the",
    ],
)
def test_mixed_speech_is_parsed(text):
    assert parser("hindi").parse(text).best
