"""The commands of the manual work, and print what its pages show.

A code block that names a file after its language is saved under that name. In a console block, each line that is shown
must start a line of the real output, in the same order; "..." stands for what is left out. A ShellSession block
is not run, because it takes minutes.
"""
import os
import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path
from unittest import mock

ROOT = Path(__file__).resolve().parents[3]
BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```", re.MULTILINE | re.DOTALL)
# These times are ample, so that a slow or busy machine gives the same output.
AMPLE = ["--time-limit=60000", "--explain-seconds=3600"]
PATIENCE = {"submit": AMPLE, "stress": [*AMPLE, "--seconds=3600"]}


def environment(folder):
    return {**os.environ, "XDG_DATA_HOME": str(folder / ".data"), "XDG_CONFIG_HOME": str(folder / ".config"),
            "PATH": os.pathsep.join([os.path.dirname(os.environ["JUDGE"]), os.environ["PATH"]]), "GITHUB_ACTIONS": ""}


class ExamplesTest(unittest.TestCase):
    def run_command(self, folder, command, shown):
        program, *words = shlex.split(command)
        self.assertEqual(program, "judge")
        words = [str(ROOT / word) if word.startswith(("problems/", "solutions/")) else word for word in words]
        done = subprocess.run([program, *words, *PATIENCE.get(words[0], [])], cwd=folder, env=environment(folder),
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        self.assertIn(done.returncode, (0, 1), done.stdout)
        printed = iter(done.stdout.splitlines())
        for line in shown:
            if line != "...":
                self.assertTrue(any(each.startswith(line) for each in printed), f"{command}: {line}\n{done.stdout}")

    def follow(self, page, folder):
        commands = 0
        for language, name, text in BLOCK.findall((ROOT / page).read_text(encoding="utf-8")):
            if name:
                (folder / name).parent.mkdir(exist_ok=True)
                (folder / name).write_text(text, encoding="utf-8")
            for example in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:] if language == "console" else []:
                command, *shown = example.splitlines()
                self.run_command(folder, command, shown)
                commands += 1
        self.assertGreater(commands, 0)

    def test_the_tutorial_and_the_readme(self):
        for page in "docs/tutorial.md", "README.md":
            with self.subTest(page), tempfile.TemporaryDirectory() as folder:
                self.follow(page, Path(folder))

    def test_a_repository_with_one_wrong_solution(self):
        with tempfile.TemporaryDirectory() as folder:
            for name, operator in ("a", "+"), ("b", "*"):
                problem = Path(folder, "round-7", name)
                (problem / "test").mkdir(parents=True)
                (problem / "test/sample-1.in").write_text("2 3\n")
                (problem / "test/sample-1.out").write_text("5\n")
                (problem / "main.py").write_text(f"a, b = map(int, input().split())\nprint(a {operator} b)\n")
            # The page shows a first run, and the tests' cache would remember the solutions from an earlier one.
            with mock.patch.dict(os.environ, XDG_CACHE_HOME=str(Path(folder, ".cache"))):
                self.follow("docs/ci.md", Path(folder))

    def test_the_opening_commands_of_the_pages_that_need_no_other_file(self):
        for page in "own-problems", "study", "formats":
            with self.subTest(page), tempfile.TemporaryDirectory() as folder:
                script = BLOCK.search((ROOT / f"docs/{page}.md").read_text(encoding="utf-8"))[3]
                done = subprocess.run(["sh", "-ec", script], cwd=folder, env=environment(Path(folder)),
                                      capture_output=True, text=True)
                self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
