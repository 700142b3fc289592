"""The set-up that scripts/run and scripts/test share, on a mock of apt."""
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from content.kit import CHECKOUT

# In the folder $STATE, `archive` has a line "NAME [DEPENDENCY]..." for each package of the release, `lists` is apt's
# copy of that, and `installed` has a line for each name.
MOCKS = {
    "dpkg-query": 'grep -qxF -- "${*: -1}" "$STATE/installed" && echo "installed "',
    "id": 'echo "${USER_ID:-0}"',
    "apt-get": """
        verb=$1 names=()
        for word in "${@:2}"; do [[ $word == -* || $word == *=* ]] || names+=("$word"); done
        case $verb in
            indextargets) cat "$STATE/lists" ;;
            update) echo update >>"$STATE/calls" && cat "$STATE/archive" >"$STATE/lists" ;;
            install)
                plan=$(for name in "${names[@]}"; do grep -E "^$name( |$)" "$STATE/lists" || exit; done) || exit 100
                if [[ $* == *--simulate* ]]; then printf 'Inst %s (1.0)\\n' $plan; exit; fi
                [[ $plan != *unreachable* ]] || exit 100
                printf '%s\\n' $plan >>"$STATE/installed"
        esac""",
}


class SetUp(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.state = Path(folder.name)
        (self.state / "bin").mkdir()
        for name in ("awk", "cat", "dirname", "env", "grep", "mkdir", "readlink", "tail", "tr", "wc"):
            (self.state / "bin" / name).symlink_to(shutil.which(name))
        for name, body in MOCKS.items():
            self.mock(name, body)
        for name in ("lists", "installed", "calls"):
            (self.state / name).touch()
        (self.state / "archive").write_text(
            "make\nfmt\nnew-name\nunreachable\nchromium snapd\nselenium chromium-chromedriver\n")

    def mock(self, name, body):
        (self.state / "bin" / name).write_text(f"#!/bin/bash\n{body}\n")
        (self.state / "bin" / name).chmod(0o755)

    def lines(self, name):
        return (self.state / name).read_text().splitlines()

    def call(self, status, *words, user=0):
        """Calls a function of setup.sh, and returns what it says."""
        done = subprocess.run(
            ["/bin/bash", "-euo", "pipefail", "-c",
             'source "$0"; setup_log=$STATE/build/setup.log; "$@"; echo -n "${advice:-}" >&2',
             CHECKOUT / "scripts/lib/setup.sh", *words], stdin=subprocess.DEVNULL, capture_output=True, text=True,
            env={"PATH": f"{self.state}/bin", "STATE": str(self.state), "USER_ID": str(user)})
        self.assertEqual((done.returncode, done.stdout), (status, ""), done.stderr)
        return done.stderr

    def install(self, status, entries, user=0):
        return self.call(status, "install_packages", *entries.split(), user=user)

    def test_only_what_is_missing_is_installed(self):
        self.install(0, "make gawk:awk --optional fmt:no-such-command")
        self.assertEqual(self.lines("installed"), ["make", "fmt"])
        self.assertEqual(self.install(0, "make gawk:awk --optional fmt:no-such-command"), "")
        self.assertEqual(self.lines("calls"), ["update"])

    def test_the_first_alternative_that_the_release_has_is_taken(self):
        self.install(0, "make old-name|new-name|fmt:no-such-command")
        self.assertEqual(self.install(0, "old-name|new-name|fmt"), "")
        self.assertEqual(self.lines("installed"), ["make", "new-name"])

    def test_a_required_package_that_is_lacking_is_named(self):
        self.assertIn("Could not install: absent.", self.install(3, "make absent --optional fmt"))
        self.assertEqual(self.lines("installed"), [])

    def test_an_optional_package_that_is_lacking_stops_no_other(self):
        self.assertIn("cannot be installed here: absent\n", self.install(0, "make --optional absent fmt"))
        self.assertEqual(self.lines("installed"), ["make", "fmt"])

    def test_nor_does_it_ask_for_root_again(self):
        self.mock("sudo", 'echo sudo >>"$STATE/calls"; "$@"')
        for _ in range(2):
            self.assertIn("here: absent\n", self.install(0, "--optional absent fmt", user=1000))
            self.assertEqual(self.lines("calls"), ["sudo", "update", "sudo"])

    def test_nothing_that_brings_a_snap_is_installed(self):
        self.assertIn("here: chromium selenium\n", self.install(0, "--optional chromium:chromium selenium fmt"))
        self.assertEqual(self.lines("installed"), ["fmt"])

    def test_a_failed_download_is_fatal_only_if_required(self):
        self.assertIn("here: unreachable\n", self.install(0, "make --optional unreachable"))
        self.assertEqual(self.lines("installed"), ["make"])
        self.assertIn("Could not install: unreachable", self.install(3, "unreachable"))

    def test_without_sudo(self):
        self.assertIn("As root, run: apt-get install make\n", self.install(3, "make --optional absent", user=1000))
        self.assertIn("Going on without: fmt\n", self.install(0, "--optional fmt", user=1000))
        self.assertEqual(self.lines("calls"), [])

    def test_without_apt(self):
        (self.state / "bin/apt-get").unlink()
        self.assertIn("try again: make a; and if it has them: fmt", self.install(0, "make:make a|b --optional fmt"))

    def test_output_goes_to_the_log_and_is_shown_only_on_failure(self):
        self.mock("works", "echo chatter; echo 'The feature web is left out: why.' >&2")
        self.mock("fails", "echo cause >&2; exit 5")
        self.assertEqual(self.call(0, "logged", "works"), "The feature web is left out: why.\n")
        self.assertEqual(self.call(5, "logged", "fails"), "cause\n")
        self.assertEqual(self.lines("build/setup.log"), ["chatter", "The feature web is left out: why.", "cause"])

    def test_output_is_shown_where_there_can_be_no_log(self):
        (self.state / "build").touch()
        self.mock("fails", "echo cause; exit 5")
        self.assertEqual(self.call(5, "logged", "fails"), "cause\n")

    def test_skipped_tests_take_one_line_for_each_reason(self):
        def skipped(name, reason):
            return f"a.cpp:3: Skipped\n{reason}\n\n[  SKIPPED ] {name} (0 ms)\n"

        log = self.state / "log"
        log.write_text("[       OK ] A.B (1 ms)\n")
        self.assertEqual(self.call(0, "list_skipped", log), "No test was skipped.\n")
        log.write_text(skipped("A.B/go", "Go is not installed") + skipped("A.B/csharp", "C# is not installed")
                       + skipped("A.C/go", "Go is not installed")
                       + "[  SKIPPED ] 3 tests, listed below:\n[  SKIPPED ] A.B/go\nSkipped test c.D: no browser\n")
        self.assertEqual(self.call(0, "list_skipped", log).splitlines(), [
            "Skipped 2 tests: Go is not installed", "Skipped A.B/csharp: C# is not installed",
            "Skipped c.D: no browser"])
