"""The `choose` command: settling each sentence's tree by questions, and keeping the answers."""
