# Sentences that need the rows of written.lex. They are model-labelled.

example ఇది పక్షుల గురించి పుస్తకం.
    2:nmod:4
    possible
example ఇది నడవడానికి దారి.
    2:nmod:3
    possible
example రాముడు గెలిచాడని నమ్మకం.
    2:k2:3
    possible
example అందుకే ఇది ముఖ్యమైనది.
    3:ccof:1
    possible
example పనులు చాలా వరకు జరిగాయి.
    2:adv:4
    possible
