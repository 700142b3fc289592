"""The traces in the editorials and the guide against real code.

A table after <!-- trace: ID ARGUMENTS --> must equal the output of problems/ID/trace.py ARGUMENTS.
"""
import re
import shlex
import sys
import unittest
from dataclasses import dataclass
from pathlib import Path

from content.kit import CHECKOUT, load_problems, run


@dataclass
class Table:
    page: Path
    problem: str
    arguments: list[str]
    rows: list[list[str]]  # the heading first


def cells(table):
    rows = [[cell.strip() for cell in re.split(r"(?<!\\)\|", line.strip())[1:-1]] for line in table.strip().split("\n")]
    return [[cell.replace("\\|", "|") for cell in row] for row in rows[:1] + rows[2:]]


def marked_traces():
    """A mark without a table gives one without rows."""
    tables = []
    for page in sorted(CHECKOUT.glob("problems/*/*.md")):
        for mark in re.finditer(r"<!--\s*trace:(.*?)-->\s*((?:\|.*\n?)*)", page.read_text(encoding="utf-8")):
            problem, *arguments = shlex.split(mark[1])
            tables.append(Table(page.relative_to(CHECKOUT), problem, arguments, cells(mark[2])))
    return tables


class Tables(unittest.TestCase):
    maxDiff = None

    def test_every_editorial_has_a_trace(self):
        editorials = {Path("problems", problem.id, "editorial.md") for problem in load_problems(CHECKOUT, [])}
        self.assertEqual(editorials - {table.page for table in marked_traces()}, set())

    def test_the_guide_has_a_trace(self):
        self.assertIn(Path("problems/common/guide.md"), [table.page for table in marked_traces()])

    def test_traces(self):
        for table in marked_traces():
            with self.subTest(str(table.page), arguments=table.arguments):
                script = CHECKOUT / "problems" / table.problem / "trace.py"
                printed = run(sys.executable, "-B", script, *table.arguments)
                self.assertGreater(len(table.rows), 1)
                self.assertEqual(table.rows, cells(printed.decode()))
