words n gender=m type=human
    बालक देव नृप मुनि कवि
words n gender=m type=human paradigm=raama
    राम छात्र
words n gender=m type=animal
    गज
words n gender=m type=place paradigm=raama
    ग्राम
words n gender=m type=abstract paradigm=raama
    धर्म
words n gender=m type=instrument
    हस्त
words n gender=f type=human
    सीता बालिका
words n gender=f type=animal
    अजा
words n gender=f type=text
    कथा
words n gender=f type=abstract
    शान्ति मति
words n gender=n type=food
    फल
words n gender=n type=text
    पुस्तक
words n gender=n type=place
    वन
words adj
    शोभन विशाल श्वेत
words adv
    अद्य न
words cc
    च
words upa frame=saha
    सह
words v frame=reading
    पठ्
    लिख्  infinitive=लेखित
words v frame=eating
    खाद्
words v
    गम्  present=गच्छ  gerund=गत  infinitive=गन्त
words v frame=transitive
    दृश्  present=पश्य  gerund=दृष्ट  infinitive=द्रष्ट
words v frame=leading
    नी  present=नय  passive=नीय  gerund=नीत  infinitive=नेत
words v frame=giving
    दा  present=यच्छ  passive=दीय  gerund=दत्त  infinitive=दात
words v frame=copula
    भू  present=भव  passive=भूय  gerund=भूत  infinitive=भवित
words v frame=wishing
    इष्  present=इच्छ  gerund=इष्ट  infinitive=एष्ट
words v frame=asking
    प्रच्छ्  present=पृच्छ  passive=पृच्छ्य  gerund=पृष्ट  infinitive=प्रष्ट
