"""`search`, and the table of karakas."""

import csv
import io
import json
import random
from collections import Counter

import pytest
from commands import run_here
from helpers import CORE, ROOT, SHARED, needs_shared, parser, records, run, write_grammar

from paninian_asp import InputError, PaninianError, Parser

STORY = """किसान ने शेर को देखा। वह शेर से डरता है।
रोटी सीता ने बनाई।

राम और श्याम ने सीता की मदद की।
गीता ने माँ से बात की। हरि ने आम काटकर खाया।
वह पेड़ सूखा जिसे हरि ने लगाया था।
हरि ने चाय पी और गीता ने दूध।
उसने मुझे हँसते हुए बुलाया।
"""


@pytest.fixture(scope="module")
def story(tmp_path_factory):
    path = tmp_path_factory.mktemp("search") / "story.txt"
    path.write_text(STORY, "utf-8")
    for ending in ("json", "conllu", "conll", "ssf"):
        parser().run("parse", path, path.with_suffix(f".{ending}"), jobs=0)
    return path


@pytest.fixture(scope="module")
def trees(story):
    return story.with_suffix(".conllu")


def found(text, **query):
    return [hit.proposition.lemma for hit in parser().search(text, **query)]


def table(text):
    assert text.startswith("\ufeff")
    return list(csv.DictReader(io.StringIO(text[1:], newline="")))


@pytest.mark.parametrize(
    ("query", "actions"),
    [
        ({"verb": "देख"}, ["देख"]),
        ({"verb": ["देखना", "banAyA"]}, ["देख", "बना"]),
        ({"verb": "मदद करना"}, ["मदद कर"]),
        ({"karaka": "k2:से"}, ["डर", "बात कर"]),
        ({"karaka": "karma:se"}, ["डर", "बात कर"]),
        ({"karaka": "*=शेर"}, ["देख", "डर"]),
        ({"karaka": "k2:को=शेरों"}, ["देख"]),
        ({"karaka": ["k1=हरि", "k2=आम|चाय"]}, ["काट", "खा", "पी"]),
        ({"karaka": "k1:ने=राम"}, ["मदद कर"]),
        ({"karaka": "k1:shared=हरि"}, ["काट"]),
        ({"karaka": "k2:को=पेड़"}, ["लगा"]),
        ({"without": "k2"}, ["सूख", "हँस"]),
        ({"order": "k2,k1,verb"}, ["बना", "लगा"]),
        ({"order": ["k1", "k1"]}, ["मदद कर"]),
        ({"order": "verb,k1"}, []),
    ],
)
def test_the_flags_keep_just_these(trees, query, actions):
    assert found(trees, **query) == actions


@pytest.mark.parametrize("ending", ["json", "conllu", "conll", "ssf"])
def test_a_stored_result_gives_what_parsing_does_and_is_not_parsed_again(story, ending, monkeypatch):
    def said(path):
        return [(hit.id, hit.proposition, hit.fillers, hit.tam) for hit in parser().search(path)]

    parsed = said(story)
    monkeypatch.delattr("paninian_asp.parsing.pipeline.Pipeline.choices")
    assert said(story.with_suffix(f".{ending}")) == parsed
    assert [own[1] for own in parsed if own[0] == "8"][1].karakas[0].word == 6  # the gapped verb's


def test_the_earliest_json_has_no_propositions_and_universal_dependencies_keep_the_karakas(tmp_path):
    result = parser().parse("हरि ने आम काटकर खाया।")
    record = result.to_dict()
    del record["readings"][0]["propositions"]
    for text in (json.dumps(record), result.render("ud")):
        assert tuple(hit.proposition for hit in parser().search(io.StringIO(text))) == result.best.propositions


def test_the_controller_that_was_stored_stays_and_later_readings_are_passed_over():
    result = parser().parse("उसने मुझे हँसते हुए बुलाया।")
    first, second = (own + "\n\n" for own in result.render("conllu", top=2).split("\n\n")[:2])
    kartas = [
        [hit.fillers[0].word for hit in parser().search(io.StringIO(text), verb="हँस")]
        for text in (first + second, second.replace("# reading = 2\n", ""))
    ]
    assert sorted(kartas) == [[1], [2]]


def test_a_tree_is_taken_as_it_stands_however_wrong(tmp_path):
    tree = parser().parse("सीता ने रोटी बनाई।").render("conll").replace("\tk1\t", "\tk5\t")
    own = write_grammar(tmp_path / "own", "")
    (own / "own.lp").write_text('penalty(far, Word, 1) :- arc(Word, _, "k7p").', "utf-8")
    for searcher in (parser(), Parser(own)):
        (hit,) = searcher.search(io.StringIO(tree))
        assert [(own.label, own.lemma, own.vibhakti) for own in hit.fillers] == [
            ("k5", "सीता", "ने"),
            ("k2", "रोटी", "0"),
        ]


@pytest.mark.parametrize("ending", ["txt", "json", "conllu"])
def test_a_hit_is_cited_by_the_place_where_its_sentence_first_stood(story, ending):
    done = run_here("search", story.with_suffix(f".{ending}"), "--verb", "मदद कर", *CORE)
    marked = "[k1 राम] और [k1 श्याम ने] [k2 सीता की] [verb मदद] [verb की]।"
    assert done.stdout == f"{story}:4: sentence 4: मदद कर\n  {marked}\n"
    assert (done.returncode, done.stderr) == (0, "1 hit in 1 of 9 sentences.\n")


def test_results_carry_their_place_through_a_second_parse(story, trees):
    places = [(own["file"], own["line"], own["id"]) for own in records(story.with_suffix(".json").read_text("utf-8"))]
    assert places == [(str(story), line, str(at)) for at, line in enumerate([1, 1, 2, 4, 5, 5, 6, 7, 8], 1)]
    again = run_here("parse", trees, "--to", "conllu", *CORE).stdout
    hits = records(run_here("search", "--to", "json", *CORE, stdin=again).stdout)
    assert sorted({(own["file"], own["line"], own["id"]) for own in hits}) == places


@pytest.mark.parametrize(
    ("flags", "counts"),
    [
        ("--karaka k2:से --count-by verb", {("डर",): 1, ("बात कर",): 1}),
        ("--verb पी --count-by label,vibhakti", {("k1", "ने"): 2, ("k2", "0"): 2}),
        ("--karaka k2=शेर --count-by filler --count-by vibhakti", {("शेर", "को"): 1, ("शेर", "से"): 1}),
        ("--verb काट --verb खा --count-by frame,tam", {("k1, k2", "कर"): 1, ("k1:ने, k2:0", "या"): 1}),
        ("--karaka k1 --karaka k2 --count-by order", {("k1,k2,verb",): 9, ("k2,k1,verb",): 2}),
    ],
)
def test_counts(trees, flags, counts):
    def counted(rows):
        return {tuple(own.values())[:-1]: int(own["count"]) for own in rows}

    as_json, as_csv = (run_here("search", trees, *flags.split(), "--to", to, *CORE).stdout for to in ("json", "csv"))
    assert counted(records(as_json)) == counted(table(as_csv)) == counts


def test_random_flags_keep_what_a_plain_filter_does(trees):
    rng, every = random.Random(1), list(parser().search(trees))
    fillers = [own for hit in every for own in hit.fillers]
    for _ in range(25):
        one, other = rng.choices(fillers, k=2)
        wanted = [
            hit._replace(matched=own)
            for hit in every
            if (own := tuple(f for f in hit.fillers if (f.label, f.vibhakti) == (one.label, one.vibhakti)))
            and any(f.lemma == other.lemma for f in own)
        ]
        hits = parser().search(
            trees, karaka=[f"{one.label}:{one.vibhakti}", f"{one.label}:{one.vibhakti}={other.lemma}"]
        )
        assert list(hits) == wanted


def rule(tmp_path, text):
    (tmp_path / "query.lp").write_text(text, "utf-8")
    return tmp_path / "query.lp"


@pytest.mark.parametrize(
    ("text", "actions"),
    [
        ('hit(V) :- karaka(V, "k1", W), karaka(U, "k1", W), V < U.', ["काट", "हँस"]),
        ('hit(V) :- karaka(V, "k2", W), has_type(W, "animal").', ["देख", "डर"]),
        ('hit(V) :- karaka(V, "k2", W), feature(W, "gender", "f"), vibhakti(W, "0").', ["बना", "पी"]),
        ('hit(V) :- action(V), word(1, "पे\u095c"; 2, "पे\u095c"), arc(V, 0, _).', ["सूख"]),
        ('hit(V) :- proposition(V, "मदद कर"), in_group(W, H), word(W, "ने"), kind(H, "n").', ["मदद कर"]),
        ('{ hit(V) } :- shared(_, V, "k2", _). :- not word(_, "आम").', ["काट"]),
    ],
)
def test_a_rule_sees_one_sentence_at_a_time(tmp_path, trees, text, actions):
    assert found(trees, rule=rule(tmp_path, text)) == actions


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ('\nhit(V) :- karka(V, "k1", _).', r"query.lp:2: no rule or fact defines `karka"),
        ("hit(V) :- action(V)", "query.lp:1: syntax error"),
        ("hit(V) :- not action(V).", "query.lp:1: unsafe variables"),
        ("found(V) :- action(V).", "query.lp: no rule derives `hit"),
    ],
)
def test_a_wrong_rule_is_refused_at_its_line(tmp_path, trees, text, error):
    with pytest.raises(PaninianError, match=error):
        found(trees, rule=rule(tmp_path, text))


def test_a_rule_that_never_ends_costs_one_sentence(tmp_path):
    endless = rule(tmp_path, 'hit(V) :- action(V). n(0) :- word(_, "राम"). n(N + 1) :- n(N).')
    heard = []
    assert found("राम सोया। सीता हँसी।", rule=endless, timeout=1, report=heard.append) == ["हँस"]
    assert heard == [f"not searched: text:1: the rules of {endless} take too long, or too much memory"]


@pytest.mark.parametrize(
    ("flags", "status", "advice"),
    [
        ("--karaka K1", 2, "`K1` is no karaka of a proposition; did you mean k1"),
        ("--order k1,vreb", 2, "did you mean verb?"),
        ("--karaka :से", 2, "is not LABEL[:VIBHAKTI][=LEMMA]"),
        ("--count-by verbs", 2, "unknown thing to count by `verbs`"),
        ("--verb देक", 1, "the corpus has no action `देक`; did you mean देख?"),
        ("--verb मदद", 1, "the corpus has no action `मदद`; did you mean मदद कर?"),
        ("--karaka k1=किसन", 1, "the corpus has no filler `किसन`; did you mean किसान?"),
        ("--verb तैर", 1, "the corpus has no action `तैर`\n"),
    ],
)
def test_a_mistyped_query_gets_advice(trees, flags, status, advice):
    done = run_here("search", trees, *flags.split(), *CORE)
    assert (done.returncode, done.stdout) == (status, "")
    assert advice in done.stderr


def test_a_mistyped_string_of_a_rule_gets_advice(tmp_path, trees):
    heard = []
    assert not found(
        trees, rule=rule(tmp_path, 'hit(V) :- karaka(V, "k22", W), lemma(W, "किसन").'), report=heard.append
    )
    assert [own.partition("did you mean ")[2][:2] for own in heard] == ["k2", "कि"]


def test_probabilities_are_stored_and_a_floor_drops_the_less_likely(tmp_path):
    text = "मैंने दौड़ते हुए शेर को देखा।"
    result = parser("hindi").parse(text)
    chances = result.plausible()[0].probabilities
    for source in (text, result.render("json", plausible=True), result.render("conllu", plausible=True)):
        running, seeing = (own.probability for own in parser("hindi").search(io.StringIO(source), karaka="k1"))
        assert (running, seeing) == pytest.approx((chances[2], chances[1]), abs=0.02)
        hits = parser("hindi").search(io.StringIO(source), karaka="k1", min_probability=(running + seeing) / 2)
        assert [hit.proposition.lemma for hit in hits] == ["देख"]
    done = run_here("search", "--min-probability", 1, "--verb", "देख", stdin=result.render("conllu"))
    assert (done.returncode, "no floor holds for 1 hit" in done.stderr) == (0, True)


def test_what_cannot_be_searched_is_named_and_the_rest_is_searched(story):
    good, *_ = story.with_suffix(".json").read_text("utf-8").splitlines()
    damaged = [good.replace('"verb": 5', '"verb": 50'), good.replace('"arcs"', '"arks"'), good[:-9]]
    failed = parser().parse("राम ने सोया", strict=True).render("json").strip()
    done = run_here("search", *CORE, stdin="\n".join([*damaged, failed, good]))
    assert [line.split(": ")[:2] for line in done.stderr.splitlines()[:-1]] == [
        ["not searched", f"stdin:{line}"] for line in range(1, 5)
    ]
    assert (done.returncode, done.stderr.splitlines()[-1]) == (0, "1 hit in 1 of 1 sentence; 4 not searched.")
    universal = "1\tराम\tराम\tPROPN\t_\t_\t2\tnsubj\t_\t_\n2\tसोया\tसो\tVERB\t_\t_\t0\troot\t_\t_\n"
    done = run_here("search", *CORE, stdin=universal)
    assert (done.returncode, "not those of the grammar" in done.stderr) == (2, True)


def test_workers_give_the_same_and_the_rule_is_never_overwritten(tmp_path, trees):
    own = rule(tmp_path, 'hit(V) :- karaka(V, "k2", _).')
    (tmp_path / "many.conllu").write_text(trees.read_text("utf-8") * 10, "utf-8")
    done = run(
        "search", tmp_path / "many.conllu", "--rule", own, "--jobs", 2, "--count-by", "verb", "--to", "json", *CORE
    )
    counts = Counter(key for hit in parser().search(trees, rule=own) for key in hit.values("verb"))
    assert {(row["verb"],): row["count"] for row in records(done.stdout)} == {key: 10 * n for key, n in counts.items()}
    with pytest.raises(InputError, match="also the input"):
        parser().run("search", trees, own, rule=own)


def test_the_table_has_a_row_for_each_karaka_and_no_formula():
    rows = 'id,text\n=1+1,"राम और श्याम ने ""आम"" खाया।"\n@x,राम ने सोया ने ने\n-2,\tसीता सोई।\n'
    done = run_here("parse", "--to", "csv", "--strict", *CORE, stdin=rows)
    cells = [(own["id"], own["verb"], own["label"], own["filler"], own["vibhakti"]) for own in table(done.stdout)]
    assert cells == [
        ("'=1+1", "खा", "k1", "राम", "ने"),
        ("'=1+1", "खा", "k1", "श्याम", "ने"),
        ("'=1+1", "खा", "k2", "आम", "0"),
        ("'-2", "सो", "k1", "सीता", "0"),
    ]
    assert table(done.stdout)[0]["sentence"] == 'राम और श्याम ने "आम" खाया।'
    assert (done.returncode, done.stderr.startswith("not parsed: stdin:3: ")) == (1, True)


def test_both_commands_write_one_table(story, trees):
    assert (
        run_here("parse", story, "--to", "csv", *CORE).stdout == run_here("search", trees, "--to", "csv", *CORE).stdout
    )


@pytest.mark.parametrize(
    ("text", "action", "label"),
    [
        ("पिता ने रात को देर तक अपने पुराने मित्र से व्यापार के बारे में बात की।", "बात कर", "k2"),
        ("राष्ट्रपति ने सोमवार को विपक्ष के नेताओं से बातचीत की।", "बातचीत कर", "k2"),
        ("मज़दूरों ने मालिक से वेतन की शिकायत की।", "शिकायत कर", "k4"),
        ("उसने देवी से प्रार्थना की।", "प्रार्थना कर", "k4"),
    ],
)
def test_a_conjunct_verb_takes_its_person_under_one_label(text, action, label):
    assert [hit.values("verb", "label") for hit in parser("hindi").search(text, karaka="*:से")] == [[(action, label)]]


@pytest.mark.parametrize("text", ["मेहमानों के जाने के बाद वह सो गई।", "वह जाने को तैयार था।", "उसके जाने से सब दुखी थे।"])
def test_an_infinitive_is_not_taken_for_the_participle_of_another_verb(text):
    assert [hit.proposition.lemma for hit in parser("hindi").search(text)][0] == "जा"


@needs_shared
def test_every_form_of_a_treebank_gives_the_same_actions():
    counts = {
        path.name: Counter(hit.proposition.lemma for hit in parser("hindi").search(path, karaka="k1"))
        for path in sorted((SHARED / "hdtb/samples").glob("news*"))
        if "intra.wx" not in path.name  # which was released with two sentences fewer
    }
    assert len(counts) == 6 and len({tuple(sorted(own.items())) for own in counts.values()}) == 1, counts


def test_the_manual_lists_every_fact():
    facts = [line.split()[1].partition("/")[0] for line in (ROOT / "asp/query/facts.lp").open() if line[0] == "#"]
    manual = (ROOT / "docs/search.md").read_text("utf-8")
    assert facts and [name for name in facts if f"`{name}(" not in manual] == []
