"""The tables and sentences of the papers."""

import pytest
from commands import run_here
from helpers import arcs, parser, readings

from paninian_asp.parsing.solve.graph import best_graph

PAPERS = "hindi-papers"


def demands_of_verb(text):
    result = parser(PAPERS).parse(text)
    assert result.status == "ok"
    return result._inner.search.best.chosen()[-1].demands


def candidates(text):
    return {str(arc) for arc in best_graph(parser(PAPERS).parse(text)._inner.search).arcs}


def test_slides_frame_of_de_transformed_by_ya():
    demands = demands_of_verb("rAma ne mohana ko KilOnA xiyA")
    table = {label: (demands.necessity(label), demands.rows(label)[0].vibhaktis) for label in demands.base.rows}
    assert table == {
        "k1": ("mandatory", ("ने",)),
        "k2": ("mandatory", ("0", "को")),
        "k3": ("desirable", ("से",)),
        "k4": ("desirable", ("को",)),
    }
    assert demands.rows("k1")[0].transformations == ("yA",)


def test_slide_29_candidates():
    assert candidates("rAma ne mohana ko KilOnA xiyA") == {"1:k1:6", "3:k2:6", "5:k2:6", "3:k4:6", "6:main:0"}


def test_slide_40_candidates():
    slide = {"1:k1:8", "3:k2:8", "5:k2:8", "7:k2:8", "5:k4:8", "3:k2:4", "4:vmod:8", "8:main:0"}
    assert candidates("rAma ne Pala KAkara mohana ko KilOnA xiyA") == slide


def test_slides_41_and_42_equations():
    lines = run_here("explain", "--grammar", PAPERS, "--equations", "rAma ne mohana ko KilOnA xiyA").stdout.splitlines()
    assert [line.strip() for line in lines if line.startswith(("  M(", "  O(", "  S("))] == [
        "M(0,main): x(0,main,6) = 1",
        "M(6,k1): x(6,k1,1) = 1",
        "M(6,k2): x(6,k2,3) + x(6,k2,5) = 1",
        "O(6,k4): x(6,k4,3) <= 1",
        "S(1): x(6,k1,1) = 1",
        "S(3): x(6,k2,3) + x(6,k4,3) = 1",
        "S(5): x(6,k2,5) = 1",
        "S(6): x(0,main,6) = 1",
    ]


def test_1993_fig_4_has_two_readings_under_the_chart_of_fig_2():
    sentence = "baccA hATa se kelA KAtA hE"
    both = {"1:k1:5 2:k3:5 4:k2:5 5:main:0", "1:k2:5 2:k3:5 4:k1:5 5:main:0"}
    assert readings(sentence, PAPERS) == both
    assert readings(sentence) == {"1:k1:5 2:k3:5 4:k2:5 5:main:0"}


def test_1993_fig_6_sharing():
    best = parser(PAPERS).parse("राम ने फल काटकर खाया").best
    assert arcs(best) == "1:k1:5 3:k2:5 4:vmod:5 5:main:0"
    assert set(best.shared) == {(1, 4, "k1", "S1"), (3, 4, "k2", "kara-karma")}


@pytest.mark.parametrize(
    ("karma", "sense"), [("खेत", "plough"), ("गाड़ी को", "hitch"), ("बैल को", "harness"), ("नौकर को", "exploit")]
)
def test_1990_lakshan_chart_of_jota(karma, sense):
    found = parser(PAPERS).parse(f"किसान ने {karma} जोता", strict=True).top(None)
    assert [[item.sense for item in reading.senses] for reading in found] == [[sense]]


def test_1993_b1_to_b4_from_one_structure():
    def generated(tam, *more):
        return run_here("generate", "KA", "--tam", tam, *more).stdout.splitlines()

    assert generated("wA_hE", "k1=rAma", "k2=Pala") == ["राम फल खाता है", "राम फल को खाता है"]
    assert generated("yA", "k1=rAma", "k2=Pala:0") == ["राम ने फल खाया"]
    assert generated("nA_padZA", "k1=rAma", "k2=Pala:0") == ["राम को फल खाना पड़ा"]
    assert generated("yA_gayA", "k1=rAma:se", "k2=Pala:0", "--negated") == ["राम से फल नहीं खाया गया"]


def test_dey_3_11_has_24_orders_and_each_parses_back():
    orders = run_here(
        "generate", "दे", "k1=मोहन", "k4=राम", "k2=सेब:0", "--tam", "yA_WA", "--all-orders"
    ).stdout.splitlines()
    assert len(set(orders)) == 24
    for text in orders:
        word = {form: at for at, form in enumerate(text.split(), 1)}
        verb = word["दिया"]
        wanted = sorted(
            [(word["मोहन"], verb, "k1"), (word["राम"], verb, "k4"), (word["सेब"], verb, "k2"), (verb, 0, "main")]
        )
        assert readings(text, PAPERS) == {" ".join(f"{dependent}:{label}:{head}" for dependent, head, label in wanted)}


@pytest.mark.parametrize("grammar", [PAPERS, "hindi-core", "hindi"])
@pytest.mark.parametrize("text", ["था दिया सेब मोहन ने राम को", "ने मोहन राम को सेब दिया था"])
def test_dey_3_15_and_3_16_order_inside_a_group_is_strict(text, grammar):
    assert readings(text, grammar) == set()


@pytest.mark.parametrize(
    ("text", "wanted", "roles"),
    [
        ("The boy opened the lock", "2:k1:3 3:main:0 5:k2:3", {2: "agent", 5: "theme"}),
        ("The key opened the lock", "2:k1:3 3:main:0 5:k2:3", {2: "instrument", 5: "theme"}),
        ("The lock was opened by the boy", "2:k2:4 4:main:0 7:k1:4", {2: "theme", 7: "agent"}),
    ],
)
def test_1993_section_4_position_is_vibhakti(text, wanted, roles):
    assert readings(text, "english-demo") == {wanted}
    licences = parser("english-demo").parse(text).best.licences
    assert {word: licence.role for word, licence in licences.items() if licence.role} == roles


def test_english_has_no_free_order():
    assert readings("Opened the boy the lock", "english-demo") == set()
