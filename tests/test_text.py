"""Text as it is typed reads as the clean text does, or is named for what it is."""

import gzip
import unicodedata

import pytest
from helpers import arcs, parser, readings
from hypothesis import given
from hypothesis import strategies as st

from paninian_asp import InputError
from paninian_asp.grammar.inflection import forms_of
from paninian_asp.io.views.render import OUTPUT_FORMATS
from paninian_asp.text.spelling import fold, fold_all

TEXT = "राम आया।\nसीता गई।\n"


def tokens(text):
    return [[token.form for token in sentence.tokens] for sentence in parser().sentences(text)]


def analysis(text, grammar="hindi-core"):
    result = parser(grammar).parse(text)
    labels = [arc.label for arc in result.best.arcs]
    key = parser(grammar)._inner.grammar.key
    return result.status, [
        (key(group.head_tag.lemma), group.vibhakti, label)
        for group, label in zip(result.best.groups, labels, strict=True)
    ]


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("राम आया| सीता गई|", 2),
        ("राम आया. सीता गई.", 2),
        ("राम आया।सीता गई।", 2),
        ("राम आया?सीता गई!", 2),
        ("राम आया॥ सीता गई।।", 2),
        ("राम आया l सीता गई I", 2),
        ("चरण I पूरा हुआ।", 1),
        ("1. राम आया।", 1),
        ("डॉ. शर्मा आए।", 1),
        ("ए. पी. जे. कलाम आए।", 1),
        ('उसने कहा, "रुको!" और चला गया।', 1),
        ("उसने कहा, “रुको!” और चला गया।", 1),
        ("दाम 3.5 रुपये है।", 1),
    ],
)
def test_sentence_ends(text, count):
    found = tokens(text)
    assert len(found) == count
    assert "".join(form for sentence in found for form in sentence) == text.replace(" ", "")


@pytest.mark.parametrize("token", ["४,३२,०००", "3.5", "10:30", "https://example.org/a?b=c", "me@example.org", "laptop"])
def test_tokens_stay_whole_and_as_typed(token):
    result = parser("hindi").parse(f"राम ने {token} देखा।")
    assert result.words == ["राम", "ने", token, "देखा", "।"]
    lemmas = [tag.lemma for group in result.best.groups for tag in group.tags]
    assert not any(unicodedata.category(letter) == "Lo" for letter in lemmas[2])


@pytest.mark.parametrize("grammar", ["hindi-core", "hindi"])
@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("लड़का पढ़ता है", "ल\u095cका प\u095dता है"),
        ("लड़का पढ़ता है", "लडका पढता है"),
        ("माँ हँसी", "मां हंसी"),
        ("राम हिंदी पढ़ता है", "राम हिन्दी पढ़ता है"),
        ("सीता गई", "सीता गयी"),
        ("सीता गई।", "सीता गई l"),
        ("वह शहर में रहता है", "woh sheher mein rehta hai"),
        ("बच्चा सोया", "बच्\u200dचा\u200b \ufeffसो\u00adया"),
        ("उसने फल खाया", "उस ने फल खाया"),
        ("राम ने फल खाया", "रामने फल खाया"),
        ("राम ने फल खाया", "राम\u00a0ने\tफल  खाया"),
        ("राम ने फल खाया", "\x1b[01;32m\x1b[Kराम\x1b[0m ने फल खाया\x1b[m"),
        ("राम ने फल खाया", "rAma ne Pala KAyA"),
        ("राम ने फल खाया", "Ram ne phal khaya"),
        ("राम ने फल खाया", "raam ने Pala khaayaa"),
    ],
)
def test_spellings_read_alike(clean, typed, grammar):
    assert analysis(typed, grammar) == analysis(clean, grammar)


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("मंत्री ने इस्तीफा दिया", "mantri ne istifa diya"),
        ("मैं घर में हूँ", "main ghar mein hoon"),
        ("मैं कल आऊँगा", "me kal aaunga"),
        ("राम ने कहा कि सीता की बहन आई", "ram ne kaha ki sita ki behen aayi"),
        ("हम नहीं गए क्योंकि बच्चे सो रहे थे", "hum nahi gaye kyunki bachche so rahe the"),
        ("अब मैं क्या करूँ", "ab main kya karun"),
        ("सीता ने खाना खाया", "sita ne khana khaya"),
        ("सरकार ने इस पर विचार किया", "sarkar ne is par vichar kiya"),
        ("लड़की ने किताब पढ़ी", "ladki ne kitab padhi"),
        ("उसने मुझे फ़ोन किया", "usne mujhe phone kiya"),
        ("किसान ने खेत जोत दिया", "kisan ne khet jota diya"),
    ],
)
def test_everyday_roman_reaches_the_whole_vocabulary(clean, typed):
    assert analysis(typed, "hindi") == analysis(clean, "hindi")


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *(TEXT.replace("\n", end).encode() for end in ("\r\n", "\r", "\n\n \n", "\u2028")),
        gzip.compress(TEXT.encode("utf-16"), mtime=0),
    ],
    ids=range(10),
)
def test_files_read_alike(tmp_path, data):
    (tmp_path / "text").write_bytes(data)
    assert [sentence.text for sentence in parser().read(tmp_path / "text")] == TEXT.split("\n")[:2]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("jke us Qy [kk;k gSA", "Kruti Dev"),
        ("রাম ফল খায়", "Bengali script"),
        ("The boy opened the lock with a key", "English"),
        ("राम फळ खातो आणि झोपत आहे", "Marathi"),
        ("राम आया".encode().decode("cp1252", "replace"), "Western code page"),
        ("राम " * 401, "the limit is 400"),
    ],
    ids=range(6),
)
def test_what_is_not_hindi_is_named(text, cause):
    result = parser().parse(text)
    assert (result.status, cause in result.message) == ("error", True), result.message


def test_a_bad_line_costs_only_itself(tmp_path):
    (tmp_path / "text").write_bytes(
        b"\n".join(["राम आया".encode(), b"\xcf\xda\xcc", b"a" * 1_000_001, "सीता गई".encode()])
    )
    results = list(parser().parse_all(parser().read(tmp_path / "text")))
    assert [result.status for result in results] == ["ok", "error", "error", "ok"]
    assert "text:2: the line is not valid Unicode" in results[1].message
    assert "text:3: the line is longer" in results[2].message


@pytest.mark.parametrize(
    "data", [b"%PDF-1.4", gzip.compress(TEXT.encode() * 99, mtime=0)[:-20], b"\0\1\0\0\2" * 9], ids=range(3)
)
def test_a_file_that_is_no_text_is_refused(tmp_path, data):
    (tmp_path / "text").write_bytes(data)
    with pytest.raises(InputError, match="text: "):
        list(parser().read(tmp_path / "text"))


def test_unknown_words_are_guessed_and_never_as_function_words():
    core = parser()
    guesses = core._inner.morphology.analyse(core._inner.grammar.key("झुनझुनाता"))
    assert {(item.guessed, core._inner.grammar.categories[item.category].open) for item in guesses} == {(True, True)}
    assert not any(item.guessed for item in core._inner.morphology.analyse("ने"))
    best = core.parse("ज़ुबैर ने फल खाया").best
    assert (arcs(best), best.groups[0].head_tag.guessed) == ("1:k1:4 3:k2:4 4:main:0", True)


def test_a_name_that_is_spelt_like_a_verb():
    assert arcs(parser("hindi").parse("जीता ने इस्तीफा दिया।", strict=True).best).startswith("1:k1:4")


def test_every_inflected_form_analyses_back():
    grammar, morphology = parser()._inner.grammar, parser()._inner.morphology
    for entry in grammar.entries:
        for form, features in forms_of(grammar, entry):
            found = {
                (item.lemma, item.category, item.features.suffix) for item in morphology.analyse(grammar.key(form))
            }
            assert (entry.lemma, entry.category, features.over(entry.features).suffix) in found


def test_an_ambiguous_grouping_goes_to_the_solver():
    assert readings("वह लड़का देखता है") == {
        *("1:k1:3 2:k2:3 3:main:0", "1:k2:3 2:k1:3 3:main:0"),
        *("2:k1:3 3:main:0", "2:k2:3 3:main:0"),  # "that boy", with the other karaka unsaid
    }
    assert readings("वह लड़का सोता है") == {"2:k1:3 3:main:0"}


@given(st.lists(st.text("कयीेअा्नमपँ़।३\u095c\u200d\n", max_size=4), max_size=6))
def test_words_have_the_same_keys_together_as_alone(words):
    assert fold_all(words) == list(map(fold, words))


WORDS = st.sampled_from(["राम", "ने", "खाया", "और", "कि", "।", '"', "\\", "%", "\0", "NULL", "-", "्", "rAma", "३"])


@given(
    st.lists(WORDS | st.text(st.characters(), max_size=4), max_size=5).map(" ".join),
    st.sampled_from(["hindi-core", "hindi"]),
)
def test_any_string_gives_a_result(text, grammar):
    result = parser(grammar).parse(text, timeout=2)
    assert bool(result.best) or result.message
    for format in OUTPUT_FORMATS:
        assert result.render(format).endswith("\n")


def test_a_lone_coordinator_is_refused_by_a_row_that_takes_any_kind():
    faults = parser("hindi-core").parse("और । सोया", pin=["1:rsym:2"]).best.violations
    (message,) = [item.message for item in faults if (item.rule, item.words) == ("unlicensed", (1, 2))]
    assert message == "। wants a punctuation (rsym), but और is a coordinator that joins nothing"
