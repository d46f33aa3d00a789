"""How often a common slip is named, and how often any other slip is given a name that is not its own.

Run it with `make slips`, or `python -m benchmarks.slips --students 50 --seed 2`.
The students (benchmarks/students) share no code with the solvers or the marking.
"""

import argparse
import random
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from benchmarks.students import PROBLEMS, honest, mistaken
from benchmarks.students.common_slips import ALSO_RADIUS, LISTED_AS, kind_of, misread, slips_in_givens
from grader.marking.hints import would_follow
from grader.marking.marker import mark_attempts
from grader.marking.marks import Marked
from grader.marking.rules import Rules
from grader.problem.problem import Problem
from grader.solving.common_slips import SAME_ANSWERS, forms_of
from grader.solving.draws import draw_variants
from grader.solving.loading import Bank


@dataclass(frozen=True)
class Outcome:
    problem: Problem
    group: str  # common, listed, other or classmate
    slip: str
    marked: Marked

    @property
    def name(self) -> str:
        return next((mark.mistake for mark in self.marked.marks.values() if mark.mistake), "")

    @property
    def is_named_rightly(self) -> bool:
        """A unit slip that gives a listed mistake's very answers is named in that mistake's advice."""
        said = " ".join(mark.explanation for mark in self.marked.marks.values())
        return self._is_the_slip(self.name) or (
            f"{SAME_ANSWERS} left" in said and kind_of(self.slip) == "unit"
        )

    @property
    def is_hinted_rightly(self) -> bool:
        said = " ".join(mark.explanation for mark in self.marked.marks.values())
        forms = enumerate(forms_of(self.problem)) if self.is_hinted else ()
        return any(
            self._is_the_slip(form.mistake) for n, form in forms if would_follow(self.problem, n) in said
        )

    def _is_the_slip(self, name: str) -> bool:
        named = "radius" if name in ALSO_RADIUS else kind_of(name)
        return name == LISTED_AS.get(self.slip, self.slip) != "" or kind_of(self.slip) == named != ""

    @property
    def is_named_wrongly(self) -> bool:
        return self.name != "" and not self.is_named_rightly

    @property
    def moves_two(self) -> bool:
        """One answer alone is seldom evidence enough for a name."""
        return sum(each.verdict not in ("correct", "missing") for each in self.marked.marks.values()) >= 2

    @property
    def is_hinted(self) -> bool:
        """Told what its answer would follow from, but given no name and no credit."""
        said = " ".join(mark.explanation for mark in self.marked.marks.values())
        return not self.name and "This would follow if" in said

    @property
    def share(self) -> float:
        parts = self.problem.numeric_parts
        earned = sum(self.marked.marks[name].credit * part.points for name, part in parts.items())
        return earned / sum(part.points for part in parts.values())


FIGURES: dict[str, tuple[str, Callable[[Outcome], float]]] = {
    "common slips named rightly": ("common", lambda o: o.is_named_rightly),
    'common slips put as "This would follow if"': ("common", lambda o: o.is_hinted_rightly),
    "common slips given a wrong name": ("common", lambda o: o.is_named_wrongly),
    "common slips that pass as valid": ("common", lambda o: o.share == 1),
    "common slips hinted at as another": ("common", lambda o: o.is_hinted and not o.is_hinted_rightly),
    "other listed mistakes named rightly": ("listed", lambda o: o.is_named_rightly),
    "unlisted slips given a name": ("other", lambda o: o.is_named_wrongly),
    'unlisted slips told "This would follow if"': ("other", lambda o: o.is_hinted),
    "classmates' answers given a name": ("classmate", lambda o: o.is_named_wrongly),
    "classmates' share of the numeric marks": ("classmate", lambda o: o.share),
}


def simulate(problem: Problem, students: int, seed: int) -> list[Outcome]:
    """On each variant: a listed mistake, an unlisted slip, a slip in a given, and a classmate's answers."""
    rng = random.Random(f"{seed} {problem.id}")
    variants = draw_variants(problem, b"slips", str(seed), [str(n) for n in range(students)])
    work = []
    for variant, classmate in zip(variants, variants[1:] + variants[:1], strict=True):
        for group in ("listed", "other"):
            solution = mistaken(problem.id, variant, rng, named=group == "listed")
            is_common = kind_of(solution.slip)
            work.append(("common" if is_common else group, solution.slip, variant, solution.answers))
        if slips := slips_in_givens(problem.id):
            slip = rng.choice(list(slips))
            if answers := misread(problem.id, variant, rng, slip):
                work.append(("common", slip, variant, answers))
        work.append(("classmate", "", variant, honest(problem.id, classmate, rng).answers))
    marked = mark_attempts(problem, [each[2] for each in work], [each[3] for each in work], Rules())
    return [Outcome(problem, group, slip, own) for (group, slip, *_), own in zip(work, marked, strict=True)]


def figure(title: str, outcomes: Sequence[Outcome]) -> float:
    group, value = FIGURES[title]
    values = [value(each) for each in outcomes if each.group == group]
    return sum(values) / max(len(values), 1)


def report(outcomes: Sequence[Outcome]) -> None:
    sizes = Counter(each.group for each in outcomes)
    for title, (group, _) in FIGURES.items():
        print(f"{title:46}{figure(title, outcomes):7.1%} of {sizes[group]}")
    telling = [each for each in outcomes if each.moves_two]
    print(f"{'named, of those that move two answers':46}{figure('common slips named rightly', telling):7.1%}")
    print(f"\n{'common slips':24}{'named':>8}{'hinted':>8}{'wrongly':>8}{'valid':>8}")
    kinds: dict[str, list[Outcome]] = {}
    for each in outcomes:
        if each.group == "common":
            kinds.setdefault(kind_of(each.slip), []).append(each)
    for kind, some in sorted(kinds.items()):
        shares = "".join(f"{figure(title, some):8.0%}" for title in list(FIGURES)[:4])
        print(f"{kind:24}{shares} of {len(some)}")
    print("\nThe problems whose unlisted slips are most often given a name:")
    wrongly = {
        name: figure("unlisted slips given a name", [each for each in outcomes if each.problem.id == name])
        for name in PROBLEMS
    }
    for name in sorted(wrongly, key=wrongly.__getitem__, reverse=True)[:5]:
        print(f"{wrongly[name]:7.1%}  {name}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=150, help="of each kind, for each problem")
    parser.add_argument("--seed", type=int, default=1)
    options, bank = parser.parse_args(), Bank()
    report([each for name in PROBLEMS for each in simulate(bank.load(name), options.students, options.seed)])


if __name__ == "__main__":
    main()
