"""The build where pkg-config knows neither SQLite nor cpp-httplib."""
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from content.kit import CHECKOUT

WITHOUT_FEATURES = """#!/bin/sh
case "$*" in *sqlite*|*httplib*) exit 1 ;; esac
exec pkg-config "$@"
"""


class LeftOut(unittest.TestCase):
    def test_a_feature_without_its_library_is_left_out_and_the_package_is_named(self):
        with tempfile.TemporaryDirectory() as folder:
            tool = Path(folder, "pkg-config")
            tool.write_text(WITHOUT_FEATURES)
            tool.chmod(0o755)
            done = subprocess.run(["cmake", "-S", CHECKOUT, "-B", f"{folder}/build"], capture_output=True, text=True,
                                  env=dict(os.environ, PKG_CONFIG=str(tool)))
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertIn("The feature history is left out: install libsqlite3-dev,", done.stderr)
            self.assertIn("The feature web is left out: install libsqlite3-dev libcpp-httplib-dev,", done.stderr)
            self.assertNotIn("feature explain", done.stderr)
            header = Path(folder, "build/judge/cli/config.hpp").read_text()
            self.assertIn('JUDGE_NEEDS_HISTORY(make) nullptr, "install libsqlite3-dev,', header)
            self.assertIn("kHasExplain = true", header)
