"""The `proofread` command."""

from paninian_asp.grammar.loader import DEFAULT_GRAMMAR
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT

from . import options
from .corpus import Run


def proofread(
    source: options.Source,
    run: Run,
    to: options.ReportFormat = None,
    grammar: options.GrammarName = DEFAULT_GRAMMAR,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
) -> None:
    """Find faults of agreement and case, and offer repairs."""
    run("proofread", grammar, source, to, timeout=timeout)
