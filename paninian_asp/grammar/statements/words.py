"""The statements about words: their spelling, categories, paradigms and entries."""

from paninian_asp.core.errors import Place
from paninian_asp.grammar.inflection import joined
from paninian_asp.grammar.model import Category, Declared, Entry, Grammar, Paradigm
from paninian_asp.grammar.source import Line, Options, alternatives, choice, unescape

from .endings import feature_options, features_of, stem_named, table_of, unless_feature
from .registry import define, listed, reader, table_reader

_ENTRY = "type= marks= frame= after= cost="


@reader
def _category(grammar: Grammar, line: Line) -> None:
    (_, name, extent), options = line.read("category NAME open|closed", "tags= upos= inner= marker auxiliary")
    category = Category(
        unescape(name),
        choice(line, "extent", extent, ("open", "closed")) == "open",
        "marker" in options,
        "auxiliary" in options,
        options.many("tags"),
        options.many("upos") or ("X",),
        options.text("inner", "mod"),
        line.place,
    )
    define(grammar.categories, category.name, category, line)


@table_reader
def _paradigm(grammar: Grammar, line: Line) -> None:
    (_, name, names), options = line.read(
        "paradigm NAME CATEGORIES", "ends= strip= gender= extends= named guess guess="
    )
    parent = options.text("extends")
    if parent and parent not in grammar.paradigms:
        raise line.error(f"undefined paradigm `{parent}`; define it above this one", "undefined")
    cells = table_of(grammar, line, grammar.paradigms[parent].cells if parent else (), options.text("strip"))
    categories = alternatives(names)
    guesses = (options.many("guess") or categories) if "guess" in options else ()
    ends, gender = options.many("ends"), options.many("gender")
    paradigm = Paradigm(name, categories, ends, gender, "named" in options, guesses, parent, cells, line.place)
    define(grammar.paradigms, name, paradigm, line)


def _entry(grammar: Grammar, category: str, options: Options, place: Place) -> Entry:
    many = options.many
    return Entry(
        options.text("lemma"),
        unescape(category),
        features_of(grammar, options),
        place,
        paradigm=options.text("paradigm"),
        types=many("type"),
        marks=many("marks"),
        frames=many("frame"),
        after=many("after"),
        cost=options.number("cost"),
    )


@table_reader
def _words(grammar: Grammar, line: Line) -> None:
    allowed = f"paradigm= preverb= suffix= {feature_options(grammar)} {_ENTRY}"
    (_, category), options = line.read("words CATEGORY", allowed)
    model, preverb = _entry(grammar, category, options, line.place), unless_feature(grammar, options, "preverb")
    for row in line.rows:
        stems = _stems(grammar, row)
        for lemma in row.tokens[:1] if stems else row.tokens:
            entry = model._replace(lemma=unescape(lemma), place=row.place, stems=stems)
            grammar.entries.append(_with_preverb(grammar, entry, preverb, row) if preverb else entry)


def _stems(grammar: Grammar, row: Line) -> tuple[tuple[str, str], ...]:
    """Those that a row lists after its one lemma."""
    if not (named := [token for token in row.tokens if "=" in token]):
        return ()
    if not grammar.stems or named[0] == row.tokens[0]:
        raise row.error(
            f"`{named[0]}`: options belong on the `words` line, and its rows list lemmas, "
            "or one lemma with stems that a `stem` statement above has declared"
        )
    if len(named) < len(row.tokens) - 1:
        raise row.error("a word that lists its stems needs a row of its own: `LEMMA NAME=STEM...`")
    for token in named:
        stem_named(grammar, row, token.partition("=")[0])
    _, options = row.read("LEMMA", " ".join(f"{name}=" for name in grammar.stems))
    if several := [name for name in options.values if len(options.many(name)) > 1]:
        raise row.error(f"`{several[0]}=` takes one stem; for another, list the word again")
    return tuple((name, options.text(name)) for name in options.values)


def _with_preverb(grammar: Grammar, entry: Entry, preverb: str, row: Line) -> Entry:
    """It is inflected as its root is."""
    root = next((item for item in reversed(grammar.entries) if item[:2] == entry[:2] and not item.form), None)
    if root is None:
        cause = f"{entry.lemma} must be listed above, under `words {entry.category}`, before it takes a preverb"
        raise row.error(cause, "undefined")
    return entry._replace(
        lemma=joined(grammar, preverb, root.lemma),
        features=entry.features.over(root.features),
        paradigm=entry.paradigm or root.paradigm,
        stems=tuple(dict(root.stems + entry.stems).items()),
        preverb=joined(grammar, preverb, root.preverb) if root.preverb else preverb,
        root=root.root or root.lemma,
    )


@table_reader
def _forms(grammar: Grammar, line: Line) -> None:
    (_, category), options = line.read("forms CATEGORY", f"lemma= suffix= {feature_options(grammar)} {_ENTRY}")
    model = _entry(grammar, category, options, line.place)
    # Thousands of a learned lexicon's rows differ only in their form.
    known: dict[tuple[str, ...], Entry] = {}
    for row in line.rows:
        rest = tuple(row.tokens[1:])
        if rest not in known or "=" in row.tokens[0]:
            _, own = row.read("FORM", f"lemma= count= suffix= {feature_options(grammar)} marks=")
            known[rest] = model._replace(
                lemma=own.text("lemma") or model.lemma,
                features=features_of(grammar, own).over(model.features),
                marks=model.marks + own.many("marks"),
                seen=own.number("count"),
            )
        like, form = known[rest], unescape(row.tokens[0])
        grammar.entries.append(Entry(like.lemma or form, like.category, like.features, row.place, form, *like[5:]))


@table_reader
def _frequency(grammar: Grammar, line: Line) -> None:
    count = line.read("frequency", "count=")[1].number("count")
    if not count:
        raise line.error("expected `frequency count=N`, with N at least 1")
    forms = [unescape(form) for row in line.rows for form in row.tokens]
    grammar.frequencies |= dict.fromkeys(grammar.keys(forms), count)


@reader
def _alias(grammar: Grammar, line: Line) -> None:
    for spelling in listed(line, "alias MORPHEME SPELLING...", 2)[1:]:
        grammar.aliases[grammar.key(spelling)] = grammar.key(line.tokens[1])


@reader
def _shape(grammar: Grammar, line: Line) -> None:
    (_, shape, category), _ = line.read("shape SHAPE CATEGORIES", "count=")
    choice(line, "shape", shape, ("number", "punctuation", "foreign", "repeat"))
    define(grammar.shapes, shape, Declared(alternatives(category), line.place), line)


@reader
def _clitics(grammar: Grammar, line: Line) -> None:
    grammar.clitics += listed(line, "clitics WORD...")


@reader
def _negation(grammar: Grammar, line: Line) -> None:
    grammar.negation = unescape(line.read("negation WORD")[0][1])


@table_reader
def _negatives(grammar: Grammar, line: Line) -> None:
    line.read("negatives")
    for row in line.rows:
        (tams, negative), _ = row.read("TAMS NEGATIVE_TAM")
        grammar.negative_tams |= dict.fromkeys(map(grammar.vibhakti, alternatives(tams)), unescape(negative))


@table_reader
def _abbreviations(grammar: Grammar, line: Line) -> None:
    line.read("abbreviations")
    grammar.abbreviations.update(grammar.key(unescape(word)) for row in line.rows for word in row.tokens)


@table_reader
def _foreign(grammar: Grammar, line: Line) -> None:
    name = line.read("foreign NAME")[0][1].replace("_", " ")
    grammar.foreign.setdefault(name, set()).update(word for row in line.rows for word in row.tokens)
