"""Paradigms that hide others, and words that their paradigm cannot inflect."""

from collections.abc import Iterator

import regex

from paninian_asp.grammar.inflection import forms_of, paradigm_of
from paninian_asp.grammar.model import Entry, Grammar, Paradigm

from .findings import Finding, is_own

# In an Indian script, a vowel sign or a virama stands on a consonant.
_SIGN = r"[\p{InSC=Vowel_Dependent}\p{InSC=Virama}]"
_UNWRITABLE = regex.compile(
    rf"(?:^|{_SIGN}|[\p{{InSC=Vowel_Independent}}\p{{InSC=Bindu}}\p{{InSC=Visarga}}]){_SIGN}", regex.MULTILINE
)


def hidden_paradigms(grammar: Grammar) -> Iterator[tuple[Paradigm, Finding]]:
    """Each that no word can take unless it names it, where none does."""
    named = {entry.paradigm for entry in grammar.entries} | {own.parent for own in grammar.paradigms.values()}
    general = [paradigm for paradigm in grammar.paradigms.values() if not paradigm.named]
    for at, hidden in enumerate(general):
        hider = next((own for own in general[:at] if _covers(own, hidden)), None)
        if hider and hidden.name not in named and not hidden.guesses:
            # Of twins the later is likely the slip, and otherwise the wide one that stands too early.
            is_wider = not _covers(hidden, hider) and (
                is_own(grammar, hider.place) or not is_own(grammar, hidden.place)
            )
            message = f"paradigm {hider.name} ({hider.place}) comes first, and takes every word that {hidden.name} "
            message += f"({hidden.place}) suits"
            remedy = "move it down, or narrow it" if is_wider else "correct its ends= or gender=, or make it `named`"
            yield hidden, Finding("hidden_paradigm", (hider if is_wider else hidden).place, message, remedy)


def _covers(wide: Paradigm, narrow: Paradigm) -> bool:
    return (
        set(wide.categories).issuperset(narrow.categories)
        and (not wide.gender or wide.gender[:1] == narrow.gender[:1])
        and (not wide.ends or (bool(narrow.ends) and all(end.endswith(wide.ends) for end in narrow.ends)))
    )


def misinflected_words(grammar: Grammar) -> Iterator[Finding]:
    for entry in grammar.entries:
        paradigm = None if entry.form or entry.seen else paradigm_of(grammar, entry)
        if paradigm and (cause := _misfit(grammar, entry, paradigm)):
            message = f"paradigm {paradigm.name} cannot inflect {entry.lemma}: {cause}"
            yield Finding("misinflected", entry.place, message, "give it another paradigm; `forms` prints its table")


def _misfit(grammar: Grammar, entry: Entry, paradigm: Paradigm) -> str:
    forms = [form for form, _ in forms_of(grammar, entry)]
    if not forms:
        return "it has no cells"
    if entry.category not in paradigm.categories:
        return f"it is for {'|'.join(paradigm.categories)}, and the word is {entry.category}"
    if paradigm.ends and not entry.lemma.endswith(paradigm.ends):
        return f"it is for words in {' or '.join(paradigm.ends)}"
    if (found := _UNWRITABLE.search(text := "\n".join(forms))) and not _UNWRITABLE.search(entry.lemma):
        return f"it gives {forms[text.count(chr(10), 0, found.end())]}, which cannot be written"
    return ""
