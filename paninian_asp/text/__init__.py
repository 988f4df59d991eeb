"""Raw text: spelling, scripts, tokens and sentences."""
