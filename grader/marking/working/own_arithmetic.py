"""Whether the numbers in a line give its result. It takes no knowledge of the problem."""

import math
import re
from collections.abc import Sequence
from functools import partial

from grader.marking.working.arithmetic import evaluate
from grader.marking.working.statements import Statement
from grader.marking.working.symbols import are_alike, split_symbol, words
from grader.quantities.systems import System

# A line's own numbers may have been rounded as they were copied into it.
_AS_WRITTEN = 0.03
# Only a pure number means the same in any units.
_PURE = words("Re Pr Ra Gr Gz Pe")
# Inches to feet, seconds to minutes and hours, g_c, ft·lbf to Btu, W to Btu/h, and hp to ft·lbf/s and Btu/h.
_US_FACTORS = (12, 144, 1728, 60, 3600, 32.2, 778, 3.412, 550, 2545)
# a/b c; D^2/4 beside Pr^2/3; and an angle, which may be in degrees.
_AMBIGUOUS = re.compile(r"/\s*[\w.]+[ (]|\^[2-9]/\d|(?:sin|cos|tan) ?\(")


def is_miscalculated(
    statements: Sequence[Statement], number: int, decimal_mark: str, system: System = "si"
) -> bool:
    """A power of ten, or a US conversion, is let pass, since the line may have been worked in other units."""
    value, earlier = statements[number].value, statements[:number]
    texts = [text for text in statements[number].formulas if not _AMBIGUOUS.search(text)]
    result = evaluate(texts[-1], partial(_own_number, earlier), decimal_mark) if texts else None
    if not (value and value.number and result):
        return False
    if value.units and abs(abs(value.number - result) - (460 if system == "us" else 273)) < 1:
        return False
    decades = math.log10(abs(value.number)) - math.log10(abs(result))
    gaps = [
        decades - round(decades),
        *(abs(decades) - math.log10(each) for each in _US_FACTORS if system == "us"),
    ]
    return min(map(abs, gaps)) * math.log(10) > _AS_WRITTEN + value.last_place / abs(value.number)


def _own_number(earlier: Sequence[Statement], symbol: str) -> float | None:
    """The last value of its quantity, as Re may stand for Re_D. None if two symbols have that quantity."""
    shown = [each for each in reversed(earlier) if each.value and are_alike(each.symbol, symbol)]
    own = shown[0] if len({each.symbol for each in shown}) == 1 else None
    is_pure = any(each.quantities & _PURE for each in split_symbol(symbol))
    return own.value.number if own and own.value and is_pure else None
