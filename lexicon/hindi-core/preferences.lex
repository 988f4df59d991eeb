# Preferences order readings and remove none (Bharati and Sangal 1990, section 3.3).
# A cost of 100 weighs as much as a learned preference of e to 1.

prefer animacy    40  label=k1  order=human|animate  unless=rad|k1s
prefer desirable  30
prefer side       50
prefer order      20  order=k1|k7t|k7p|k7|mk1|k4a|k4|k5|k3|k2|k2p|k2s|k1s|pof
prefer distance   2
prefer split      400 order=r6
prefer rare-row   60
prefer guess      50
prefer gap        100
