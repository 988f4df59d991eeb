# Pronouns and demonstratives. A row is a form and its features; `suffix` is a vibhakti
# that the form has built in; `person` is the person that a verb agrees in.

forms pn lemma=मैं person=1 number=sg type=human marks=personal
    मैं  case=d
    मुझ  case=o
    मैंने  suffix=ने
    मुझे  suffix=को
    मुझको  suffix=को
    मुझसे  suffix=से
    मुझमें  suffix=में
    मुझपर  suffix=पर
    मेरा  suffix=का
    मेरे  suffix=के
    मेरी  suffix=की

forms pn lemma=हम person=1 number=pl type=human marks=personal
    हम  case=d|o
    हमने  suffix=ने
    हमें  suffix=को
    हमको  suffix=को
    हमसे  suffix=से
    हममें  suffix=में
    हमपर  suffix=पर
    हमारा  suffix=का
    हमारे  suffix=के
    हमारी  suffix=की

forms pn lemma=तू person=3 number=sg type=human
    तू  case=d
    तुझ  case=o
    तूने  suffix=ने
    तुझे  suffix=को
    तुझको  suffix=को
    तुझसे  suffix=से
    तुझमें  suffix=में
    तुझपर  suffix=पर
    तेरा  suffix=का
    तेरे  suffix=के
    तेरी  suffix=की

forms pn lemma=तुम person=2 number=pl type=human marks=personal
    तुम  case=d|o
    तुम  case=d gender=f number=sg
    तुम्हीं  case=d|o
    तुमने  suffix=ने
    तुम्हें  suffix=को
    तुमको  suffix=को
    तुमसे  suffix=से
    तुममें  suffix=में
    तुमपर  suffix=पर
    तुम्हारा  suffix=का
    तुम्हारे  suffix=के
    तुम्हारी  suffix=की

forms pn lemma=आप person=3 number=pl type=human
    आप  case=d|o
    आपने  suffix=ने
    आपको  suffix=को
    आपसे  suffix=से
    आपमें  suffix=में
    आपपर  suffix=पर
    आपका  suffix=का
    आपके  suffix=के
    आपकी  suffix=की

forms pn lemma=वह person=3 number=sg type=human|drink|instrument|text|abstract
    वह  case=d
    वो  case=d
    वही  case=d
    उस  case=o
    उसी  case=o
    उसने  suffix=ने
    उसे  suffix=को
    उसको  suffix=को
    उससे  suffix=से
    उसमें  suffix=में
    उसपर  suffix=पर
    उसका  suffix=का
    उसके  suffix=के
    उसकी  suffix=की

forms pn lemma=वह person=3 number=pl type=human|drink|instrument|text|abstract
    वे  case=d
    वो  case=d
    उन  case=o
    उन्हीं  case=o
    उन्होंने  suffix=ने
    उन्हें  suffix=को
    उनको  suffix=को
    उनसे  suffix=से
    उनमें  suffix=में
    उनपर  suffix=पर
    उनका  suffix=का
    उनके  suffix=के
    उनकी  suffix=की

forms pn lemma=यह person=3 number=sg type=human|drink|instrument|text|abstract
    यह  case=d
    यही  case=d
    इस  case=o
    इसी  case=o
    इसने  suffix=ने
    इसे  suffix=को
    इसको  suffix=को
    इससे  suffix=से
    इसमें  suffix=में
    इसपर  suffix=पर
    इसका  suffix=का
    इसके  suffix=के
    इसकी  suffix=की

forms pn lemma=यह person=3 number=pl type=human|drink|instrument|text|abstract
    ये  case=d number=sg|pl
    इन  case=o
    इन्हीं  case=o
    इन्होंने  suffix=ने
    इन्हें  suffix=को
    इनको  suffix=को
    इनसे  suffix=से
    इनमें  suffix=में
    इनपर  suffix=पर
    इनका  suffix=का
    इनके  suffix=के
    इनकी  suffix=की

forms pn lemma=जो number=sg marks=relative type=human|drink|instrument|text|abstract
    जो  case=d
    जिस  case=o
    जिसने  suffix=ने
    जिसे  suffix=को
    जिसको  suffix=को
    जिससे  suffix=से
    जिसमें  suffix=में
    जिसपर  suffix=पर
    जिसका  suffix=का
    जिसके  suffix=के
    जिसकी  suffix=की

forms pn lemma=जो number=pl marks=relative type=human|drink|instrument|text|abstract
    जो  case=d
    जिन  case=o
    जिन्होंने  suffix=ने
    जिन्हें  suffix=को
    जिनको  suffix=को
    जिनसे  suffix=से
    जिनमें  suffix=में
    जिनपर  suffix=पर
    जिनका  suffix=का
    जिनके  suffix=के
    जिनकी  suffix=की

forms pn lemma=कौन person=3 number=sg marks=question type=human
    कौन  case=d
    किस  case=o
    किसने  suffix=ने
    किसे  suffix=को
    किसको  suffix=को
    किससे  suffix=से
    किसमें  suffix=में
    किसपर  suffix=पर
    किसका  suffix=का
    किसके  suffix=के
    किसकी  suffix=की

forms pn lemma=कौन person=3 number=pl marks=question type=human
    कौन  case=d
    किन  case=o
    किन्होंने  suffix=ने
    किन्हें  suffix=को
    किनको  suffix=को
    किनसे  suffix=से
    किनमें  suffix=में
    किनपर  suffix=पर
    किनका  suffix=का
    किनके  suffix=के
    किनकी  suffix=की

forms pn lemma=कोई person=3 type=human
    कोई  case=d
    किसी  case=o
    किन्हीं  case=o number=pl

forms pn lemma=अपना
    अपना  suffix=का
    अपने  suffix=के
    अपनी  suffix=की

forms pn lemma=सब type=human|drink|instrument|text|abstract
    सब  case=d|o
    सभी  case=d|o
    सबने  suffix=ने
    सबको  suffix=को
    सबसे  suffix=से
    सबका  suffix=का
    सबके  suffix=के
    सबकी  suffix=की

forms pn lemma=दूसरा number=pl type=human
    दूसरों  case=o

words pn case=d|o type=human
    खुद स्वयं
words pn case=d|o number=pl type=human
    दोनों

words pn case=d|o person=3 type=thing|food|drink|text|garment|abstract
    कुछ
words pn case=d|o person=3 type=thing|food|drink|text|garment|abstract marks=question
    क्या

words pn case=d|o type=location
    यहाँ वहाँ यहीं वहीं कहीं इधर उधर
words pn case=d|o type=location marks=question
    कहाँ किधर

words pn case=d|o type=location marks=relative
    जहाँ जिधर

words pn case=d|o type=moment
    अब तब अभी तभी कभी
words pn case=d|o type=moment marks=question
    कब

words pn case=d|o type=moment marks=relative|circumstance
    जब

words pn case=d type=reason
    इसलिए इसीलिए अतः

# Speech, and much print, has the first of these in both numbers.
words dem case=d
    यही वही कोई
words dem case=d marks=pointing
    यह वह ये वो
words dem case=d number=pl marks=pointing
    वे
words dem case=o number=sg
    इस उस इसी उसी
words dem case=o number=pl
    इन उन इन्हीं उन्हीं
words dem case=o
    किसी
words dem
    ऐसा वैसा
words dem marks=question case=d
    कौन
words dem marks=question case=o
    किस किन
words dem marks=relative case=d
    जो
words dem marks=relative case=o number=sg
    जिस
words dem marks=relative case=o number=pl
    जिन
words adv marks=relative|circumstance
    जैसे ज्यों
words qf marks=relative|circumstance
    जितना
