"""How often marking wrongs a simulated student of each problem, with working and without.

Run it with `make fairness`, or `python -m benchmarks.fairness --students 500 --seed 1 flat-plate`.
The students (benchmarks/students) share no code with the solvers or the marking.
"""

import argparse
import random
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial

from benchmarks.students import PROBLEMS, Solution, honest, mistaken
from benchmarks.students.common_slips import kind_of
from grader.marking.marker import mark_attempts
from grader.marking.marks import WORKING, Marked
from grader.marking.rules import Rules
from grader.problem.problem import Problem, Variant
from grader.solving.draws import draw_variants
from grader.solving.loading import Bank

RULES = {
    "with working": Rules(working="required"),
    "by route": Rules(working="none"),
    **{f"key ± {n}%": Rules(tolerance=f"{n}%", working="none") for n in (2, 5, 10)},
}


@dataclass(frozen=True)
class Outcome:
    problem: str
    group: str  # honest, own table, named, unnamed or classmate
    solution: Solution
    marked: Marked
    numeric_share: float

    @property
    def full_marks(self) -> bool:
        return all(self.marked.marks[part].credit == 1 for part in self.solution.answers)

    @property
    def given_name(self) -> str | None:
        return next((mark.mistake for mark in self.marked.marks.values() if mark.mistake), None)

    def points(self, test: Callable[[int, int], bool]) -> bool | None:
        """`test` is given the line pointed at and the first wrong one. None if the working shows no slip."""
        pointed = next((each.line for each in self.marked.findings if each.is_first_wrong), 0)
        if not (self.solution.wrong_line and self.marked.findings):
            return None
        return bool(pointed) and test(pointed, self.solution.wrong_line)


@dataclass(frozen=True)
class Figure:
    title: str
    groups: tuple[str, ...]
    value: Callable[[Outcome], float | None]

    def of(self, outcomes: Sequence[Outcome]) -> float:
        values = [self.value(each) for each in outcomes if each.group in self.groups]
        counted = [each for each in values if each is not None]
        return sum(counted) / len(counted) if counted else float("nan")


def _is_misnamed(outcome: Outcome) -> bool | None:
    """A common slip has a name of its own, which `make slips` measures."""
    return None if kind_of(outcome.solution.slip) else bool(outcome.given_name)


_MISTAKEN = ("named", "unnamed")
FIGURES = {
    "honest": Figure("honest solutions that lose any mark", ("honest",), lambda o: not o.full_marks),
    "own table": Figure("the same, with a table 2 to 5% off", ("own table",), lambda o: not o.full_marks),
    "mistaken": Figure("mistaken solutions with full marks", _MISTAKEN, lambda o: o.full_marks),
    "pointed": Figure("the first wrong line is pointed at", _MISTAKEN, lambda o: o.points(int.__eq__)),
    "too late": Figure("a later line is, instead", _MISTAKEN, lambda o: o.points(int.__gt__)),
    "too early": Figure("an earlier line is, instead", _MISTAKEN, lambda o: o.points(int.__lt__)),
    "named": Figure(
        "named mistakes given the right name", ("named",), lambda o: o.given_name == o.solution.slip
    ),
    "unnamed": Figure("other slips given a mistake's name", ("unnamed",), _is_misnamed),
    "copy named": Figure(
        "classmates' answers given a mistake's name", ("classmate",), lambda o: bool(o.given_name)
    ),
    "copy full": Figure("classmates' answers with full marks", ("classmate",), lambda o: o.full_marks),
    "copy share": Figure("classmates' share of the numeric marks", ("classmate",), lambda o: o.numeric_share),
}
_BY_PROBLEM = ("honest", "own table", "mistaken", "pointed", "copy share")


def simulate(
    students: int, seed: int, rules: Mapping[str, Rules], problem_id: str
) -> dict[str, list[Outcome]]:
    """By rule: that many honest solutions, and as many with another table, with a slip, and copied."""
    problem, rng = Bank().load(problem_id), random.Random(f"{seed} {problem_id}")
    variants = draw_variants(problem, b"fairness", str(seed), [str(n) for n in range(students)])
    work = [("honest", each, honest(problem.id, each, rng)) for each in variants]
    for number, each in enumerate(variants):
        named = number % 2 == 0
        work.append(("named" if named else "unnamed", each, mistaken(problem.id, each, rng, named)))
    for each, classmate in zip(variants, variants[1:] + variants[:1], strict=True):
        work.append(("classmate", each, whole_solution(problem, classmate, rng)))
    work += [("own table", each, honest(problem.id, each, rng, own_table=True)) for each in variants]
    groups, sheets, solutions = zip(*work, strict=True)
    attempts = [{**each.answers, WORKING: each.working} for each in solutions]
    outcomes = {}
    for name, rule in rules.items():
        results = zip(groups, solutions, mark_attempts(problem, sheets, attempts, rule), strict=True)
        outcomes[name] = [Outcome(problem.id, *each, _numeric_share(problem, each[2])) for each in results]
    return outcomes


def _numeric_share(problem: Problem, marked: Marked) -> float:
    parts = problem.numeric_parts
    earned = sum(marked.marks[name].credit * part.points for name, part in parts.items())
    return earned / sum(part.points for part in parts.values())


def whole_solution(problem: Problem, variant: Variant, rng: random.Random) -> Solution:
    while not set(problem.numeric_parts) <= set((solution := honest(problem.id, variant, rng)).answers):
        pass
    return solution


def _cells(figures: Sequence[float]) -> str:
    return "".join(f"{each:13.2%}".replace("nan%", "    ") for each in figures)


def print_tables(outcomes: Mapping[str, list[Outcome]]) -> None:
    print(f"\n{'':44}" + "".join(f"{name:>13}" for name in outcomes))
    for figure in FIGURES.values():
        print(f"{figure.title:44}{_cells([figure.of(each) for each in outcomes.values()])}")
    for rule in ("with working", "by route"):
        print(f"\n{rule:24}" + "".join(f"{name:>13}" for name in _BY_PROBLEM))
        by_problem = defaultdict(list)
        for each in outcomes[rule]:
            by_problem[each.problem].append(each)
        for problem, own in by_problem.items():
            print(f"{problem:24}{_cells([FIGURES[name].of(own) for name in _BY_PROBLEM])}")
        passing = Counter(
            (o.problem, o.solution.slip) for o in outcomes[rule] if o.solution.slip and o.full_marks
        )
        print("The slips that most often get full marks:")
        for (problem, slip), count in passing.most_common(8):
            print(f"{count:5}  {problem}: {slip}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="*", default=PROBLEMS)
    parser.add_argument("--students", type=int, default=100, help="of each kind, for each problem")
    parser.add_argument("--seed", type=int, default=2)
    options = parser.parse_args()
    outcomes: dict[str, list[Outcome]] = defaultdict(list)
    with ProcessPoolExecutor() as pool:
        for found in pool.map(partial(simulate, options.students, options.seed, RULES), options.problems):
            for name, own in found.items():
                outcomes[name] += own
    print(f"{options.students * len(options.problems)} simulated solutions of each kind.")
    print_tables(outcomes)


if __name__ == "__main__":
    main()
