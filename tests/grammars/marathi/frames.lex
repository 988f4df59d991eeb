frame root
    main  mandatory  *  v  side=any

common v|vn
    k7p   optional    त|वर  n  type=place
common v
    vmod  repeatable  ऊन    vn

frame intransitive
    k1   mandatory  0    n  type=animate
frame motion extends=intransitive
    k2p  desirable  त|ला  n  type=place
    k5   optional   तून  n  type=place
frame falling marks=involuntary
    k1   mandatory  0    n  type=animate|thing
    k5   optional   तून|वरून  n  type=place
frame eating marks=ergative
    k1   mandatory  0    n  type=animate
    k2   mandatory  0    n  type=food
frame striking marks=ergative
    k1   mandatory  0    n  type=animate
    k2   mandatory  0|ला  n  type=animate
    k3   optional   ने   n  type=tool
frame sending marks=ergative
    k1   mandatory  0    n  type=human
    k2   mandatory  0    n  type=thing
    k4   desirable  ला   n  type=human
frame liking marks=involuntary
    k4a  mandatory  ला   n  type=animate
    k1   mandatory  0    n

class present match=तो
class progressive match=त_आहे
class past match=ला
class perfect match=ला_आहे

# मुलीने आंबा खाल्ला, but मुलगी झोपली.
transform perfective match=ला if=ergative says=a_transitive_perfective_verb
    k1  vibhakti=ने
# मुलीने आंबा खावा, and also मुलीने झोपावे.
transform subjunctive match=आवा unless=involuntary says=a_subjunctive_verb
    k1  vibhakti=ने
# मुलगी आंबा खाऊन झोपली.
transform conjunctive match=ऊन as=ऊन says=a_conjunctive_participle
    k1  deleted
    k2  necessity=optional

share same-karta k1 k1 via=vmod if=conjunctive
share same-karma k2 k2 via=vmod if=conjunctive
