"""scripts/mutate and scripts/margins, on a kit of one tiny problem, and the set-up, on a mock of apt."""
import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from content.kit import CHECKOUT
from content.mutants import make_mutants

# Prints whether a number is below 10.
REFERENCE = """#include <cstdio>

int main() {
    long number{};
    std::scanf("%ld", &number);
    std::puts(number < 10 ? "yes" : "no");
}
"""
AT_THE_BOUND = ['a.cpp: main: std::puts(number {{< => <=}} 10 ? "yes" : "no");',
                'a.cpp: main: std::puts(number < {{10 => 11}} ? "yes" : "no");']


class Mutants(unittest.TestCase):
    def names(self, *lines):
        source = "void f() {\n" + "".join(f"    {line}\n" for line in lines) + "}\n"
        return [mutant.name.removeprefix("f: ") for mutant in make_mutants(source)]

    def test_each_kind_of_change(self):
        self.assertCountEqual(self.names("long long x = 5;", "while (g(x) > x) --x;"), [
            "{{long long => int}} x = 5;", "long long x = {{5 => 6}};", "long long x = {{5 => 4}};",
            "{{while => if}} (g(x) > x) --x;", "while (g(x) {{> => >=}} x) --x;", "while (g(x) > x) {{--x; => {}}}"])

    def test_comments_literals_and_brackets_are_left_alone(self):
        self.assertEqual(self.names('std::pair<A, B> p{"1 < 2 // 3", \'4\'};  // 5 < 6', "/* 7 < 8 */"), [])

    def test_equal_lines_get_different_names(self):
        self.assertEqual(self.names("g();", "g();"), ["{{g(); => {}}}", "{{g(); => {}}} #2"])


class Scripts(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name)
        self.manifest = {"time_limit_ms": 200, "references": [{"file": "a.cpp"}]}
        self.write("problems/p/problem.json", self.manifest)
        self.write("solutions/p/a.cpp", REFERENCE)
        self.write_cases("9", "50")

    def write(self, name, content):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(content if isinstance(content, str) else json.dumps(content))

    def write_cases(self, *inputs):
        cases = [{"name": f"n{int(text)}", "input": text + "\n", "output": "yes\n" if int(text) < 10 else "no\n"}
                 for text in inputs]
        self.write("testdata/p.json", {"cases": cases})

    def script(self, name, status, *arguments):
        done = subprocess.run([sys.executable, CHECKOUT / "scripts" / name, "--root", self.root, "--judge",
                               os.environ["JUDGE"], *arguments], capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def test_a_survivor_needs_a_reason_or_a_case(self):
        lines = self.script("mutate", 1, "--fresh").stdout.splitlines()
        self.assertEqual(lines[:2], [f"p: unexplained: {json.dumps(name)}" for name in AT_THE_BOUND])
        self.assertEqual(lines[-1].split(), ["total", "5", "3", "0", "0", "2"])

        self.write("problems/p/equivalent-mutants.json", [{"reason": "10 never comes.", "mutants": AT_THE_BOUND}])
        done = self.script("mutate", 0)
        self.assertEqual(done.stdout.split()[-6:], ["total", "5", "3", "0", "2", "0"])
        self.assertEqual(done.stderr, "", "nothing had to be judged again")
        self.assertEqual(self.script("mutate", 0, "--sample=1").stdout.split()[-6:-4], ["total", "1"])

        # Too long for the first stage, so it is the judge that rejects them.
        self.write_cases("9", "50", " " * 20_000 + "10")
        done = self.script("mutate", 1)
        self.assertEqual(done.stdout.count("recorded as equivalent, but rejected"), 2)
        self.assertEqual(done.stdout.split()[-6:], ["total", "5", "5", "0", "0", "0"])

    def test_mutants_of_a_failing_reference_prove_nothing(self):
        self.write("solutions/p/a.cpp", REFERENCE.replace("10", "5"))
        self.assertIn("itself gets WA", self.script("mutate", 2).stderr)

    def test_unknown_problem(self):
        self.assertIn("no problem is called q", self.script("margins", 2, "q").stderr)

    def test_a_slow_solution_must_be_three_times_too_slow(self):
        for name, seconds in [("far.cpp", 5), ("near.cpp", 0.3)]:
            spin = f"int main() {{\n    while (std::clock() < {seconds} * CLOCKS_PER_SEC) {{}}"
            self.write(f"problems/p/wrong/{name}", "#include <ctime>\n" + REFERENCE.replace("int main() {", spin))
        wrong = [{"file": name, "verdicts": ["TLE"], "mistake": "Spins."} for name in ["far.cpp", "near.cpp"]]
        self.write("problems/p/problem.json", {**self.manifest, "wrong": wrong})
        rows = [line.split() for line in self.script("margins", 1).stdout.splitlines()[1:-1]]
        self.assertEqual({row[0]: row[-1] for row in rows},
                         {"p/a.cpp": "ok", "p/wrong/far.cpp": "ok", "p/wrong/near.cpp": "MISSED"})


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
