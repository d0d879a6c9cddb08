"""What the reference says in words: messages, titles, tool tips and reasons. No rule lives here."""
