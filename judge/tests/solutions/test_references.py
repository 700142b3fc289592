"""Each C++ reference against its problem's brute force on every short binary input, and on values worked by hand."""
import functools
import itertools
import subprocess
import tempfile
import unittest
from pathlib import Path

from content.batch import Checker, combined, whole_program
from content.kit import CHECKOUT, load_problems, run

PROBLEMS = load_problems(CHECKOUT, [])

# Inputs are taken by increasing size, until a size is complete and there are this many. A checker of the problem's own
# costs a process for each output that differs from the brute force's.
INPUTS = 30_000
INPUTS_WITH_OWN_CHECKER = 2_000

WORKED_VALUES = [
    ("prefix-function", "ABABCABAB\n", "0 0 1 2 0 1 2 3 4"),
    ("pattern-search", "ABABDABACDABABCABAB\nABABCABAB\n", "1 10"),
    ("pattern-search", "abc\n\n", "4 0 1 2 3"),
    ("count-occurrences", "aaaa\naa\n", "3"),
    ("rotation-check", "abcde\ncdeab\n", "YES"),
    ("circular-match", "ab\nbabab\n", "1 1"),
    ("longest-repeated-substring", "banana\n", "3 ana"),
    ("search-method", "ab\nabcab\n", "2 1 4"),
]

# Runs one variant on many inputs in one process. Inputs and outputs each end in a NUL.
LAUNCHER = """
#include <iostream>
#include <sstream>
int main(int, char** argv) {
    std::ios::sync_with_stdio(false);
    std::istream inputs(std::cin.rdbuf());
    for (std::string input; std::getline(inputs, input, '\\0');) {
        std::stringbuf buffer(input);
        std::cin.rdbuf(&buffer);
        if (variants[std::stoi(argv[1])]() != 0) return 1;
        std::cout << '\\0';
    }
}
"""


def inputs_of_size(fields, size, numbers):
    """Every list of lines that fits the description, where the numbers and the strings' lengths add up to `size`."""
    if not fields:
        if size == 0:
            yield []
        return
    field, rest = fields[0], fields[1:]
    if field["type"] == "lines":
        yield from inputs_of_size([{"type": "line"}] * numbers[field["count"]] + rest, size, numbers)
        return
    for part in range(size + 1):
        if field["type"] == "int":
            heads, known = [str(part)], {**numbers, field["name"]: part}
        else:
            heads, known = binary_strings(part), numbers
        for tail in inputs_of_size(rest, size - part, known):
            yield from ([head, *tail] for head in heads)


@functools.cache
def binary_strings(length):
    return ["".join(letters) for letters in itertools.product("ab", repeat=length)]


class Programs:
    """A problem's validator, and in one program its brute force and its C++ references."""

    def __init__(self, problem, folder):
        self.problem = problem
        self.folder = folder
        self.checker = Checker(problem, folder)
        self.references = [entry.path for entry in problem.references() if entry.path.suffix == ".cpp"]
        self.files = [problem.folder / problem.manifest["brute_force"], *self.references]
        sources = [file.read_text(encoding="utf-8") for file in self.files]
        sources = [source if "int main()" in source else whole_program(problem, source) for source in sources]
        compiler = ["g++", "-std=c++20", "-I", problem.folder.parent]
        run(*compiler, "-D_GLIBCXX_ASSERTIONS", "-Og", "-xc++", "-", "-o", folder / "all",
            stdin=combined(dict(enumerate(sources)), LAUNCHER).encode())
        run(*compiler, problem.folder / problem.manifest["validator"], "-o", folder / "validator")

    def outputs(self, file, inputs):
        printed = run(self.folder / "all", str(self.files.index(file)), stdin=b"\0".join([*inputs, b""]))
        return printed.split(b"\0")[:-1]

    def short_inputs(self):
        wanted = INPUTS_WITH_OWN_CHECKER if self.checker.command else INPUTS
        inputs = []
        # At these sizes, validity depends only on the numbers, on which lines are empty, and on their highest letters.
        valid = {}
        for size in range(20):
            for lines in inputs_of_size(self.problem.manifest["input"], size, {}):
                given = "\n".join([*lines, ""]).encode()
                outline = outline_of(lines)
                if outline not in valid:
                    done = subprocess.run([self.folder / "validator"], input=given, capture_output=True)
                    valid[outline] = done.returncode == 0
                if valid[outline]:
                    inputs.append(given)
            if len(inputs) >= wanted:
                return inputs
        raise AssertionError(f"the validator accepts only {len(inputs)} binary inputs")


def outline_of(lines):
    kinds = [line if line.isdigit() else max(line, default="") for line in lines]
    return *kinds[:3], frozenset(kinds[3:])


class References(unittest.TestCase):
    """Has one test for each problem, so that they can run in parallel."""

    def check(self, problem):
        with tempfile.TemporaryDirectory() as folder:
            programs = Programs(problem, Path(folder))
            self.check_worked_values(programs)
            self.check_against_the_brute_force(programs)

    def check_against_the_brute_force(self, programs):
        self.assertTrue(programs.references)
        inputs = programs.short_inputs()
        answers = programs.outputs(programs.files[0], inputs)
        for file in programs.references:
            for given, output, answer in zip(inputs, programs.outputs(file, inputs), answers, strict=True):
                if not programs.checker.accepts(given, output, answer):
                    self.fail(f"on {given}, {file.name} prints {output} and the brute force {answer}")

    def check_worked_values(self, programs):
        for name, given, answer in WORKED_VALUES:
            for file in programs.files if name == programs.problem.id else []:
                with self.subTest(given, file=file.name):
                    [output] = programs.outputs(file, [given.encode()])
                    self.assertEqual(output.decode().split(), answer.split())

    def test_every_worked_value_is_of_a_problem_of_the_kit(self):
        self.assertLessEqual({name for name, _, _ in WORKED_VALUES}, {problem.id for problem in PROBLEMS})


for each in PROBLEMS:
    setattr(References, f"test_{each.id.replace('-', '_')}", functools.partialmethod(References.check, each))
