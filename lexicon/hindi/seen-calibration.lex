# The slope and the shift of each curve, fitted on 361 trees that the model did not learn from.

calibration text
    arcs     0.634 -0.108
    readings 0.896 0.243

calibration groups
    arcs     0.609 0.094
    readings 0.852 0.188
