"""The words and TAMs of a grammar's examples. Findings and witnesses take these first, as they read best."""

from collections import Counter

from paninian_asp.parsing.pipeline import Pipeline


class Usage:
    def __init__(self, pipeline: Pipeline) -> None:
        self.lemmas, self.tams = Counter[tuple[str, str]](), Counter[tuple[str, tuple[str, ...]]]()
        for example in pipeline.grammar.examples:
            words = pipeline.reader.read(pipeline.sentence(example.text)) if example.arcs else []
            heads = {word for arc in example.arcs for word in arc[::2]}
            groups = [group for group in pipeline.grouper.groups(words, None) if group.head in heads] if words else []
            self.lemmas.update({group.analysis[:2] for group in groups})
            self.tams.update({(group.kind, pipeline.frames.tam(group)) for group in groups})
