"""Hands every scenario and step to pytest-bdd. The plugin feeds the scenarios their rows."""

from pytest_bdd import scenarios, step

from dsb_conformance.scenarios.steps import all_steps

for each in all_steps():
    step(each.parser, each.type)(each.function)

scenarios(".")
