"""Text with markup: Markdown, HTML and Word's documents."""
