# The slope and the shift of each curve, fitted on 361 trees that the model did not learn from.

calibration text
    arcs     0.709 -0.093
    readings 0.804 0.210

calibration groups
    arcs     0.672 0.207
    readings 0.858 0.150
