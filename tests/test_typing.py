"""Sentence ends, what stands aside, slips, and roman spellings."""

import pytest
from helpers import parser, write_grammar
from hypothesis import given
from hypothesis import strategies as st

from paninian_asp import GrammarError, Parser
from paninian_asp.io.formats.reading import read_sentences
from paninian_asp.text.lines import text_lines
from paninian_asp.text.spelling import INVISIBLE
from paninian_asp.text.tokens import position


def words(text, grammar="hindi"):
    (sentence,) = parser(grammar).sentences(text)
    return dict(
        zip((token.form for token in sentence.tokens), parser(grammar)._inner.reader.read(sentence), strict=True)
    )


def tree(text, grammar="hindi"):
    """Each group's lemma, vibhakti, label and head, without punctuation."""
    (sentence,) = parser(grammar).sentences(text)
    result, key = parser(grammar).parse(sentence), parser(grammar)._inner.grammar.key
    lemmas = {group.head: key(group.head_tag.lemma) for group in result.best.groups}
    pairs = zip(result.best.groups, result.best.arcs, strict=True)
    found = [(lemmas[own.head], own.vibhakti, arc.label, lemmas.get(arc.head)) for own, arc in pairs]
    return result.status, [item for item in found if item[2] != "rsym"]


@pytest.mark.parametrize(
    "text",
    [
        "वर्मा एंड कं. ने दुकान खोली।",
        "उसने 10 मि.ली. दूध पिया.",
        "उसने 2 ली. दूध पिया.",
        "वह का.हि.वि. से आया.",
        "वह आई.आई.टी. में पढ़ता है.",
        "मंत्री पी. रामन आए.",
        "राम ने पी. मोहन को बुलाया.",
        "पी. वी. राव आए.",
        "यह अध्या. पाँच में है।",
        "उसने दवा ली. ¦ वह सो गया.",
        "उसने चाय पी. ¦ राम सो गया.",
        "उसने चाय पी. ¦ डॉ. शर्मा आए.",
        "सीता घर आई. ¦ फिर वह सोई।",
        "usne chai pi. ¦ phir wo gaya.",
        "“कौन है?” राम ने धीरे से पूछा। ¦ सीता हँसी।",
        "'रुको!' वह चिल्लाया।",
        '"आओ।" - सीता ने जवाब दिया।',
        '"चलो!" माँ बोली, "देर हो गई।"',
        '"चलो!" ¦ माँ घर गई।',
        'राम ने कहा, "चलो।" ¦ सीता ने कुछ नहीं कहा।',
        "वह आया।[1][2] ¦ वह गया।[उद्धरण चाहिए] ¦ वह सोया।³",
        "वह आया। 😀👍🏽 ¦ वह गया! :) #खबर https://example.org/a",
        "वह आया। ¦ #दिल्ली में बारिश हुई।",
        "1. राम आया। ¦ 2. सीता गई। ¦ (ग) वह सोया।",
        "राम आया ।। 12 ।। ¦ सीता गई ||१३||",
        "vaha la.Dakaa hai. ¦ mai.n huu.N.",
        "wo gaya.¦main aaya.",
    ],
)
def test_sentence_ends(text):
    found = parser("hindi").sentences(text.replace(" ¦", "").replace("¦", ""))
    assert [sentence.text for sentence in found] == [part.strip() for part in text.split("¦")]


def test_a_line_of_asides_joins_a_sentence():
    found = parser().sentences("[1]\nराम आया।\n#खबर #दिल्ली\n\nhttps://example.org/a\nसीता गई\n॥ २ ॥")
    assert [item.text for item in found] == ["[1] राम आया। #खबर #दिल्ली https://example.org/a", "सीता गई ॥ २ ॥"]
    assert parser().parse("#खबर 🙂").message == "the text has no words, only links, tags or marks"


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
@pytest.mark.parametrize(
    "text",
    [
        *(
            f"{item} राम ने फल खाया।"
            for item in ("(क)", "iv)", "१२.", "2.1.3", "•", "-", "🙂", "#खबर", "@a @b", "t.co/x1")
        ),
        *(f"राम ने फल खाया{end}" for end in ("[3]।", "।[1, 2]", " 🇮🇳", " #फल #राम", "। www.example.org", " ॥१॥")),
        "राम[1] ने फल² खाया।",
        "राम ने 😀 फल https://example.org/a खाया।",
    ],
)
def test_asides_leave_the_tree_alone(text, grammar):
    assert tree(text, grammar) == tree("राम ने फल खाया।", grammar)


@pytest.mark.parametrize("noun", ["@ram_01", "#दिल्ली_मेट्रो", "example.org", "https://example.org/a"])
def test_tags_and_links_can_be_nouns(noun):
    assert tree(f"{noun} ने फल खाया।")[1][0] == (noun, "ने", "k1", "खा")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("दु:ख", "दुःख"),
        ("अत:", "अतः"),
        ("नि:संतान", "निःसंतान"),
        ("मेंं", "में"),
        ("कीी", "की"),
        ("उन्हे", "उन्हें"),
        ("नही", "नहीं"),
        ("लड़कियो", "लड़कियों"),
        ("िकताब", "किताब"),
        ("लेिकन", "लेकिन"),
        ("पिरवार", "परिवार"),
        ("िस्थित", "स्थिति"),
        ("बच् चा", "बच्चा"),
        ("क ् या", "क्या"),
        ("ह ै", "है"),
        ("गया/गई", "गया or गई"),
        ("जाता / जाती", "जाता or जाती"),
        ("करता/ती", "करता or करती"),
    ],
)
def test_a_slip_is_one_word_and_is_marked(typed, meant):
    found = words(f"राम {typed} घर")
    assert {form: word.corrected for form, word in found.items()} == {"राम": "", typed: meant, "घर": ""}
    assert found[typed].key == parser()._inner.grammar.key(meant.split()[0])


@pytest.mark.parametrize(
    "text", ["नाम|:|राम", "कहा|ः|चलो", "राम|/|सीता", "अर्थात्| |वह", "जगत ्| |में", "10:30| |बजे", "धारा| |(|2|)| |में"]
)
def test_what_is_no_slip_stays_apart(text):
    assert list(words(text.replace("|", ""))) == [part for part in text.split("|") if part != " "]


def test_a_damaged_word_stays_whole_with_a_warning():
    found = words("राम ने कि\ufffdाब पढ़ी")
    assert [(form, word.guessed) for form, word in found.items() if word.warning] == [("कि\ufffdाब", True)]


def test_a_guessed_lemma_keeps_its_nukta():
    assert "झिंझोड़" in {item.lemma for item in words("झिंझोड़ा", "hindi-core")["झिंझोड़ा"].analyses}


@pytest.mark.parametrize(
    "text", ["jke ?kj x;kA", "eSa Bhd gw¡", "Hkkjr ljdkj", "og vkt ugha", "esjk uke", "D;k dkj.k gS"]
)
def test_a_short_line_in_a_legacy_font_is_named(text):
    (result,) = parser("hindi").parse_all(text)
    assert "Kruti Dev" in result.message


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("लड़की किताब पढ़ती है", "laṛkī kitāb paṛhtī hai"),
        ("मैं घर में हूँ", "maiṁ ghar mēṁ hūm̐"),
        ("मैं नहीं जानता", "ma\u0303i nahī̃ jāntā"),
        ("कृष्ण ने फल खाया", "Kṛṣṇa ne phala khāyā"),
        ("लड़का हिंदी पढ़ता है", "la.Dakaa hi.ndii pa.Dhataa hai"),
        ("राम ने मिठाई खाई", "rAma ne miThAI khAI"),
        ("वह बात कर रहा है", "vah baat kr rha h"),
        ("मैं नहीं जाऊँगा", "me nhi jaunga"),
        ("कमरे में कोई नहीं है", "kamre mai koi ni haiii"),
    ],
)
def test_roman_spellings_read_alike(clean, typed):
    assert tree(typed) == tree(clean)


@pytest.mark.parametrize(
    ("text", "spelt"),
    [
        ("लड़का गया", "लड़की ने"),
        ("ladZakA gayA", "ladZakI ne"),
        ("laṛkā ghar gayā", "laṛkī ne"),
        ("la.Dakaa ghara gayaa", "la.Dakii ne"),
        ("ladka ghar gaya", "ladki ne"),
    ],
)
def test_a_repair_is_spelt_as_the_sentence_was_typed(text, spelt):
    (sentence,) = parser().sentences(text)
    assert parser()._inner.reader.roman.as_typed("लड़की ने", sentence, 1) == spelt


def test_a_faulty_statement_names_its_line(tmp_path):
    with pytest.raises(GrammarError, match="own.lex:2: `x` is not a whole number"):
        Parser(write_grammar(tmp_path, "roman\n    h है:x\n"))


PARTS = "राम पी डॉ ने ् ि ः : / . । ॥ [1] (2) 3 # @ 😀 \" ' mai .m ā \u200d \ufffd \t".split(" ") + [" ", " ", "\n"]


@given(st.lists(st.sampled_from(PARTS), max_size=14).map("".join), st.booleans())
def test_every_letter_is_in_one_token_at_its_line_and_column(text, reflow):
    found = list(read_sentences(text_lines(text, "text"), parser()._inner.reader, "text", reflow=reflow))
    forms = [token.form for sentence in found for token in sentence.tokens]
    unseen = dict.fromkeys(map(ord, INVISIBLE + " \t\n"))
    assert "".join(forms).translate(unseen) == text.translate(unseen)
    for sentence in found:
        for word, token in enumerate(sentence.tokens, 1):
            line, column = position(sentence, word)
            assert text.split("\n")[line - 1][column - 1 :].startswith(token.form.split()[0])


def test_hindi_knows_the_spellings_that_were_counted():
    assert words("wo ri h")["ri"].key == "रही"
    assert words("wo ri h", "hindi-core")["ri"].corrected == ""
