"""Makes small changes to C++ source.

The rules are patterns for code laid out by clang-format, where only a binary operator has a space on each side. A
change that does not compile is weeded out later.
"""
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

Edit = tuple[int, int, str]  # columns [start, end) of a line, and what replaces them

OPERATORS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "==", "&&": "||", "||": "&&",
             "+": "-", "-": "+", "+=": "=", "-=": "+=", "|=": "=", "&=": "=", "%": "/"}
WORDS = {"std::min": "std::max", "std::max": "std::min", "true": "false", "false": "true"}
NARROWER = {"unsigned long long": "unsigned", "long long": "int", "std::int64_t": "int", "std::uint64_t": "unsigned",
            "std::size_t": "unsigned short", "size_t": "unsigned short", "int": "short"}
INTEGER = "|".join(NARROWER)

NOT_CODE = re.compile(r'''//.*|/\*[\s\S]*?\*/|^[ \t]*#.*|"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.|[^'\\])\'''', re.MULTILINE)
FUNCTION = re.compile(r"\s*(?:__attribute__\S+ )?(?!(?:if|else|for|while|switch|return)\b)[\w:][\w:<>,&* ]* (\w+)\(")
DECLARATION = re.compile(r"(?!return\b)[\w:]+(<.*>)?[&*]* [\w\[]|using\b")
CONTROL = re.compile(r"\s*(?:\} )?(?:else )?(?:(?:if|for|while) (?=\())?")


@dataclass(frozen=True)
class Mutant:
    name: str  # FUNCTION: LINE with {{OLD => NEW}} in it, so it survives edits to other lines
    source: str


def after_parentheses(line: str, start: int) -> int:
    """The column after the parenthesis that closes the one at `start`, or the line's length."""
    depth = 0
    for column in range(start, len(line)):
        depth += {"(": 1, ")": -1}.get(line[column], 0)
        if depth == 0:
            return column + 1
    return len(line)


def dropped_statement(line: str) -> Iterator[Edit]:
    """Empties the statement that ends the line, unless it declares something or is a function's own return."""
    control = CONTROL.match(line)
    start = control.end() if control else 0
    if line[start:].startswith("("):
        start = after_parentheses(line, start) + 1
    statement = line[start:].rstrip()
    guarded = bool(line[:start].strip())
    if statement.endswith(";") and statement[0] != "}" and not DECLARATION.match(statement):
        if guarded or not statement.startswith("return") or line.startswith(" " * 8):
            yield start, start + len(statement), "{}"


def edits(line: str, starts_statement: bool) -> Iterator[Edit]:
    for match in re.finditer(r"(?<= )\S+(?= |$)", line):
        if match[0] in OPERATORS:
            yield *match.span(), OPERATORS[match[0]]
    for match in re.finditer(rf"\b({'|'.join(WORDS)})\b", line):
        yield *match.span(), WORDS[match[0]]
    for match in re.finditer(r"(?<![\w.'])\d[\d']*(?![\w.'])", line):
        for step in (1, -1):
            yield *match.span(), str(int(match[0].replace("'", "")) + step)
    for match in re.finditer(r"(?<!\} )\bwhile\b", line):
        yield *match.span(), "if"
    if "constexpr" not in line:
        for match in re.finditer(rf"\b({INTEGER})(?= (?!main\b)\w+\b)", line):
            yield *match.span(), NARROWER[match[0]]
    if starts_statement:
        yield from dropped_statement(line)


def make_mutants(source: str) -> list[Mutant]:
    # Comments and directives become spaces and literals become underscores, so columns stay where they are.
    code = NOT_CODE.sub(lambda match: re.sub(r".", "_" if match[0][0] in "'\"" else " ", match[0]), source)
    mutants = []
    seen: Counter[str] = Counter()
    function, function_indent = "", 0
    offset = 0
    starts_statement = True
    for line in code.split("\n"):
        indent = len(line) - len(line.lstrip())
        if line.strip() and (not function or indent <= function_indent):
            header = FUNCTION.match(line)
            function, function_indent = header[1] if header else "", indent
        for start, end, new in edits(line, starts_statement and bool(function)):
            text = source[offset:offset + len(line.rstrip())]
            name = f"{function or 'top'}: {text[indent:start]}{{{{{text[start:end]} => {new}}}}}{text[end:]}"
            seen[name] += 1
            mutants.append(Mutant(name if seen[name] == 1 else f"{name} #{seen[name]}",
                                  source[:offset + start] + new + source[offset + end:]))
        if line.strip():
            starts_statement = line.rstrip()[-1] in ";{}"
        offset += len(line) + 1

    # One vector alone can rarely change its type, as it is passed around.
    for wide in sorted(set(re.findall(rf"vector<({INTEGER})>", code))):
        old, new = f"vector<{wide}>", f"vector<{NARROWER[wide]}>"
        mutants.append(Mutant(f"everywhere: {{{{{old} => {new}}}}}", source.replace(old, new)))
    return mutants
