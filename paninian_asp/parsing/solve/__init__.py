"""From candidates to readings, through facts and clingo."""
