"""The editorials' pitfalls against the wrong solutions and the references."""
import json
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from content.batch import Checker, combined, whole_program
from content.kit import CHECKOUT, Failure, load_problems, run
from content.pitfalls import read_pitfalls, refreshed_editorial, slip_of

PROBLEMS = load_problems(CHECKOUT, [])
LAUNCHER = "#include <cstdlib>\nint main(int, char** argv) { return variants[std::atoi(argv[1])](); }"


def commands(problem, files, folder):
    """A command for each file. The C++ ones share one program, since a compiler's time goes into the headers."""
    cpp = [file for file in files if file.suffix == ".cpp"]
    sources = {index: whole_program(problem, file.read_text(encoding="utf-8")) for index, file in enumerate(cpp)}
    if cpp:
        run("g++", "-std=c++20", "-w", "-xc++", "-", "-o", folder / "all", stdin=combined(sources, LAUNCHER).encode())
    found = {file: [folder / "all", str(index)] for index, file in enumerate(cpp)}
    harness = problem.manifest.get("harness", {}).get("python")
    for index, file in enumerate(file for file in files if file.suffix == ".py"):
        script = file
        if harness:
            (folder / str(index)).mkdir()
            shutil.copy(file, folder / str(index) / "submission.py")
            script = shutil.copy(problem.folder / harness["driver"], folder / str(index))
        found[file] = [sys.executable, "-S", "-B", script]
    return found


def output_of(command, given):
    return subprocess.run(command, input=given, capture_output=True, encoding="utf-8", check=True, timeout=60).stdout


def lines_of(output):
    return [line.rstrip() for line in output.rstrip().split("\n")]


class KitPitfalls(unittest.TestCase):
    maxDiff = None

    def test_every_editorial_shows_its_programs_as_they_are(self):
        for problem in PROBLEMS:
            with self.subTest(problem.id):
                self.assertEqual((problem.folder / "editorial.md").read_text(encoding="utf-8"),
                                 refreshed_editorial(problem), "if the change is meant, run scripts/pitfalls")

    def test_every_pitfall_is_explained_and_every_problem_has_slips(self):
        for problem in PROBLEMS:
            with self.subTest(problem.id):
                pitfalls = read_pitfalls(problem)
                self.assertEqual([pitfall.file for pitfall in pitfalls if pitfall.notes[:1] in ("", "-")], [])
                self.assertEqual([pitfall.file for pitfall in pitfalls
                                  if "- input:" in pitfall.notes and not pitfall.example], [])
                self.assertTrue(any(slip_of(problem, pitfall.file) for pitfall in pitfalls))

    def test_counterexamples(self):
        for problem in PROBLEMS:
            with self.subTest(problem.id), tempfile.TemporaryDirectory() as folder:
                self.check_counterexamples(problem, Path(folder))

    def check_counterexamples(self, problem, folder):
        examples = {problem.folder / "wrong" / pitfall.file: pitfall.example
                    for pitfall in read_pitfalls(problem) if pitfall.example}
        self.assertTrue(examples)
        # Where no wrong solution needs the compiler, nor does the reference.
        suffix = ".cpp" if any(file.suffix == ".cpp" for file in examples) else ".py"
        reference = next(entry.path for entry in problem.references() if entry.path.suffix == suffix)
        command = commands(problem, [reference, *examples], folder)
        checker = Checker(problem, folder)
        for file, (given, right, wrong) in examples.items():
            with self.subTest(file.name):
                answer = output_of(command[reference], given).encode()
                self.assertIs(checker.accepts(given.encode(), right.encode(), answer), True)
                self.assertIs(checker.accepts(given.encode(), wrong.encode(), answer), False)
                self.assertEqual(lines_of(output_of(command[file], given)), lines_of(wrong))


RIGHT = "def total(numbers):\n    result = 0\n    for number in numbers:\n        result += number\n    return result\n"
MARK = "# Wrong, by one slip in right.py: starts at 1.\n"


class Script(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name)
        self.write("solutions/p/right.py", RIGHT)
        self.write("problems/p/wrong/one.py", MARK + RIGHT.replace("= 0", "= 1"))
        self.write("problems/p/wrong/other.py", "print(0)\n")
        self.write("problems/p/problem.json", json.dumps({"references": [{"file": "right.py"}], "wrong": [
            {"file": "one.py", "verdicts": ["WA"], "mistake": "Starts at 1."},
            {"file": "other.py", "verdicts": ["WA", "RE"], "mistake": "Prints 0."}]}))
        self.write("problems/p/editorial.md", "# P\n\n## Pitfalls\n\n### Old\n\n[`one.py`](wrong/one.py)\n\n"
                   "```diff\n- stale\n```\n\nWhy.\n\n## Exercise\n\nMultiply.\n")
        [self.problem] = load_problems(self.root, [])

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text)

    def test_renews_the_diffs_adds_what_is_missing_and_keeps_the_prose(self):
        command = [sys.executable, "-B", CHECKOUT / "scripts/pitfalls", "--root", self.root]
        self.assertIn(b"rewrote", run(*command))
        self.assertEqual((self.problem.folder / "editorial.md").read_text(), (
            "# P\n\n## Pitfalls\n\n### Starts at 1\n\n[`one.py`](wrong/one.py) gets WA.\n"
            "It is [`right.py`](../../solutions/p/right.py) with one slip:\n\n"
            "```diff\n@@ total\n- result = 0\n+ result = 1\n  for number in numbers:\n```\n\nWhy.\n\n"
            "### Prints 0\n\n[`other.py`](wrong/other.py) gets WA or RE.\n\n## Exercise\n\nMultiply.\n"))
        self.assertEqual(run(*command), b"")

    def test_a_change_to_the_reference_alone_shows_in_the_diff(self):
        self.write("solutions/p/right.py", RIGHT.replace("return result", "return int(result)"))
        self.assertIn("- return int(result)\n", refreshed_editorial(self.problem).replace("-     ", "- "))

    def test_refuses_a_slip_that_is_none_or_is_a_rewrite(self):
        for source, complaint in [(MARK + RIGHT, "in 0 lines"), (MARK + RIGHT + "pass\n" * 11, "in 11 lines"),
                                  (MARK.replace("right", "left") + RIGHT, "left.py is not a reference")]:
            self.write("problems/p/wrong/one.py", source)
            self.assertRaisesRegex(Failure, complaint, refreshed_editorial, self.problem)

    def test_refuses_to_drop_a_pitfall(self):
        self.write("problems/p/editorial.md", "## Pitfalls\n\n### Gone\n\n[`gone.py`](wrong/gone.py)\n\nWhy.\n")
        self.assertRaisesRegex(Failure, "gone.py, which problem.json does not list", refreshed_editorial, self.problem)
