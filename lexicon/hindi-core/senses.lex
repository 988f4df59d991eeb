# Senses (Bharati and Sangal 1990, section 3.2). A word's per-sense frames are merged by OR for
# parsing; afterwards its lakshan chart picks the sense. In a chart the first row whose tests
# all hold wins. k2=land: the karma is of that type (or is that word). k7=*: there is a k7.
# as=k3: the word itself is a karana. of=WORD: its head is that word.

sense v जोत plough extends=agentive
    k2  mandatory  0|को  n  type=land
sense v जोत hitch extends=agentive
    k1  mandatory  0     n  type=human
    k2  mandatory  0|को  n  type=vehicle
sense v जोत harness extends=agentive
    k2  mandatory  0|को  n  type=animal
sense v जोत exploit extends=agentive
    k2  mandatory  0|को  n  type=human
lakshan v जोत
    plough   k2=land
    hitch    k2=vehicle
    harness  k2=animal
    exploit  k2=human
    plough

lakshan v चला
    drive    k2=vehicle
    wield    k2=instrument
    manage

lakshan v काट
    spend    k2=time
    bite     k1=animal
    harvest  k2=फ़सल|गेहूँ|धान
    cut

lakshan v उड़ा
    fly      k2=animal|vehicle|पतंग
    mock     k2=मज़ाक
    squander

lakshan v बना
    appoint  k2s=*
    cook     k2=food
    build    k2=place
    make

lakshan v मार
    beat     k3=डंडा|लाठी|हाथ
    kill     k2=animal
    hit

lakshan v चढ़ा
    offer    k2=plant|food
    raise

lakshan n हार
    garland  of=पहन|पहना|खरीद|बेच|चुरा|बना|उतार
    defeat

lakshan n कलम
    cutting  of=लगा|उगा|बो
    pen

lakshan n फल
    result   r6=abstract
    fruit

lakshan n पत्र
    newspaper  of=छाप|छप
    letter

lakshan n उत्तर
    north    as=k7p|k7|rd|k2p
    answer

lakshan n चाल
    move     of=चल
    gait
