# Senses. A word's frames for each sense are merged by OR for parsing; afterwards the first row of its
# lakshan chart whose tests all hold picks the sense.

sense v కట్టు build extends=ditransitive
    k2  desirable  0|ని  n  type=place
sense v కట్టు pay extends=ditransitive
    k2  desirable  0|ని  n  type=money
sense v కట్టు wear extends=ditransitive
    k2  desirable  0|ని  n  type=garment
sense v కట్టు tie extends=ditransitive
lakshan v కట్టు
    build  k2=place
    pay    k2=money
    wear   k2=garment
    tie

lakshan v వచ్చు
    know   k4a=* k1=తెలుగు|హిందీ|ఇంగ్లీషు|భాష
    feel   k1=state
    come
