"""Compiles many variants of a C++ solution into one program, and runs them on small cases.

Nearly all the cost of compiling a short solution lies in the standard headers, so each variant gets a namespace in one
file and the headers are read once. The variants run under limits but outside the sandbox: they are the kit's own code.
"""
import re
import subprocess
from pathlib import Path

from .kit import Failure, Problem, SmallCase, run

OPTIMISED = ["-O2", "-static"]
SANITIZED = ["-O1", "-D_GLIBCXX_ASSERTIONS", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"]

# Called as PROGRAM VARIANT. The sanitizers are slower, and reserve more address space than any limit allows.
LAUNCHER = """
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>
extern "C" const char* __asan_default_options() { return "detect_leaks=0:symbolize=0:hard_rss_limit_mb=1024"; }
int main(int, char** argv) {
    const rlimit output{OUTPUT_MB << 20, OUTPUT_MB << 20}, core{0, 0};
    setrlimit(RLIMIT_FSIZE, &output);
    setrlimit(RLIMIT_CORE, &core);
#ifdef __SANITIZE_ADDRESS__
    const long time_ms = 20 * TIME_MS;
#else
    const long time_ms = TIME_MS;
    const rlimit memory{(2 * MEMORY_MB + 64) << 20, (2 * MEMORY_MB + 64) << 20};
    setrlimit(RLIMIT_AS, &memory);
#endif
    const itimerval cpu{{0, 0}, {time_ms / 1000, time_ms % 1000 * 1000}};
    setitimer(ITIMER_PROF, &cpu, nullptr);
    alarm(60);
    return variants[atoi(argv[1])]();
}
"""


def whole_program(problem: Problem, source: str) -> str:
    """The source inside the problem's harness, if it has one."""
    harness = problem.manifest.get("harness", {}).get("cpp")
    if not harness:
        return source
    driver: str = (problem.folder / harness["driver"]).read_text(encoding="utf-8")
    return driver.replace('#include "submission.cpp"', harness.get("prelude", "") + source)


def combined(programs: dict[int, str], launcher: str) -> str:
    """One file: the programs, an array `variants` that holds the main function of each by number, and `launcher`."""
    # Once a header has been included out here, including it inside a namespace adds nothing.
    directive = re.compile(r"^#(?:include|if|else|endif|define).*\n", re.MULTILINE)
    parts = list(dict.fromkeys("".join(directive.findall(program)) for program in programs.values()))
    for index, program in programs.items():
        body = re.sub(r"\bmain\(\) \{(.*)\}", r"variant_main() {\1 return 0; }", program, flags=re.DOTALL)
        parts.append(f'namespace variant_{index} {{\n#line 1 "variant-{index}"\n{body}\n}}')
    mains = [f"variant_{i}::variant_main" if i in programs else "nullptr" for i in range(max(programs) + 1)]
    return "\n".join([*parts, '#line 1 "launcher"', f"int (*const variants[])() = {{{', '.join(mains)}}};", launcher])


class Checker:
    """A problem's checker, for the kinds that are cheap to apply here. What it cannot tell is left to the judge."""

    def __init__(self, problem: Problem, folder: Path):
        self.kind = problem.manifest.get("checker", "tokens")
        self.folder = folder
        self.command: list[str | Path] = []
        if isinstance(self.kind, dict) and self.kind["kind"] == "testlib" and self.kind["program"].endswith(".cpp"):
            self.command = [folder / "checker", folder / "input", folder / "output", folder / "answer",
                            *self.kind.get("args", [])]
            run("g++", "-std=c++20", "-I", problem.folder.parent, problem.folder / self.kind["program"],
                "-o", self.command[0])

    def accepts(self, given: bytes, output: bytes, answer: bytes) -> bool | None:
        """None if it cannot tell."""
        if output == answer:
            return True
        if self.command:
            for name, data in [("input", given), ("output", output), ("answer", answer)]:
                (self.folder / name).write_bytes(data)
            return {0: True, 1: False, 2: False}.get(subprocess.run(self.command, capture_output=True).returncode)
        if self.kind == "case-insensitive":
            return output.lower().split() == answer.lower().split()
        return output.split() == answer.split() if self.kind == "tokens" else None


class Batch:
    """Variants, numbered by their place in `sources`. Those that do not compile are left out of `compiled`."""

    def __init__(self, problem: Problem, sources: list[str], flags: list[str], checker: Checker):
        self.checker = checker
        self.folder = checker.folder
        self.program = self.folder / "batch"
        limits = [f"-DTIME_MS={problem.manifest.get('time_limit_ms', 1000)}L",
                  f"-DMEMORY_MB={problem.manifest.get('memory_limit_mb', 256)}UL",
                  f"-DOUTPUT_MB={problem.manifest.get('output_limit_mb', 64)}UL"]
        programs = {index: whole_program(problem, source) for index, source in enumerate(sources)}
        while programs:
            done = subprocess.run(["g++", "-std=c++20", "-w", *flags, *limits, "-xc++", "-", "-o", self.program],
                                  input=combined(programs, LAUNCHER), capture_output=True, encoding="utf-8")
            if done.returncode == 0:
                break
            broken = re.findall(r"^variant-(\d+):[\d:]+ +(?:error|required from here)", done.stderr, re.MULTILINE)
            if not broken:
                raise Failure(f"the mutants of {problem.id} cannot be compiled together:\n{done.stderr[:2000]}")
            programs = {index: program for index, program in programs.items() if str(index) not in broken}
        self.compiled = set(programs)

    def first_failure(self, variant: int, cases: list[SmallCase]) -> SmallCase | None:
        for case in cases:
            with open(self.folder / "stdout", "w+b") as stdout:
                done = subprocess.run([self.program, str(variant)], input=case.input, stdout=stdout,
                                      stderr=subprocess.DEVNULL)
                stdout.seek(0)
                if done.returncode != 0 or self.checker.accepts(case.input, stdout.read(), case.answer) is False:
                    return case
        return None
