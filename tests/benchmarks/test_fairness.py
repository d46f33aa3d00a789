"""A small seeded run of the fairness benchmark, held to the goals of the full one."""

import pytest

from benchmarks.fairness import FIGURES, RULES, simulate
from benchmarks.students import INTERNAL_FLOW_SET, PROBLEMS


@pytest.fixture(scope="module")
def outcomes():
    rules = {name: RULES[name] for name in ("by route", "key ± 10%")}
    found = [simulate(200, 3, rules, problem) for problem in INTERNAL_FLOW_SET]
    return {name: [each for own in found for each in own[name]] for name in rules}


@pytest.mark.bank
def test_marking_by_route_meets_its_goals(outcomes):
    figures = {name: figure.of(outcomes["by route"]) for name, figure in FIGURES.items()}
    assert figures["honest"] <= 0.005
    assert figures["mistaken"] <= 0.02
    assert figures["named"] >= 0.95
    assert figures["unnamed"] <= 0.05
    assert figures["copy named"] <= 0.05
    assert figures["copy full"] < 0.01
    assert figures["copy share"] < 1 / 3
    for problem in INTERNAL_FLOW_SET:
        assert (
            FIGURES["honest"].of([each for each in outcomes["by route"] if each.problem == problem]) <= 0.01
        )
    # The same students show that one key cannot do both, so the cohort is no easy one.
    assert FIGURES["honest"].of(outcomes["key ± 10%"]) > 0.05
    assert FIGURES["mistaken"].of(outcomes["key ± 10%"]) > 0.05


@pytest.mark.bank
def test_marking_with_working_is_as_fair_as_the_docs_say_over_the_whole_bank():
    """The limits are the figures of docs/marking.md, with room for chance in 1,200 students of each kind."""
    rules = {"required": RULES["with working"]}
    found = [each for problem in PROBLEMS for each in simulate(12, 3, rules, problem)["required"]]
    figures = {name: figure.of(found) for name, figure in FIGURES.items()}
    assert figures["honest"] <= 0.004
    assert figures["own table"] <= 0.005
    assert figures["mistaken"] <= 0.008
    assert figures["pointed"] >= 0.94
    assert figures["copy share"] <= 0.05
