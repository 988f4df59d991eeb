"""The statements about what must agree with what."""
