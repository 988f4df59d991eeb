"""Violations in a linguist's words. The logic program has already decided them; this only says why."""

from collections.abc import Sequence

from paninian_asp.core.reading import Violation
from paninian_asp.core.sentence import NULL
from paninian_asp.grammar.agreement import Agree, Case, Concord, Fixed, Govern, Order
from paninian_asp.grammar.model import ANY, NONE, OTHER, UNATTACHED, Row
from paninian_asp.grammar.references import PAUSE
from paninian_asp.parsing.analysis.frames import Demands, Filler
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.engine import Answer, Term
from paninian_asp.parsing.solve.judge import Unjudged
from paninian_asp.parsing.solve.program import Program
from paninian_asp.parsing.solve.window import Choices
from paninian_asp.text.ends import STOPS

from .edits import Tree

_MOST_LISTED = 6


def either(names: Sequence[str]) -> str:
    names = list(dict.fromkeys(names))
    if len(names) > _MOST_LISTED:
        names = [*names[: _MOST_LISTED - 1], f"{len(names) - _MOST_LISTED + 1} others"]
    return " or ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def a(noun: str) -> str:
    return f"{'an' if noun[:1] in 'aeiou' else 'a'} {noun}"


class Scene:
    """A tree, with the atoms that asp/reasons/ gives for it. It has none if the judge was not asked, or gave up."""

    def __init__(self, choices: Choices, program: Program, found: Found, verdict: Found | Unjudged | None) -> None:
        self._choices, self._frames, self._grammar = choices, choices.frames, choices.frames.grammar
        self.tree = Tree(program.profiler, choices.words, found.chosen(), found.answer.atoms["arc"])
        self.atoms, self._row_ids = Answer(0, ()).atoms, dict[Row, int]()
        if isinstance(verdict, Found):
            self.atoms, self._row_ids = verdict.answer.atoms, verdict.facts.row_ids

    def text(self, word: int) -> str:
        if word not in self.tree.groups:
            return self.form(word) if word else "the sentence"
        forms = list(map(self.form, self.tree.groups[word].grouping.words))
        return " ".join(forms[:-1] if forms[1:] and forms[-1] in STOPS else forms)

    def form(self, word: int) -> str:
        tokens = self._choices.sentence.tokens
        return tokens[word - 1].form if word <= len(tokens) else NULL

    def karaka_name(self, label: str) -> str:
        return self._grammar.label_name(label) or label

    def karaka(self, label: str) -> str:
        name = self._grammar.label_name(label)
        return f"{name} ({label})" if name else label

    def violation(self, rule: str, word: Term, detail: Term) -> Violation:
        if not isinstance(word, int):
            return Violation(str(rule), (), f"the grammar's rule {rule} is broken")
        others, text = list[int](), self.text(word)
        match rule:
            case "unfilled_demand":
                marked = self._marked(self._demands(word).rows(detail), ", which has ")
                message = f"{text} lacks its {self.karaka(detail)}{marked}"
            case "doubled_demand":
                others = self.tree.dependents(word, detail[0])
                listed = "; ".join(map(self.text, others))
                message = f"{text} can have one {self.karaka(detail[0])}, but has {len(others)}: {listed}"
            case "stray_word":
                message = self._lacked(word) or f"{text} fits no word group where it stands"
            case "clause_boundary":
                others = [self.tree.arcs[word].head, detail]
                head, barrier = map(self.text, others)
                message = f"{text} and its head {head} are in clauses that {barrier} separates"
            case "lone_coordinator" if detail == "second":
                message = f"{text} must follow at least two conjuncts"
            case "misplaced_coordinator":
                others, message = [detail], f"{text} must stand right after its last conjunct, {self.text(detail)}"
            case "lone_coordinator":
                message = f"{text} has no conjunct on its {detail}"
            case "unlike_conjuncts" | "hidden_vibhakti":
                others = [detail]
                message = f"{text} differs in kind or vibhakti from the last conjunct of {self.text(detail)}"
            case "stray_clause":
                others, message = [detail], f"{self.text(detail)} joins the clause of {text} with what is no clause"
            case "false_verb":
                message = f"{text} stands where it reads as a postposition; as a verb it needs punctuation after it"
            case _:
                return Violation(str(rule), (word,), f"the grammar's rule {rule} is broken at {text}")
        return Violation(rule, tuple(filter(None, (word, *others))), message)

    def _lacked(self, word: int) -> str:
        """What the lexicon lacks. Only a pin gives a word a lemma that is not its form, nor in any of its analyses."""
        lemma, own, form = self.tree.analysis(word).lemma, self.tree.words[word - 1], self.form(word)
        if lemma not in (own.key, *(item.lemma for item in own.analyses)):
            return f"{form} has no analysis with the lemma {lemma}"
        if not own.analyses:
            return f"the lexicon lacks the word {form}"
        is_lone_guess = own.guessed and self.tree.grouping(word).words == (word,)
        return f"the lexicon lacks the word {form}, and no guess at it suits its place" * is_lone_guess

    def requirement(self, rule: str, word: Term, detail: Term) -> str:
        """What a rule asks of a group, for a list of rules that cannot all hold."""
        subject = self.text(word) if isinstance(word, int) else "the sentence"
        if rule == "unfilled_demand":
            return f"{subject} must have its {self.karaka(detail)}"
        if rule == "doubled_demand":
            return f"{subject} can have only one {self.karaka(detail[0])}"
        if (rule, detail) == ("lone_coordinator", "second"):
            return f"{subject} must follow at least two conjuncts"
        if stated := self._grammar.agreement.rules.get(rule):
            return f"{subject} {_STATED_REQUIREMENTS[type(stated)]}"
        return f"{subject} {_REQUIREMENTS.get(rule, 'must keep this rule')}"

    def _demands(self, word: int) -> Demands:
        return self.tree.groups[word].demands if word else self._frames.root

    def _filler(self, word: int) -> Filler:
        return self.tree.groups[next((last for own, last in self.atoms["stands_for"] if own == word), word)].filler

    def _passing(self, word: int, rows: Sequence[Row], condition: str) -> list[Row]:
        return [row for row in rows if (word, self._row_ids.get(row), condition) not in self.atoms["mismatch"]]

    def refusal(self, word: int, head: int, label: str) -> str:
        """Why no row licenses an arc, from the rows that come nearest."""
        dependent, demander, karaka = self.text(word), self.text(head), self.karaka(label)
        filler, demands = self._filler(word), self._demands(head)
        title = self._grammar.kinds[filler.kind].title
        if label == UNATTACHED:
            return f"no frame in the sentence has a place for {dependent}{self._reserved(filler, None)}"
        if not head:
            return f"{dependent} is {a(title)}, which cannot head a sentence"
        if label in self._demands(word).upward:
            return f"{dependent} cannot hang from {demander} as {karaka}"
        if rule := demands.deleted_by(label):
            return f"{demander} is {rule.says or 'changed by ' + rule.name}, which has no {karaka} of its own"
        if not (rows := demands.rows(label)):
            return f"{demander} has no demand for {a(karaka)}"
        wants = f"{demander} wants {a(karaka)}"
        if not (of_kind := self._passing(word, rows, "kind")):
            if any(ANY in row.kinds for row in rows):  # a coordinator has its conjuncts' kind, so a lone one has none
                return f"{wants}, but {dependent} is {a(title)} that joins nothing"
            kinds = either([a(self._grammar.kinds[kind].title) for row in rows for kind in row.kinds])
            return f"{wants} that is {kinds}, but {dependent} is {a(title)}"
        if not (rows := self._passing(word, of_kind, "vibhakti")):
            has = f"but {dependent} has {self._vibhakti(filler.vibhakti)}"
            wants = self._wanting(head, label, of_kind)
            return f"{wants}{self._marked(of_kind, ' with ')}, {has}{self._reserved(filler, label)}"
        if not (suited := self._passing(word, rows, "yogyata")):
            if others := [row for row in self._passing(word, of_kind, "yogyata") if row.types and not row.seen]:
                has = self._vibhakti(filler.vibhakti)
                return f"{wants} such as {dependent}{self._marked(others, ' with ')}, but it has {has}"
            return f"{wants} of type {either([name for row in rows for name in row.types])}, which {dependent} is not"
        return self._condition(suited[0], wants, word)

    def overruled(self, word: int, head: int, label: str) -> str:
        """Why a `govern` statement refuses an arc that some row takes."""
        dependent, demander, karaka = self.text(word), self.text(head), self.karaka(label)
        filler, written = self._filler(word), [row for row in self._demands(head).rows(label) if not row.seen]
        has = self._vibhakti(filler.vibhakti)
        if not (rows := self._passing(word, written, "kind")):
            return f"{demander} takes no {karaka} such as {dependent}"
        if self._passing(word, rows, "vibhakti"):
            return f"{dependent} has {has}, and so cannot be the {karaka} of {demander} here"
        return f"{self._wanting(head, label, rows)}{self._marked(rows, ' with ')}, but {dependent} has {has}"

    def _wanting(self, head: int, label: str, rows: Sequence[Row]) -> str:
        """Names the verb's form, if it is that which sets the vibhakti."""
        forms = [
            rule.says
            for rule in self._demands(head).applied
            if rule.says and any(label in change.labels and change.vibhaktis for change in rule.changes)
            if any(rule.name in row.transformations for row in rows)
        ]
        return f"{self.text(head)}{f', {forms[-1]},' if forms else ''} wants {a(self.karaka(label))}"

    def _condition(self, row: Row, wants: str, word: int) -> str:
        if not self._passing(word, [row], "side"):
            return f"{wants} on its {row.side}, but {self.text(word)} stands on the other side"
        if row.head_label:
            return f"{wants} only when it is itself {a(self.karaka(row.head_label))}"
        if row.over:
            kind = self._grammar.kinds.get(row.over)
            return f"{wants} only across {a(kind.title if kind else f'{row.over} word')} that also depends on it"
        if row.when == PAUSE:
            return f"{wants} that punctuation sets off, which {self.text(word)} is not"
        return f"{wants} whose clause holds {a(row.when)} word" if row.when else f"{wants}, but not {self.text(word)}"

    def _vibhakti(self, vibhakti: str) -> str:
        if vibhakti == NONE:
            return "no preposition" if self._grammar.markers_before else "no postposition"
        return "a rare vibhakti" if vibhakti == OTHER else self._frames.spelt(vibhakti)

    def _marked(self, rows: Sequence[Row], lead: str) -> str:
        """The vibhaktis of the rows; of the written ones, if there are any."""
        rows = [row for row in rows if not row.seen] or rows
        vibhaktis = [text for row in rows for text in row.vibhaktis]
        return "" if ANY in vibhaktis or not vibhaktis else lead + either(list(map(self._vibhakti, vibhaktis)))

    def _reserved(self, filler: Filler, label: str | None) -> str:
        """What kind of verb would take this vibhakti, if a transformation brings it."""
        grammar = self._grammar
        verbs = [
            rule.says
            for rule in grammar.transformations.values()
            for change in rule.changes
            if rule.says
            and label in (None, *change.labels)
            and filler.vibhakti in map(grammar.vibhakti, change.vibhaktis)
        ]
        applies = verbs and filler.vibhakti != NONE and (label or self._frames.is_reserved(filler.vibhakti))
        return f"; {self._vibhakti(filler.vibhakti)} needs {either(verbs)}" if applies else ""


_REQUIREMENTS = {
    "unlicensed": "must hang by an arc that a frame row licenses",
    "stray_word": "must belong to a word group",
    "clause_boundary": "must have its head in its own clause",
    "lone_coordinator": "must have conjuncts on both sides",
    "misplaced_coordinator": "must stand right after its last conjunct",
    "unlike_conjuncts": "must be like the other conjuncts",
    "false_verb": "must be a postposition, or the only verb",
    "stray_clause": "must be conjoined with clauses only",
    "hidden_vibhakti": "must have the vibhakti of the other conjuncts",
}
_STATED_REQUIREMENTS = {
    Agree: "must agree with its controller",
    Concord: "must agree with the rest of its group",
    Fixed: "must have the form that the next word fixes",
    Order: "must have a form that the next auxiliary can follow",
    Case: "must be in the case that its place calls for",
    Govern: "must have a vibhakti that its verb takes",
}
