"""Each problem's pitfalls.md against the wrong solutions and the references."""
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from content.batch import Checker, combined, whole_program
from content.kit import CHECKOUT, load_problems, run
from content.pitfalls import read_pitfalls, refreshed_page, slip_of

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

    def test_every_page_shows_its_programs_as_they_are(self):
        for problem in PROBLEMS:
            with self.subTest(problem.id):
                self.assertEqual((problem.folder / "pitfalls.md").read_text(encoding="utf-8"),
                                 refreshed_page(problem), "if the change is meant, run scripts/dev/pitfalls")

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
