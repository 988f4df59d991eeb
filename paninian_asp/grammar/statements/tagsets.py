"""The statements about other projects' tags and relations."""
