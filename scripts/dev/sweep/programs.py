"""Builds and runs a kit's programs directly. They are the kit's own code, so no sandbox is used."""
import hashlib
import os
import resource
import signal
import socket
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from content.batch import whole_program
from content.kit import CHECKOUT, Failure, Problem, run

HERE = Path(__file__).parent
BUILDS = CHECKOUT / "build/sweep"
PLAIN = ["-O2", "-static"]
SANITIZED = ["-O1", "-g", "-D_GLIBCXX_ASSERTIONS", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"]


@dataclass(frozen=True)
class Run:
    ok: bool
    timed_out: bool
    output: bytes
    errors: str
    cpu_ms: float


class Program:
    """A C++ or Python file of the problem; a solution is put inside the problem's harness."""

    def __init__(self, problem: Problem, file: Path, solution: bool = True, flags: list[str] = PLAIN):
        self.python = file.suffix == ".py"
        if not self.python and file.suffix != ".cpp":
            raise Failure(f"{file}: only C++ and Python can be checked")
        source = file.read_text(encoding="utf-8")
        if not self.python and solution:
            source = whole_program(problem, f'\n#line 1 "submission.cpp"\n{source}\n#line 1 "driver.cpp"')
        headers = [] if solution else [path.read_bytes() for path in sorted(problem.root.glob("problems/*/*.hpp"))]
        folder = BUILDS / hashlib.sha256(repr((problem.id, source, headers, flags)).encode()).hexdigest()[:20]
        folder.mkdir(parents=True, exist_ok=True)
        self.path = folder / "program"
        if self.python:
            self.path = folder / "submission.py"
            self.path.write_text(source, encoding="utf-8")
            if harness := problem.manifest.get("harness", {}).get("python"):
                self.path = folder / "driver.py"
                self.path.write_bytes((problem.folder / harness["driver"]).read_bytes())
        elif not self.path.exists():
            run("g++", "-std=c++20", "-w", *flags, "-I", problem.folder.parent, "-I", file.parent,
                HERE / "fork_server.cpp", "-xc++", "-", "-o", folder / "new", stdin=source.encode())
            (folder / "new").rename(self.path)

    def run(self, given: bytes, *args: str, seconds: int = 30) -> Run:
        def limit() -> None:
            resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds + 1))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        with tempfile.TemporaryFile() as stdin:
            stdin.write(given)
            stdin.seek(0)
            done = subprocess.run([*([sys.executable] if self.python else []), str(self.path), *args], stdin=stdin,
                                  capture_output=True, preexec_fn=limit,
                                  env={"ASAN_OPTIONS": "detect_leaks=0:handle_abort=1",
                                       "UBSAN_OPTIONS": "print_stacktrace=1"})
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return Run(done.returncode == 0, done.returncode == -signal.SIGXCPU, done.stdout,
                   done.stderr.decode(errors="replace"),
                   1000 * (after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime))


class Server:
    """Runs one program on a great many short inputs."""

    def __init__(self, program: Program):
        self.stdin, self.stdout = os.memfd_create("stdin"), os.memfd_create("stdout")
        self.socket, theirs = socket.socketpair()
        launcher = [sys.executable, str(HERE / "exec_server.py")] if program.python else []
        with theirs:
            self.process = subprocess.Popen([*launcher, str(program.path)], stdin=self.stdin, stdout=self.stdout,
                                            stderr=subprocess.DEVNULL, pass_fds=[theirs.fileno()],
                                            env={"SWEEP_FD": str(theirs.fileno())})

    def output(self, given: bytes) -> bytes | None:
        """None if the run did not end well."""
        os.pwrite(self.stdin, given, 0)
        for file, size in [(self.stdin, len(given)), (self.stdout, 0)]:
            os.ftruncate(file, size)
            os.lseek(file, 0, os.SEEK_SET)
        self.socket.send(b"r")
        return os.pread(self.stdout, 4096, 0) if self.socket.recv(1) == b"\0" else None

    def close(self) -> None:
        self.socket.close()
        self.process.wait()
        os.close(self.stdin)
        os.close(self.stdout)
