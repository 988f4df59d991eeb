"""The statements about words: their spelling, categories, paradigms and entries."""

from paninian_asp.core.errors import Place
from paninian_asp.grammar.model import Category, Declared, Entry, Features, Grammar, Paradigm
from paninian_asp.grammar.source import Line, Options, alternatives, choice, unescape

from .endings import cells_of, feature_options, features_of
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
    cells = [cell for row in line.rows for cell in cells_of(grammar, row, options.text("strip"))]
    if parent := options.text("extends"):
        if parent not in grammar.paradigms:
            raise line.error(f"undefined paradigm `{parent}`; define it above this one", "undefined")
        replaced = {cell.features.suffix for cell in cells}
        cells = [cell for cell in grammar.paradigms[parent].cells if cell.features.suffix not in replaced] + cells
    categories = alternatives(names)
    guesses = (options.many("guess") or categories) if "guess" in options else ()
    ends, gender = options.many("ends"), options.many("gender")
    paradigm = Paradigm(name, categories, ends, gender, "named" in options, guesses, parent, tuple(cells), line.place)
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
    (_, category), options = line.read("words CATEGORY", f"paradigm= suffix= {feature_options(grammar)} {_ENTRY}")
    model = _entry(grammar, category, options, line.place)
    for row in line.rows:
        for lemma in row.tokens:
            if "=" in lemma:
                raise row.error(f"`{lemma}`: options belong on the `words` line, and its rows list lemmas")
            grammar.entries.append(model._replace(lemma=unescape(lemma), place=row.place))


@table_reader
def _forms(grammar: Grammar, line: Line) -> None:
    (_, category), options = line.read("forms CATEGORY", f"lemma= suffix= {feature_options(grammar)} {_ENTRY}")
    model = _entry(grammar, category, options, line.place)
    described = model[5:-1]
    # Thousands of a learned lexicon's rows differ only in their form.
    known: dict[tuple[str, ...], tuple[str, Features, int]] = {}
    for row in line.rows:
        rest = tuple(row.tokens[1:])
        if rest not in known or "=" in row.tokens[0]:
            _, own = row.read("FORM", f"lemma= count= suffix= {feature_options(grammar)}")
            features = features_of(grammar, own).over(model.features)
            known[rest] = own.text("lemma") or model.lemma, features, own.number("count")
        (lemma, features, count), form = known[rest], unescape(row.tokens[0])
        grammar.entries.append(Entry(lemma or form, model.category, features, row.place, form, *described, count))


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
