"""scripts/run builds the everyday commands first and the rare ones later. A mock of CMake copies the real judge."""
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from content.kit import CHECKOUT

MOCKS = {
    "dpkg-query": 'echo "installed "',
    "setsid": 'echo background >>"$ROOT/calls"',
    "cmake": """
        [[ $1 == --build ]] || exit 0
        echo "$4" >>"$ROOT/calls"
        [[ ! -e $ROOT/broken ]] || { echo "an error of the compiler" && exit 1; }
        install -D "$JUDGE" "$2/bin/judge"
        install -D /bin/true "$2/libexec/judge/warden"
        [[ $4 == judge-everyday ]] || install /bin/echo "$2/libexec/judge-all"
    """,
}


class TwoStageBuild(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name).resolve()
        shutil.copytree(CHECKOUT / "scripts/lib", self.root / "scripts/lib")
        shutil.copy(CHECKOUT / "scripts/run", self.root / "scripts")
        (self.root / "judge").mkdir()
        (self.root / "CMakeLists.txt").touch()
        (self.root / "mocks").mkdir()
        for name, body in MOCKS.items():
            (self.root / "mocks" / name).write_text(f"#!/bin/bash\n{body}\n")
            (self.root / "mocks" / name).chmod(0o755)

    def call(self, status, program, *words):
        env = {"PATH": f"{self.root}/mocks:/usr/bin:/bin", "ROOT": str(self.root), "HOME": str(self.root),
               "JUDGE": os.environ["JUDGE"]}
        done = subprocess.run([self.root / program, *words], env=env, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def calls(self):
        return (self.root / "calls").read_text().split()

    def test_an_everyday_command_does_not_wait_for_the_rare_ones(self):
        self.assertIn("Judge again on every save", self.call(0, "scripts/run", "submit", "--help").stdout)
        self.assertEqual(self.calls(), ["judge-everyday", "background"])

    def test_the_exit_status_is_that_of_the_judge(self):
        self.assertIn("unknown command", self.call(2, "scripts/run", "no-such-command").stderr)

    def test_a_rare_command_finishes_the_build_once(self):
        for _ in range(2):
            self.assertEqual(self.call(0, "scripts/run", "grade", "my class").stdout, "grade my class\n")
        self.assertEqual(self.calls(), ["judge-everyday", "judge"])

    def test_so_does_the_program_itself_if_the_background_build_was_lost(self):
        self.call(0, "scripts/run", "submit", "--help")
        self.assertEqual(self.call(0, "build/bin/judge", "serve").stdout, "serve\n")
        self.assertEqual(self.calls(), ["judge-everyday", "background", "judge"])

    def test_an_outdated_program_is_never_started(self):
        self.call(0, "scripts/run", "serve")
        (self.root / "build/.built").unlink()
        self.call(0, "scripts/run", "submit", "--help")
        (self.root / "broken").touch()
        done = self.call(3, "build/bin/judge", "serve")
        self.assertEqual(done.stdout, "")
        self.assertIn("an error of the compiler", done.stderr)
