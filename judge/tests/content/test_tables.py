"""The marked tables of the editorials and the guide against real code. docs/formats.md defines the marks."""
import json
import os
import re
import shlex
import shutil
import sys
import tempfile
import unittest
from dataclasses import dataclass, replace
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


def marked_tables(kind):
    """A mark without a table gives one without rows."""
    tables = []
    for page in sorted(CHECKOUT.glob("problems/*/*.md")):
        for mark in re.finditer(rf"<!--\s*{kind}:(.*?)-->\s*((?:\|.*\n?)*)", page.read_text(encoding="utf-8")):
            problem, *arguments = shlex.split(mark[1])
            tables.append(Table(page.relative_to(CHECKOUT), problem, arguments, cells(mark[2])))
    return tables


def kit_with_cases(problem, cases, root):
    """A copy of the problem that has only these cases."""
    for folder in [f"problems/{problem.id}", "problems/common", f"solutions/{problem.id}"]:
        shutil.copytree(CHECKOUT / folder, root / folder)
    (root / "testdata").mkdir()
    (root / "testdata" / f"{problem.id}.json").write_text(json.dumps({"cases": cases}))
    return replace(problem, root=root)


def lines_of(output):
    return [line.rstrip() for line in output.rstrip().split("\n")]


class Tables(unittest.TestCase):
    maxDiff = None

    def test_every_editorial_has_both_kinds(self):
        editorials = {Path("problems", problem.id, "editorial.md") for problem in load_problems(CHECKOUT, [])}
        for kind in ["trace", "counterexamples"]:
            self.assertEqual(editorials - {table.page for table in marked_tables(kind)}, set(), kind)

    def test_the_guide_has_a_trace(self):
        self.assertIn(Path("problems/common/guide.md"), [table.page for table in marked_tables("trace")])

    def test_traces(self):
        for table in marked_tables("trace"):
            with self.subTest(str(table.page), arguments=table.arguments):
                script = CHECKOUT / "problems" / table.problem / "trace.py"
                printed = run(sys.executable, "-B", script, *table.arguments)
                self.assertGreater(len(table.rows), 1)
                self.assertEqual(table.rows, cells(printed.decode()))

    def test_counterexamples(self):
        for table in marked_tables("counterexamples"):
            with self.subTest(str(table.page)), tempfile.TemporaryDirectory() as root:
                self.check_counterexamples(table, Path(root))

    def check_counterexamples(self, table, root):
        judge = Path(os.environ["JUDGE"])
        rows = [(re.search(r"[\w-]+\.\w+", row[0])[0], *(json.loads(cell.strip("`")) for cell in row[1:4]))
                for row in table.rows[1:]]
        self.assertTrue(rows)
        cases = [{"name": f"row-{i}", "group": "samples", "input": given, "output": right}
                 for i, (_, given, right, _) in enumerate(rows)]
        problem = kit_with_cases(load_problems(CHECKOUT, [table.problem])[0], cases, root)

        report = problem.submit(judge, problem.references()[0].path, [])
        self.assertEqual(report["verdict"], "AC", f"a right output is not right: {report['cases'][-1:]}")
        for case, (file, _, _, wrong) in zip(cases, rows):
            with self.subTest(file):
                [result] = problem.submit(judge, problem.folder / "wrong" / file, [], f"--case={case['name']}")["cases"]
                self.assertNotEqual(result["verdict"], "AC")
                self.assertEqual(lines_of(result["output"]), lines_of(wrong))
