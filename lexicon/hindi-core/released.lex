# Names of earlier releases, which a grammar that extends this one may still ask for. No rule here does,
# and none asks for the frame mark `keeps-karta`.

class as-charted match=^_या_$ if=v,keeps-karta
class had-to match=ना_पड़_या_$ if=v,ergative
class as-a-habit match=ता_है|था if=v,habit unless=yA_gayA|objectless
