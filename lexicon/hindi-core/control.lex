# Who does an action whose karaka is unsaid. A rule reads as in sharing.lex. The rules that apply to one verb are
# rivals: yogyata narrows them, the first is the likeliest, and each that remains gives a reading.

class adverbial if=vn unless=kara|nA|nA_vAlA
class needs-karma if=v,ergative unless=objectless

# A participle beside a verb. Only an animal flies or barks, and only the one who is heard makes the sound.
control animal-karma     k1 k2   via=vmod  if=adverbial  word=animal-deed  type=animal  known  sole
control animal-karta     k1 k1   via=vmod  if=adverbial  word=animal-deed  type=animal  known  sole
control heard-karta      k1 k2   via=vmod  if=adverbial  under=सुन|पा  before  sole
control seen-thing       k1 k2   via=vmod  if=adverbial  under=देख  type=thing|force  known  before  sole
control seen-karta       k1 k2   via=vmod  if=adverbial  under=देख|पकड़  before
control wA_huA-karta     k1 k1   via=vmod  if=wA_huA
control wA_hI-karta      k1 k1   via=vmod  if=wA_hI
control yA_huA-karta     k1 k1   via=vmod  if=yA_huA
control karma-karta      k1 k2   via=vmod  if=adverbial  type=animate  before
control recipient-karta  k1 k4   via=vmod  if=adverbial  before
control feeler-karta     k1 k4a  via=vmod|k1|k7t|k7|rh|rt  if=vn

# An infinitive of purpose, time or cause. The one who is sent, given the means, forced or stopped does it.
control sent-karta      k1 k2  via=rt     if=nA  under=भेज|मजबूर|तैयार|राज़ी  type=animate  sole
control given-karta     k1 k4  via=rt     if=nA  under=दे|भेज  sole
control stopped-karta   k1 k2  via=rh|k5  if=nA  under=रोक|मना|बचा  type=animate  sole
control purpose-karta   k1 k1  via=rt     if=nA
control summoned-karta  k1 k2  via=rt     if=nA  under=बुला|रोक|ला|जगा|ले|रख|चुन  type=animate
control setting-karta   k1 k1  via=k7t|k7|rh  if=nA  type=animate

# An infinitive as the karma. One who tells or teaches does not do it, and one who asks may.
control complement-karta  k1 k1  via=k2  if=nA  not-under=कह|बोल|सिखा|समझा|बता
control addressee-karta   k1 k4  via=k2  if=nA

# An infinitive on a noun: the doer is the noun's possessor, or a karaka of the verb above it.
control advised-karta    k1 k4   via=r6|r6-k2       if=nA  from=clause  under=directive  sole
control requested-karta  k1 k2   via=r6|r6-k2       if=nA  from=clause  under=directive  type=animate  sole
control possessor-karta  k1 r6-k1  via=r6|r6-k2     if=nA  not-under=directive  sole
control owner-karta      k1 r6   via=r6|r6-k2       if=nA  not-under=directive  type=animate  sole
control intender-karta   k1 k1   via=r6|r6-k2       if=nA  from=clause  under=abstract|text  not-under=directive  type=animate
control wisher-karta     k1 k4a  via=r6|r6-k2       if=nA  from=clause  under=abstract|text|time
control told-karta       k1 k4   via=r6|r6-k2       if=nA  from=clause  under=बात

# A participle on a noun has that noun as a karaka.
control participle-karta  k1 itself  via=nmod__k1inv
control participle-karma  k2 itself  via=nmod__k2inv
control vAlA-karta        k1 itself  via=nmod  if=nA_vAlA  sole
control vAlA-karma        k2 itself  via=nmod  if=nA_vAlA

# "kapade Xoe Ora suKAe".
control conjunct-karma  k2 k2  via=ccof  if=needs-karma  from=conjunct

# The genitive of an action noun is its karta or, if the action is `directed` at something, its karma. Where the
# noun names what is `undergone`, it is the karma.
control undergone-karma  k2 r6  from=self  if=deed  word=undergone  type=entity  sole
control deed-karta       k1 r6  from=self  if=deed  type=animate
control deed-karma       k2 r6  from=self  if=deed  word=directed  type=entity
control attempted-karma  k2 r6  from=self  if=deed  type=nA  known
