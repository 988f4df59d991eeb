# The slope and the shift of each curve, fitted on 361 trees that the model did not learn from.

calibration text
    arcs     0.714 -0.115
    readings 0.793 0.185

calibration groups
    arcs     0.679 0.180
    readings 0.869 0.124
