# The sentences that the sources print.

# 1993, A.1, B.2 to B.4, Fig. 4 and G.1 to G.3.
example राम मोहन को पीटता है।
    1:k1:4 2:k2:4
    readings 1
example राम ने फल खाया।
    1:k1:4 3:k2:4
    readings 1
example राम को फल खाना पड़ा।
    1:k1:4 3:k2:4
    readings 1
example राम से फल नहीं खाया गया।
    1:k1:5 3:k2:5
example बच्चा हाथ से केला खाता है।
    1:k1:5 2:k3:5 4:k2:5
    readings 2
example राम फल खाकर मोहन को बुलाता है।
    1:k1:6 2:k2:3 3:vmod:6 4:k2:6
example राम ने फल काटकर खाया।
    1:k1:5 3:k2:5 4:vmod:5
    readings 1
example फल काटने के लिए उसने चाकू लिया।
    1:k2:2 2:rt:7 5:k1:7 6:k2:7

# 1990, section 3.1.
example राम ने बैल को कोल्हू में जोता।
    1:k1:7 3:k2:7 5:k7p:7
example राम ने गाड़ी को जोता।
    1:k1:5 3:k2:5
example राम ने ज़मींदार का खेत जोता।
    1:k1:6 3:r6:5 5:k2:6
example राम ने नौकर को काम में जोत दिया।
    1:k1:7 3:k2:7 5:k7:7

# Slides 19 and 39.
example राम को मोहन को खिलौना देना पड़ा
    1:k1:6 3:k4:6 5:k2:6
    readings 2
example राम ने फल खाकर मोहन को खिलौना दिया
    1:k1:8 3:k2:4 4:vmod:8 5:k4:8 7:k2:8
    readings 1

# Dey 3.11.24, 3.15, 3.16 and 3.22.
example दिया था सेब मोहन ने राम को
    3:k2:1 4:k1:1 6:k4:1
    readings 1
example * था दिया सेब मोहन ने राम को
example * ने मोहन राम को सेब दिया था
example अंडा मोहन खाता है
    1:k2:3 2:k1:3

# This project's own, for the rules that no printed sentence uses.
example अब यहाँ चाय गरम है।
    1:k7t:5 2:k7p:5 3:k1:5 4:k1s:5
example आँधी के कारण पेड़ से आम गिरा।
    1:rh:7 4:k5:7 6:k1:7
example नेहा हँसती हुई हाथ से रोटी परोसती है।
    1:k1:7 2:vmod:7 4:k3:7 6:k2:7
example किसान हल से जोतता है खेत।
    1:k1:4 2:k3:4 6:k2:4
example * हरि ने पकड़ा।
example * गीता को चिट्ठी भेजेगी।
