"""`search`: the propositions of a corpus that answer a query."""
