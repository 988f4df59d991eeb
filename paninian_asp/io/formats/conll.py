"""CoNLL-X as the Hindi treebank has it, with a row for each word or for each group's head."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from urllib.parse import quote

from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.sentence import Sentence, Token, spaced
from paninian_asp.text.lines import SourceLine

from . import feats

BLANK = "_"
COLUMNS = 10
MORPHOLOGY = ("cat", "gen", "num", "pers", "case", "vib", "tam")
CLAUSE_FEATURES = ("stype", "voicetype")
_METADATA = re.compile(r"#\s*(sent_id|text)\s*=\s?(.*)")
_FIELDS = {"sent_id": "id", "text": "text"}
_BREAK = re.compile("[\t\n\r]")
_NEEDS_ESCAPE = re.compile(r"[|\t\n ]|%(?=7C|09|0A|25|20|2D|3D)")
_ESCAPE = re.compile("%(7C|09|0A|25|20|2D|3D)")
# A file that has lost its blank lines must not be read as one endless sentence.
_FIRST_ROW = re.compile(r"1\s")
_LATER_ROW = re.compile(r"\d+\s")
_EXTRA_ROWS = re.compile(r"(?:[0-9]{1,6}[-.][0-9]{1,6}(?:\t[^\t\n]*){9}(?:\n(?!\Z)|\Z))+")

RowReader = Callable[[list[str]], Token]


def escape(value: str) -> str:
    return _NEEDS_ESCAPE.sub(lambda match: quote(match[0]), value)


def unescape(value: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), value) if "%" in value else value


def filled(column: str) -> str:
    return "" if column == BLANK else column


def blocks(lines: Iterable[SourceLine]) -> Iterator[list[SourceLine]]:
    """The lines of each sentence; comments that stand alone go with the sentence after them."""
    block: list[SourceLine] = []
    has_rows = False
    for line in lines:
        text = line.text.strip()
        starts_anew = has_rows and _FIRST_ROW.match(text) and _LATER_ROW.match(block[-1].text)
        if has_rows and (not text or starts_anew):
            yield block
            block, has_rows = [], False
        if text:
            block.append(line)
            has_rows = has_rows or not text.startswith("#")
    if block:
        yield block


def _with_last_comments(lines: Iterable[SourceLine]) -> Iterator[list[SourceLine]]:
    """Comments at the end of a file go with the sentence before them."""
    held: list[SourceLine] = []
    for block in blocks(lines):
        if all(line.text.lstrip().startswith("#") for line in block):
            held += block if held else []
        else:
            yield from [held] if held else []
            held = block
    yield from [held] if held else []


def read_table(lines: Iterable[SourceLine], name: str, read_row: RowReader) -> Iterator[Sentence]:
    for block in _with_last_comments(lines):
        sentence = Sentence([], format=name, place=block[0].place)
        try:
            _fill(sentence, block, read_row)
        except InputError as error:
            sentence.tokens, sentence.error, sentence.place = [], error.cause, error.place
            sentence.raw = [line.text for line in block]
        yield sentence


def _fill(sentence: Sentence, block: list[SourceLine], read_row: RowReader) -> None:
    tokens, places, waiting = sentence.tokens, [], list[str]()
    # CoNLL-X may leave out its last two columns, but not in some rows only.
    widths = {COLUMNS, COLUMNS - 2} if sentence.format == "conll" else {COLUMNS}
    for text, place, fault in block:
        if fault:
            raise InputError(fault, place)
        if text.startswith("#"):
            text = text.rstrip("\t")  # as a spreadsheet pads it
            sentence.header.append(text)
            if (match := _METADATA.fullmatch(text)) and not getattr(sentence, _FIELDS[match[1]]):
                setattr(sentence, _FIELDS[match[1]], match[2].rstrip())
            else:
                sentence.comments.append(text)
            continue
        columns = [column.strip(" \u00a0") for column in text.strip("\t ").split("\t" if "\t" in text else None)]
        if len(columns) not in widths:
            raise InputError(f"expected {max(widths)} tab-separated columns, found {len(columns)}", place)
        if not columns[1]:
            raise InputError("the word's form, in column 2, is empty", place)
        widths = {len(columns)}
        columns += [BLANK] * (COLUMNS - len(columns))
        if re.fullmatch("[0-9]{1,6}[-.][0-9]{1,6}", columns[0]) and sentence.format == "conllu":
            start, is_range, end = columns[0].partition("-")
            if is_range and not len(tokens) + 1 == int(start) <= int(end):
                raise InputError(f"expected a range from word {len(tokens) + 1}, found `{columns[0]}`", place)
            (waiting if is_range or not tokens else tokens[-1].lines_after).append("\t".join(columns))
            continue
        if columns[0] != str(len(tokens) + 1):
            raise InputError(f"expected word id {len(tokens) + 1}, found `{columns[0]}`", place)
        if not re.fullmatch("_|[0-9]{1,6}", columns[6]):
            raise InputError(f"the head `{columns[6]}` is not a word id", place)
        token = read_row(columns)
        if slip := feats.slip(token.ud_features):
            sentence.warnings.append(f"line {place.line}: {slip}")
        token.head = None if columns[6] == BLANK else int(columns[6])
        token.label = filled(columns[7])
        token.lines_before, waiting = token.lines_before or waiting, []
        tokens.append(token)
        places.append(place)
    if not tokens:
        raise InputError("the sentence has no words", block[0].place)
    if waiting:
        raise InputError("a multiword token has no words after it", block[-1].place)
    sentence.text = sentence.text or spaced(tokens)
    try:
        settle_chunks(sentence, places)
    except InputError as error:
        if sentence.format != "conllu":
            raise
        # MISC is free text, so faulty chunk ids are no fault of the file.
        sentence.warnings.append(f"{error.cause}, so the sentence's chunks are ignored")
        sentence.layout = "words"
        for token in tokens:
            token.chunk, token.heads_chunk = "", False


def settle_chunks(sentence: Sentence, places: list[Place]) -> None:
    """Turn the chunkType features into one head for each chunk."""
    tokens = sentence.tokens
    roles = [token.features.pop("chunkType", "").partition(":")[0] for token in tokens]
    if not any(token.chunk for token in tokens):
        return
    if not any(roles):
        sentence.layout = "heads"
    heads: set[str] = set()
    for token, role, place in zip(tokens, roles, places, strict=True):
        token.heads_chunk = role == "head" or sentence.layout == "heads"
        if not token.chunk:
            raise InputError("this word has no chunk id, though others in its sentence do", place)
        if token.heads_chunk and token.chunk in heads:
            raise InputError(f"chunk {token.chunk} has two heads", place)
        heads.update([token.chunk] if token.heads_chunk else [])
    for token, place in zip(tokens, places, strict=True):
        if token.chunk not in heads:
            raise InputError(f"chunk {token.chunk} has no head", place)


def read(lines: Iterable[SourceLine]) -> Iterator[Sentence]:
    return read_table(lines, "conll", _read_row)


def _read_row(columns: list[str]) -> Token:
    pairs = (item.partition("-") for item in filled(columns[5]).split("|") if item)
    features = {unescape(name): unescape(value) for name, dash, value in pairs if value or not dash}
    if filled(columns[3]) and columns[3] != features.setdefault("cat", columns[3]):
        features["cpos"] = columns[3]
    features |= {name: value for name, value in zip(("phead", "pdeprel"), columns[8:], strict=True) if filled(value)}
    chunk = features.pop("chunkId", "")
    return take_extra_columns(Token(columns[1], filled(columns[2]), filled(columns[4]), features, chunk))


def extra_columns(token: Token) -> dict[str, str]:
    """What only CoNLL-U has a column for, as features for the other formats."""
    columns = {"upos": token.upos, "feats": token.ud_features, "deps": token.deps}
    columns |= {"rowsBefore": "\n".join(token.lines_before), "rowsAfter": "\n".join(token.lines_after)}
    return {name: value for name, value in columns.items() if value} | (
        {} if token.space_after else {"SpaceAfter": "No"}
    )


def take_extra_columns(token: Token) -> Token:
    token.upos, token.ud_features, token.deps = (token.features.pop(name, "") for name in ("upos", "feats", "deps"))
    token.space_after = token.features.pop("SpaceAfter", "") != "No"
    for name, lines in (("rowsBefore", token.lines_before), ("rowsAfter", token.lines_after)):
        if name in token.features and _EXTRA_ROWS.fullmatch(token.features[name]):
            lines += token.features.pop(name).split("\n")
    return token


def chunk_role(token: Token) -> str:
    return "head" if token.heads_chunk else "child"


def row(word: int, token: Token, tags: list[str], last_columns: list[str]) -> str:
    head = BLANK if token.head is None else str(token.head)
    columns = [str(word), token.form, token.lemma, *tags, head, token.label, *last_columns]
    if _BREAK.search("".join(columns)):  # SSF can hold these in a value, and a table cannot
        columns = [_BREAK.sub(" ", column).strip() for column in columns]
    return "\t".join(column or BLANK for column in columns) + "\n"


def metadata(sentence: Sentence, wanted: tuple[str, ...]) -> str:
    """The comments, in the order in which they were read. `wanted` names those of sent_id and text to add."""
    values = {"sent_id": sentence.id, "text": sentence.text}
    comments, lines = Counter(sentence.comments), []
    for line in sentence.header:
        if (match := _METADATA.fullmatch(line)) and match[1] in values:
            value = values.pop(match[1])
            lines.append(line if value == match[2].rstrip() else f"# {match[1]} = {value}")
        elif comments[line]:
            comments[line] -= 1
            lines.append(line)
    lines += [f"# {name} = {' '.join(values[name].split())}" for name in wanted if values.get(name)]
    lines += [f"# {name} = {' '.join(value.split())}" for name, value in sentence.attributes.items()]
    for line in sentence.comments:
        comments[line] -= 1
        lines += [line if line.startswith("#") else f"# {line}"] * (comments[line] >= 0)
    return "".join(line + "\n" for line in lines)


def write(sentence: Sentence) -> str:
    rows = []
    for word, token in enumerate(sentence.tokens, 1):
        rest = token.features | extra_columns(token)
        coarse, last_columns = rest.pop("cpos", rest.get("cat", "")), [rest.pop("phead", ""), rest.pop("pdeprel", "")]
        features = {name: rest.pop(name, "") for name in MORPHOLOGY} | {"chunkId": token.chunk}
        if token.chunk and sentence.layout != "heads":
            features["chunkType"] = chunk_role(token)
        features |= {name: rest.pop(name, "") for name in CLAUSE_FEATURES}
        items = [f"{name}-{escape(value)}" for name, value in features.items()]
        items += [escape(name).replace("-", "%2D") + (value and f"-{escape(value)}") for name, value in rest.items()]
        rows.append(row(word, token, [coarse, token.tag, "|".join(items)], last_columns))
    is_text_lost = " ".join(sentence.text.split()) != spaced(sentence.tokens)
    return metadata(sentence, ("sent_id", "text") if is_text_lost else ("sent_id",)) + "".join(rows) + "\n"
