"""The working's limits, and its lines made plain: TeX, program output and prose all become symbol = value."""

import re

from grader.quantities.cleaning import clean

MAX_WORKING_LENGTH = 10_000
MAX_WORKING_LINES = 400

_LETTER = r"[^\W\d]"
_NUMBER_FOLLOWS = r"(?=-?\.?\d)"
_ROUGHLY = r"(?:about|roughly|around|approximately|approx\.?) "
_IS = r"\b(?:is|was|equals|(?:comes?|works?) (?:out )?(?:to|as|at)|to be|of)"

_DECORATION = [
    (r"~~.*?~~", ""),  # struck out
    (r"(?<![\w)])\*\*(?! )(.+?)(?<! )\*\*(?![\w(])", r"\1"),  # bold, and not a power
    (r"^\s*[-*•]\s|[`〖〗]| (?=[\u0300-\u036f])", ""),  # a bullet, code, and Word's brackets and accents
    (r"\t\[?-\]?(?=\t|$)", ""),  # a spreadsheet's cell for no unit
    # A raised dot is a product, and no decimal point, in a formula or before a number that has its own.
    (r"(?<=\d)(?<!\b0)[·⋅∙](?=\d+[.·⋅∙]|\d[^=≈,;]*[=≈])", "*"),
]
_TEX = [
    (r"\\(?:begin|end)\{[a-z*]+\}|\\\\|&(?= *(?:=|\\approx))", ""),
    (r"\\(?:overline|bar|dot|hat|tilde) *(?:\{([^{}]*(?:\{[^{}]*\})?)\}|(\\?\w+))", r" \1\2"),
    (r"\\(?:Rightarrow|rightarrow|implies|therefore|qquad)\b", "; "),
    (r"\\sqrt *\{([^{}]*)\}", r" sqrt(\1)"),
    (r"\\infty", "inf"),
]
_PLAIN = [
    (r"[x*] ?10(-\d\d?)\b", r"x 10^\1"),  # a power that a PDF has put on the line
    (rf"(?<={_LETTER})\.(?=\w+ *:=)", "_"),  # Mathcad's subscript
    (r"(?:np|numpy)\.float\d*\(([^()]*)\)|array\(\[?([^()\[\]]*)\]?\)", r"\1\2"),
    (r"[\"']([^\"']{1,40})[\"'](?= *:)", r"\1"),  # the keys of a printed dictionary
    (r"(?<=\w)\[(\d)\](?= *=)", r"_\1"),  # an array's element
    (r"(?<=\b[Tt])\((\w+)(?:, ?[^()]*)?\)(?= *=)", r"_\1"),  # T(L, t)
    (r"=+>|-+>|[→⇒⟹∴|]", "; "),
    (r"([<>!])=", r"\1"),  # a comparison states nothing
    (r"\bat *~", "at "),
    (r":=|=+ *~|~ *=|=+|~", "="),
    (r"\\(?:var)?(?=[A-Za-z])", ""),
    (rf"(_{_LETTER}?\w),(?={_LETTER}\w* *=)", r"\1_"),  # T_m,o is one symbol
    (rf"(\b{_LETTER}\w*),(?=(?:in|out|net|rev|act|actual|ideal|regen|max|min) *=)", r"\1_"),  # and w_pump,in
    (rf"(_{_LETTER}+),(?=[sa] *=)", r"\1_"),  # and h_out,s
    (r"\b(Δ|[Dd]elta) +(?=[A-Za-z])", r"\1"),
    (rf"{_IS} +(?:{_ROUGHLY})?{_NUMBER_FOLLOWS}|= *{_ROUGHLY}", "= "),
    (rf"({_LETTER}\d?'*[\])]?|_\d) *: *{_NUMBER_FOLLOWS}", r"\1 = "),  # h: 65
]


def lines_of(working: str) -> list[str]:
    return re.split(r"\r\n|[\r\n]", working)


def why_too_long(working: str) -> str:
    """Empty if the working is within the limits. Blank lines are free, since MATLAB prints many."""
    if (
        len(working) > MAX_WORKING_LENGTH
        or sum(bool(each.strip()) for each in lines_of(working)) > MAX_WORKING_LINES
    ):
        return (
            f"The working may have {MAX_WORKING_LENGTH:,} characters and {MAX_WORKING_LINES} lines. "
            "Keep the lines that lead to your answers."
        )
    return ""


def plain_line(line: str, decimal_mark: str) -> str:
    for pattern, plain in _DECORATION:
        line = re.sub(pattern, plain, line)
    if "\\" in line or "&" in line or "_{" in line:
        for pattern, plain in _TEX:
            line = re.sub(pattern, plain, line)
        line = re.sub(r"_\{(?:[^{}]|\{[^{}]*\})*\}", lambda found: re.sub(r"[, ]+", "_", found[0]), line)
    line = clean(line, decimal_mark)
    for pattern, plain in _PLAIN:
        line = re.sub(pattern, plain, line)
    return line
