"""scripts/mutate and scripts/margins, on a kit of one tiny problem."""
import json
import os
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
