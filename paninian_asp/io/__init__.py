"""Input and output: the formats of files, the views of a result, and safe writing."""
