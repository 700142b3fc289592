"""The commands of the tutorial and the README print what those pages show.

A code block that names a file after its language is saved under that name. In a console block, each line that is shown
must start a line of the real output, in the same order; "..." stands for what is left out.
"""
import os
import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```", re.MULTILINE | re.DOTALL)
# These times are ample, so that a slow or busy machine gives the same output.
AMPLE = ["--time-limit=60000", "--explain-seconds=3600"]
PATIENCE = {"submit": AMPLE, "stress": [*AMPLE, "--seconds=3600"]}


class ExamplesTest(unittest.TestCase):
    def run_command(self, folder, command, shown):
        program, *words = shlex.split(command)
        self.assertEqual(program, "judge")
        env = {**os.environ, "XDG_DATA_HOME": str(folder / ".data"), "XDG_CONFIG_HOME": str(folder / ".config")}
        env["PATH"] = os.pathsep.join([os.path.dirname(os.environ["JUDGE"]), env["PATH"]])
        done = subprocess.run([program, *words, *PATIENCE.get(words[0], [])], cwd=folder, env=env,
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
                self.run_command(folder, command.replace(" problems/", f" {shlex.quote(str(ROOT))}/problems/"), shown)
                commands += 1
        self.assertGreater(commands, 2)

    def test_the_tutorial_and_then_the_readme_which_uses_its_files(self):
        with tempfile.TemporaryDirectory() as folder:
            self.follow("docs/tutorial.md", Path(folder))
            self.follow("README.md", Path(folder))
