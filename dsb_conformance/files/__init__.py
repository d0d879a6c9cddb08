"""Reading users' files as people save them. Nothing here knows the reference."""
