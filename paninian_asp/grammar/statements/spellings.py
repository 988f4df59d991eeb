"""The statements about how its words are typed."""
