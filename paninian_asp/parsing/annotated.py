"""An annotated tree as a reading: to be judged, or only to have its propositions worked out."""

from collections.abc import Collection, Sequence
from itertools import takewhile

from paninian_asp.core.reading import Reading
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.model import UNATTACHED

from .analysis.given import given_groups, given_words, homonyms
from .analysis.groups import GAP
from .analysis.morphology import Morphology
from .decode import judged, unjudged
from .pipeline import DEFAULT_TIMEOUT, Pipeline
from .solve.answers import proposal
from .solve.judge import Unjudged
from .solve.window import MOST_GAPS, Candidate, Choices, Window


def verdicts(pipeline: Pipeline, trees: Sequence[Sentence]) -> list[Reading | Unjudged]:
    """Each under the analyses of its groups that break the fewest rules."""
    timeout = DEFAULT_TIMEOUT if pipeline.grammar.programs else None
    return judged(pipeline.program, [_proposal(pipeline, tree, with_homonyms=True) for tree in trees], timeout)


def as_they_stand(pipeline: Pipeline, trees: Sequence[Sentence]) -> Sequence[Reading | Unjudged]:
    """With no word of faults, which is several times faster. But a grammar's own rules may ask about anything."""
    if pipeline.grammar.programs:
        return verdicts(pipeline, trees)
    return unjudged(pipeline.program, [_settled(pipeline, tree) for tree in trees])


def _proposal(pipeline: Pipeline, tree: Sentence, with_homonyms: bool) -> tuple[Window, Choices]:
    words, labels = given_words(tree, pipeline.morphology), pipeline.grammar.labels
    groups = given_groups(tree, words, pipeline.grammar)
    groups += homonyms(tree, words, groups, pipeline.morphology) if with_homonyms else []
    choices = Choices(tree, words, groups, None, pipeline.grouper, pipeline.frames, pipeline.reader)
    arcs = [(word, head, own if own in labels else UNATTACHED) for word, (head, own) in tree.group_arcs().items()]
    return proposal(words, choices.everything(None).candidates, arcs)._replace(shared=tree.shared_arcs()), choices


def _settled(pipeline: Pipeline, tree: Sentence) -> tuple[Window, Choices]:
    """One analysis of each group, and the controllers that the tree names."""
    window, choices = _proposal(pipeline, tree, with_homonyms=False)
    chosen = {item.grouping.head: item for item in reversed(window.candidates)}
    chosen = {head: _respelt(item, pipeline.morphology) for head, item in chosen.items()}
    gaps = _gaps(tree, chosen, pipeline.grammar.gapping)
    words, candidates = window.words[: len(window.words) - len(gaps)], list((chosen | gaps).values())
    return window._replace(words=words, candidates=candidates, has_agreement=False, has_rows=False), choices


def _respelt(item: Candidate, morphology: Morphology) -> Candidate:
    """A treebank spells one lemma in several ways, which must be counted together."""
    group = item.grouping
    if (usual := morphology.usual_spelling(group.analysis.lemma)) == group.analysis.lemma:
        return item
    analyses = (own._replace(lemma=usual) if own is group.analysis else own for own in group.analyses)
    return item._replace(grouping=group._replace(analyses=tuple(analyses)))


def _gaps(tree: Sentence, chosen: dict[int, Candidate], kinds: Collection[str]) -> dict[int, Candidate]:
    """`parse` writes a gap last, as a silent word with the lemma of the conjunct that it repeats."""
    tokens, gaps = dict(enumerate(tree.tokens, 1)), {}
    for gap in takewhile(lambda word: tokens[word].is_null and word in chosen, reversed(tokens)):
        verbs = (word for word, item in chosen.items() if item.grouping.kind in kinds and not tokens[word].is_null)
        alike = [word for word in verbs if tokens[word].lemma == tokens[gap].lemma]
        if not (verb := max((word for word in alike if tokens[word].head == tokens[gap].head), default=0)):
            break
        group = chosen[verb].grouping
        copy = group._replace(words=(gap,), head=gap, analyses=(group.analysis,), rule=GAP)
        gaps[gap] = chosen[verb]._replace(grouping=copy, copies=verb)
    return gaps if len(gaps) <= MOST_GAPS else {}
