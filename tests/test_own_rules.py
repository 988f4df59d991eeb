"""A grammar's own .lp files: what they see, and what they may not say."""

import re

import pytest
from helpers import ROOT, parser, run, write_grammar

from paninian_asp import GrammarError, Parser
from paninian_asp.parsing.solve.clock import Clock

# Between them these call for every documented fact, with a grammar that has each preference and kind of row.
SENTENCES = ["राम ने फल काटकर खाया, और सीता ने केला।", "मदद की ज़ुबैर ने जो आया", "सीता मोहन को पीटना चाहती है"]
EXTRA = "prefer order 1 order=k1|k2\nprefer agreement 1 order=k1\nprice unlicensed 700\nnecessity k2 desirable\n"
EXTRA += "share own k1 k1 via=k2 unless-head=k4\n"
# These state which part of the graph a program holds.
OF_THE_SEARCH = {"whole_graph", "near", "pin", "forbid", "most_faults", "only_arc", "written_only"}


def with_rules(folder, rules, extends="hindi-core", lex=""):
    (write_grammar(folder, lex, extends) / "own.lp").write_text(rules, "utf-8")
    return folder


def documented():
    inputs = (ROOT / "asp" / "inputs.lp").read_text("utf-8").split("% Derived")[0]
    return {name: int(arity) for name, arity in re.findall(r"#defined (\w+)/(\d)", inputs) if name not in OF_THE_SEARCH}


def test_a_rule_sees_every_documented_fact(tmp_path):
    rules = [f"seen({name}) :- {name}({','.join('_' * arity)})." for name, arity in documented().items()]
    own, seen = Parser(with_rules(tmp_path, "\n".join(rules), "hindi", EXTRA)), set()
    for result in own.parse_all(SENTENCES):
        window = result._inner.search.choices.window(2000, None)._replace(arcs=[(1, 0, "main", 0)])
        seen |= {name for (name,) in own._inner.program.ground([window], Clock(None)).solver.atoms("seen", 1)}
    own = Parser(with_rules(tmp_path / "third", "\n".join(rules), ROOT / "tests/grammars/sanskrit"))
    window = own.parse("शिवः फलम् खादति")._inner.search.choices.everything(None)
    seen |= {name for (name,) in own._inner.program.ground([window], Clock(None)).solver.atoms("seen", 1)}
    assert seen == set(documented())


@pytest.mark.parametrize("extends", ["hindi-core", "hindi"])
def test_a_rule_sees_the_facts_that_no_rule_of_the_parser_needs(tmp_path, extends):
    rules = """
        violation(not_human, W, ()) :- arc(W, _, "k1"), shows(W, O), not has_type(O, "human").
        violation(no_stop, W, ()) :- arc(W, _, "rsym"), not punctuation(W).
        violation(no_gender, W, ()) :- arc(W, _, "k1"), shows(W, O), not feature(O, gender, _).
        violation(no_mark, W, ()) :- arc(W, _, "k1"), group(G, W, _, _), chosen(G), lemma(G, "सीता"), not marked(G, _).
        violation(no_row, W, ()) :- arc(W, _, "main"), frame(W, F), not 1 { accepts(R, "से") : row(F, "k3", R) }.
        violation(no_demand, W, ()) :- arc(W, _, "main"), frame(W, F), not demand(F, "k7t", repeatable).
    """
    own = Parser(with_rules(tmp_path, rules, extends))
    assert own.parse("सीता ने फल खाया।").best == parser(extends).parse("सीता ने फल खाया।").best
    assert [item.rule for item in own.parse("बकरी ने फल खाया।").best.violations] == ["not_human"]


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        (":~ link(W, _). [1, W]", "weak constraint"),
        ("#maximize { 1, W : link(W, _) }.", "weak constraint"),
        ("#project link/2.", "one reading"),
        ("penalty(big, W, 3000000000) :- link(W, _).", "largest number"),
        ("penalty(big, W, 2000000000) :- link(W, _).", "from 0 to 1,000,000"),
        ("penalty(small, W, -5) :- link(W, _).", "this one is -5"),
        ("penalty(worked_out, W, H - W) :- link(W, H).", r"this one is -\d"),
        ("n(0). n(X+1) :- n(X).", "does not end"),
        ("p(X) :- q.", "unsafe"),
        ("p(राम).", "in quotes"),
        ("p(1)", "full stop"),
        ('#include "absent.lp".', "does not exist"),
        ("#include absent.", "name one file"),
        ("#include <incmode>.", "no scripts"),
        ("#script (python)\nraise SystemExit('क')\n#end.", "no scripts"),
        ("#script (lua)\nnever closed", "no scripts"),
        ("%* %* *% *% #minimize { }.", "weak constraint"),
        ('p("ख\\n", "घ\\q").', "its only escapes are"),
        ('p("घर).\nq.', "must end on its line"),
        ("%* outer %* inner *%\nq.", r"has no \*%"),
        ("p :-\u00a0q.", r"U\+00A0"),
        ("p.\0q.", "NUL"),
        ('p("घर") q.', "unexpected <IDENTIFIER>"),
        ("asp 1 0 0", "unexpected <NUMBER>"),
    ],
)
def test_a_statement_that_would_break_the_ranking_is_refused_with_its_line(tmp_path, rule, cause):
    with pytest.raises(GrammarError, match=cause) as error:
        Parser(with_rules(tmp_path, f'% :~ a. [1]\nfine(":~ 3000000000. %").\n{rule}\n')).parse("राम सोया").top(1)
    assert error.value.place == (str(tmp_path / "own.lp"), 3)


def test_a_penalty_that_is_worked_out_ends_a_corpus_run_with_status_2(tmp_path):
    done = run("parse", "-g", with_rules(tmp_path, "penalty(x, W, H - W) :- link(W, H)."), stdin="राम सोया।\n")
    assert (done.returncode, "own.lp:1: a penalty" in done.stderr) == (2, True)


def test_a_price_must_name_a_rule(tmp_path):
    with pytest.raises(GrammarError, match="undefined rule `unlicenced`; did you mean `unlicensed`") as error:
        Parser(write_grammar(tmp_path, "price stray_word 900\nprice unlicenced 500\n"))
    assert error.value.place == (str(tmp_path / "own.lex"), 2)


def test_a_file_is_included_from_beside_the_one_that_names_it(tmp_path):
    (inner := tmp_path / "rules").mkdir()
    (inner / "first.lp").write_text('#include "second.lp". #include "../own.lp". #show link/2.')
    (inner / "second.lp").write_text("violation(verb_final, Word, ()) :- link(Word, Head), 0 < Head < Word.")
    own = Parser(with_rules(tmp_path, '#include "rules/first.lp".'))
    assert [item.rule for item in own.parse("सोया राम").best.violations] == ["verb_final"]


def test_comments_and_strings_end_where_clingo_ends_them(tmp_path):
    rules = """%* घर %* :~ a. [1] *% #include "absent.lp". *% note("*% #include \\"क\\". %*").
        violation(verb_final, Word, ()) :- %* 9999999999 "
            *% link(Word, Head), % ख.
            0 < Head < Word, note(_).
    """
    own = Parser(with_rules(tmp_path, rules, lex="price verb_final 600\n"))
    assert [item.rule for item in own.parse("सोया राम").best.violations] == ["verb_final"]


def test_an_error_in_an_included_file_names_that_file_and_its_line(tmp_path):
    (inner := tmp_path / "inner.rules").write_text('p("घर",\n  %* क *% घर).', "utf-8")
    with pytest.raises(GrammarError, match="`घर` must be in quotes") as error:
        Parser(with_rules(tmp_path, '#include "inner.rules".'))
    assert error.value.place == (str(inner), 2)
