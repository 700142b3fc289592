"""Reads and writes a problem's pitfalls.md. scripts/dev/pitfalls describes its form.

The heading, the link and the diff of each pitfall come from problem.json and the programs. Its explanation and its
counterexample are the author's, and are kept as they stand.
"""
import difflib
import json
import re
import textwrap
from dataclasses import dataclass
from typing import NamedTuple

from content.kit import Failure, Json, Problem

MOST_CHANGED_LINES = 10
IDLE_CONTEXT = ("}", "//", "# ", '"""', "def ", "if __")  # lines that tell the reader nothing beside a change

SLIP_MARK = re.compile(r"(?://|#) Wrong, by one slip in (\S+): .*\n")
OPENING_COMMENT = re.compile(r'\A(?:(?://.*\n)+|"""(?s:.*?)"""\n)')
SECTION = re.compile(r"^## Known mistakes\n(?P<introduction>.*?)(?P<pitfalls>^### .*?)?(?=^## |\Z)",
                     re.MULTILINE | re.DOTALL)
PITFALL = re.compile(r"### .*\n\n\[`[^`]+`\]\(wrong/(?P<file>[^)]+)\).*\n(?:.+\n)*(?:\n```diff\n(?:.*\n)*?```\n)?")
EXAMPLE = re.compile(r'^- input: `(".*")`\n- right output: `(".*")`\n- its output: `(".*")`$', re.MULTILINE)
SCOPE = re.compile(r" *(?:def|class|struct) (\w+)| *(?!else )[\w:<>]+(?: long)? (\w+)\(")


class Example(NamedTuple):
    input: str
    right: str
    wrong: str


@dataclass(frozen=True)
class Pitfall:
    file: str
    notes: str  # all that follows the link and the diff

    @property
    def example(self) -> Example | None:
        found = EXAMPLE.search(self.notes)
        return Example(*map(json.loads, found.groups())) if found else None


def find_section(problem: Problem) -> re.Match[str]:
    page = problem.folder / "pitfalls.md"
    section = SECTION.search(page.read_text(encoding="utf-8"))
    if not section:
        raise Failure(f"{page} has no section '## Known mistakes'")
    return section


def read_pitfalls(problem: Problem) -> list[Pitfall]:
    pitfalls = []
    for text in re.split(r"^(?=### )", find_section(problem)["pitfalls"] or "", flags=re.MULTILINE)[1:]:
        head = PITFALL.match(text)
        if not head:
            raise Failure(f"{problem.id}: no link to a program in wrong/ follows '{text.splitlines()[0]}'")
        pitfalls.append(Pitfall(head["file"], text[head.end():].strip()))
    return pitfalls


def scope_of(line: str, lines_above: list[str]) -> str:
    """The name of the innermost function or class around a line."""
    depth = len(line) - len(line.lstrip())
    for above in reversed(lines_above):
        indent = len(above) - len(above.lstrip())
        if indent < depth and above not in ("public:", "private:"):
            if header := SCOPE.match(above):
                return header[1] or header[2]
            depth = indent
    return "the top of the file"


def short_diff(right: str, wrong: str) -> list[str]:
    """Each run of changed lines under its function's name, with a line on either side and no shared indent."""
    before, after = ([line for line in source.splitlines() if line] for source in (right, wrong))
    diff = []
    for group in difflib.SequenceMatcher(None, before, after, autojunk=False).get_grouped_opcodes(1):
        rows = []
        for kind, start, stop, new_start, new_stop in group:
            rows += [(" " if kind == "equal" else "-", line) for line in before[start:stop]]
            rows += [("+", line) for line in after[new_start:new_stop] if kind != "equal"]
        for edge in (0, -1) if any(sign == "-" for sign, _ in rows) else ():
            if rows[edge][0] == " " and rows[edge][1].lstrip().startswith(IDLE_CONTEXT):
                del rows[edge]
        first_change = next(line for sign, line in rows if sign != " ")
        start = next(start for kind, start, *_ in group if kind != "equal")
        diff.append(f"@@ {scope_of(first_change, before[:start])}")
        code = textwrap.dedent("\n".join(line for _, line in rows)).split("\n")
        diff += [f"{sign} {line}" for (sign, _), line in zip(rows, code)]
    return diff


def slip_of(problem: Problem, file: str) -> tuple[str, list[str]] | None:
    """The reference that a wrong solution's first line names, and the diff from it. None if it names none."""
    path = problem.folder / "wrong" / file
    source = path.read_text(encoding="utf-8")
    mark = SLIP_MARK.match(source)
    if not mark:
        return None
    references = {reference.path.name: reference.path for reference in problem.references()}
    if mark[1] not in references:
        raise Failure(f"{path}: {mark[1]} is not a reference of {problem.id}")
    # The opening comments are left out, so that a reference's can be reworded without touching each of its slips.
    right, wrong = references[mark[1]].read_text(encoding="utf-8"), source[mark.end():]
    diff = short_diff(OPENING_COMMENT.sub("", right), OPENING_COMMENT.sub("", wrong))
    changed = sum(line[0] in "+-" for line in diff)
    if not 1 <= changed <= MOST_CHANGED_LINES:
        raise Failure(f"{path} differs from {mark[1]} in {changed} lines, and a slip has 1 to {MOST_CHANGED_LINES}")
    return mark[1], diff


def pitfall_text(problem: Problem, wrong: Json, notes: str) -> str:
    file = wrong["file"]
    verdicts = " or ".join(wrong.get("verdicts", [])) or "caught by the sanitizers"
    parts = [f"### {wrong.get('mistake', file).removesuffix('.')}", f"[`{file}`](wrong/{file}) gets {verdicts}."]
    if slip := slip_of(problem, file):
        reference, diff = slip
        parts[-1] += f"\nIt is [`{reference}`](../../solutions/{problem.id}/{reference}) with one slip:"
        parts.append("\n".join(["```diff", *diff, "```"]))
    return "".join(f"{part}\n\n" for part in [*parts, notes] if part)


def refreshed_page(problem: Problem) -> str:
    """The page with one pitfall for each wrong solution, in the order of problem.json."""
    listed = problem.manifest.get("wrong", [])
    notes = {pitfall.file: pitfall.notes for pitfall in read_pitfalls(problem)}
    if strays := notes.keys() - {wrong["file"] for wrong in listed}:
        raise Failure(f"{problem.id}: pitfalls.md has a section for {min(strays)}, which problem.json does not list")
    section = find_section(problem)
    pitfalls = "".join(pitfall_text(problem, wrong, notes.get(wrong["file"], "")) for wrong in listed)
    before, after = section.string[:section.end("introduction")], section.string[section.end():]
    return f"{before.rstrip()}\n\n{pitfalls}{after}".rstrip() + "\n"
