from itertools import permutations

import pytest

from dsb_conformance.cases import suite
from dsb_conformance.model.editions import EDITIONS
from dsb_conformance.options import Options
from dsb_conformance.planning.other_edition import fitting_edition
from dsb_conformance.targets import Client
from tests.support.trials import findings, reference, run


@pytest.mark.parametrize(("real", "claimed"), list(permutations(EDITIONS, 2)))
def test_an_edition_fails_as_another_even_read_only_and_is_recognised(real, claimed):
    target = reference(real)
    results = run(target, edition=claimed, read_only=True)
    assert findings(results, "failed")
    assert fitting_edition(suite.load(), results, Options(edition=claimed), Client(target)) == real


def test_one_rule_of_another_edition_does_not_make_a_target_fit_it():
    def refuse_repeats(call, envelope):
        if b'"OTHER","OTHER"' in (call.body or b""):
            envelope.clear()
            envelope.update(responseCode=400, message="Array must have unique items")

    target = reference(alter=refuse_repeats)
    results = run(target, only=("COM-V-05",), read_only=True)
    assert findings(results, "failed")
    assert fitting_edition(suite.load(), results, Options(), Client(target)) == ""
