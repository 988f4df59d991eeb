"""What each command does, given a pipeline or a parse."""
