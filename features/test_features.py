"""Lets `pytest features` run the suite in a checkout."""

from dsb_conformance.plugin.test_features import *  # noqa: F403
