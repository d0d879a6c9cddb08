"""FIX as both ends speak it: the tags, the messages and the session. None of it knows a DSB rule."""
