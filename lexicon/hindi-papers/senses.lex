# The four senses of jota (1990, section 3.1). The parser merges their charts by OR, which gives the
# necessities and vibhaktis of Fig. 2.

# 1990, Fig. 2, but for its karma, which each sense narrows.
frame jota marks=ergative
    k1  mandatory  0         n  type=animate
    k3  desirable  से|द्वारा  n  type=animate|instrument  cost=10

sense v जोत harness extends=jota
    k2  mandatory  0|को  n  type=animal

# 1990, Fig. 1.
sense v जोत hitch extends=jota
    k1  mandatory  0     n  type=human
    k2  mandatory  0|को  n  type=vehicle

sense v जोत plough extends=jota
    k2  mandatory  0|को  n  type=land

sense v जोत exploit extends=jota
    k2  mandatory  0|को  n  type=human

# After 1990, Fig. 3. The tests are drawn from the charts above, as section 3.2 says.
lakshan v जोत
    plough   k2=land
    hitch    k2=vehicle
    harness  k2=animal
    exploit  k2=human
    plough
