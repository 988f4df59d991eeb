# How Devanagari is typed. Every grammar with `script devanagari` starts from this; docs/typing.md explains it.
# The entries are model-labelled.

# The everyday roman spellings of each letter, as writers of Hindi have them. The usual one comes first.
letters
    क       k q:100 c:150 ck:200 ch:300
    ख       kh k:400
    ग       g
    घ       gh g:400
    च       ch c:100
    छ       chh ch:60
    ज       j z:150
    ज़       z j:50
    झ       jh j:300 z:400
    ट|त     t th:400
    ठ|थ     th t:300
    ड       d r:300
    ड़       d r:200
    द       d
    ढ       dh rh:300 d:400
    ढ़       dh rh:150 d:250
    ध       dh d:400
    ङ|ञ|ण|न  n
    प       p
    फ|फ़     ph f
    ब       b
    भ       bh b:400
    म       m
    य       y
    र       r
    ल|ळ     l
    व       v w
    श|ष     sh s:200
    स       s
    ह       h
    ज्ञ      gy
    अ       a u:250
    आ|ा     aa a:40 0:280
    इ|ि     i e:300 0:280
    ई|ी     i:20 ee ii e:250 y:300
    उ|ु     u oo:200 0:220 o:350
    ऊ|ू     u:20 oo uu
    ए|े     e ei:30 ay:200 ey:200 ai:400
    ऐ|ै     ai ei:60 ae:100 e:90 ay:250
    ओ|ो     o u:300
    औ|ौ     au ou:50 o:200
    ऑ|ॉ     o au:50 a:100
    ऋ|ृ     ri ru:100
    ः       h 0:100
    -       - 0
    .       .
    ांव     aon aanv anv:40 aav:100 av:140

# Keys, each with what the font draws for it. DevLys and its kin have the same layout.
font Kruti_Dev
    v अ  vk आ  b इ  bZ ई  m उ  Å ऊ  , ए  ,s ऐ  vks ओ  vkS औ  _ ऋ
    d क  D क्  [k ख  [ ख्  x ग  X ग्  ?k घ  ? घ्  p च  P च्  N छ  t ज  T ज्  > झ
    V ट  B ठ  M ड  < ढ  .k ण  . ण्  r त  R त्  Fk थ  F थ्  n द  /k ध  / ध्  èk ध  u न  U न्
    i प  I प्  Q फ  c ब  C ब्  Hk भ  H भ्  e म  E म्  ; य  j र  y ल  Y ल्  o व  O व्
    'k श  ' श्  "k ष  " ष्  l स  L स्  g ह  {k क्ष  { क्ष्  = त्र  K ज्ञ  J श्र  | द्य  } द्व  ) द्ध  Ø क्र  ç प्र
    k ा  f ि  h ी  q ु  w ू  ` ृ  s े  S ै  ks ो  kS ौ  a ं  ¡ ँ  %25 ः  + ़  ~ ्  z ्र  W ॅ  %23 रु  : रू
    A ।  ] ।  \ ।
