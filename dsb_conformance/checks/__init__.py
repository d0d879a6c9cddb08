"""Sends the requests of one case, and holds the replies against its literals and the judge."""
