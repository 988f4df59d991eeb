endings parasmai
    ति  person=3 number=sg
    तः  person=3 number=du
    न्ति  person=3 number=pl
    सि  person=2 number=sg
    थः  person=2 number=du
    थ  person=2 number=pl
    ामि  person=1 number=sg
    ावः  person=1 number=du
    ामः  person=1 number=pl
endings atmane
    ते  person=3 number=sg
    ेते  person=3 number=du
    न्ते  person=3 number=pl
    से  person=2 number=sg
    ेथे  person=2 number=du
    ध्वे  person=2 number=pl
    े  person=1 number=sg
    ावहे  person=1 number=du
    ामहे  person=1 number=pl

# The principal parts, as a regular root makes them. Another root lists its own in words.lex.
stem present
stem passive     add=्य
stem gerund      add=ित
stem infinitive  add=ित

paradigm root v strip=्
    0    stem=present     suffix=लट्  then=parasmai
    0    stem=passive     suffix=यक्  then=atmane
    ्वा   stem=gerund      suffix=क्त्वा
    ुम्   stem=infinitive  suffix=तुमुन्
