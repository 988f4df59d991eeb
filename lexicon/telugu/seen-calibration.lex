# The slope and the shift of each curve, fitted on 138 trees that the model did not learn from.

calibration text
    arcs     0.430 -0.690
    readings 1.361 0.515

calibration groups
    arcs     0.499 -0.585
    readings 1.158 0.462
