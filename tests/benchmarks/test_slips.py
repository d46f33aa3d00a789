"""A small seeded run of the benchmark of slips, held near the figures of the full one."""

import pytest

from benchmarks.slips import figure, simulate
from benchmarks.students import PROBLEMS
from grader.solving.loading import Bank


@pytest.mark.bank
@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_common_slips_are_named_and_others_seldom_are():
    bank = Bank()
    outcomes = [each for name in PROBLEMS for each in simulate(bank.load(name), 20, 3)]
    named = figure("common slips named rightly", outcomes)
    assert named >= 0.87
    assert figure("common slips named rightly", [each for each in outcomes if each.moves_two]) >= 0.91
    assert named + figure('common slips put as "This would follow if"', outcomes) >= 0.93
    assert figure("common slips given a wrong name", outcomes) <= 0.01
    assert figure("other listed mistakes named rightly", outcomes) >= 0.95
    assert figure("unlisted slips given a name", outcomes) <= 0.025
    assert figure("classmates' answers given a name", outcomes) <= 0.02
