"""Categories, kinds and labels, for a treebank that comes with no grammar."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.model import ROOT_FRAME
from paninian_asp.grammar.source import escape

UNTAGGED = "word"
# A category is open if at least this share of its words occur once.
_OPEN = 0.02
_MOSTLY = 0.6


def _name(tag: str) -> str:
    """Group rules have a syntax of their own, so a name keeps only letters and digits."""
    return "".join(letter if letter.isalnum() else f"u{ord(letter):x}" for letter in tag) or UNTAGGED


def _is_in_vibhakti(token: Token, head: Token) -> bool:
    return not {token.form, token.lemma}.isdisjoint(head.features.get("vib", "").replace("+", "_").split("_")[1:])


def tagset(sentences: Sequence[Sentence]) -> Iterator[str]:
    forms: defaultdict[str, Counter[str]] = defaultdict(Counter)
    inner: defaultdict[str, Counter[str]] = defaultdict(Counter)
    marking: Counter[str] = Counter()
    chunks: Counter[str] = Counter()
    roots: Counter[tuple[str, str]] = Counter()
    head_tags: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for sentence in sentences:
        for head, words in sentence.chunks().items():
            top = sentence.tokens[head - 1]
            chunks[top.chunk_tag] += 1
            head_tags[top.chunk_tag][top.tag] += 1
            roots[top.chunk_tag, top.label] += top.head == 0
            for word in words:
                token = sentence.tokens[word - 1]
                forms[token.tag][token.form] += 1
                inner[token.tag][token.label] += word != head
                marking[token.tag] += word > head and _is_in_vibhakti(token, top)
    yield "# Categories are the treebank's tags, and kinds its chunk tags."
    for rank, (tag, counts) in enumerate(sorted(forms.items(), key=lambda item: (-len(item[1]), item[0]))):
        is_marker = marking[tag] > _MOSTLY * counts.total()
        is_open = rank == 0 or (not is_marker and list(counts.values()).count(1) >= _OPEN * counts.total())
        label, seen = inner[tag].most_common(1)[0]
        options = (
            [f"tags={escape(tag)}"] * bool(tag)
            + [f"inner={escape(label)}"] * bool(label and seen)
            + ["marker"] * is_marker
        )
        yield " ".join(["category", _name(tag), "open" if is_open else "closed", *options])
        if rank == 0:
            yield f"paradigm invariable {_name(tag)} guess\n    0"
            yield f"shape foreign {_name(tag)}"
    (clause, root_label), count = roots.most_common(1)[0]
    verb = head_tags[clause].most_common(1)[0][0]
    for tag, _ in chunks.most_common():
        traits = ["finite", "free"] if tag == clause else ["verbal"] * (head_tags[tag].most_common(1)[0][0] == verb)
        yield " ".join(["kind", _name(tag), *[f"chunks={escape(tag)}"] * bool(tag), *traits])
    yield f"\nlabels\n    {escape(root_label)}  root"
    yield f"\nframe {ROOT_FRAME}\n    {escape(root_label)}  mandatory  *  {_name(clause)}  side=any  count={count}"
