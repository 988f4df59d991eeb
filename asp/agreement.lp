% Agreement: a target shares features with its controller.
