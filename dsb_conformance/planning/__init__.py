"""Decides which cases a run takes, and counts their calls beforehand."""
