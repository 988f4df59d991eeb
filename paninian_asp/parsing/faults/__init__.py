"""What a violation of agreement or case means to a teacher, and how to mend it."""
