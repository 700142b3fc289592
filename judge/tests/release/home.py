"""A user's folder with data and settings of its own, and the judge that $JUDGE names running in it."""
import contextlib
import http.client
import json
import os
import re
import shutil
import subprocess
import tempfile
import urllib.parse
from pathlib import Path

HERE = Path(__file__).resolve().parent
JUDGE = Path(os.environ["JUDGE"]).resolve()
PATIENCE = 120

# For the problem that `judge new` writes: the length of the longest run of one letter.
RIGHT = "import itertools\nprint(max(len(list(run)) for _, run in itertools.groupby(input())))\n"
WRONG = "text = input()\nprint(max(map(text.count, set(text))))\n"
ADDER = "print(sum(map(int, input().split())))\n"
# For the kit "described", whose problem asks for the sum of a row of numbers.
SKIPS_LAST = "count = int(input())\nrow = input().split()\nprint(sum(int(row[i]) for i in range(count - 1)))\n"
# For the cases in "shaped", which ask for the sum of a range of an array.
SAVED_SHAPE = "n:1..9; a[n]:1..9; l:1..n r:l..n"

CONTEST_PROBLEM = {
    "name": "A. Sum", "group": "Practice Round 7", "url": "https://contest.example/7/a", "interactive": False,
    "memoryLimit": 128, "timeLimit": 2000, "testType": "single",
    "tests": [{"input": "2 3\n", "output": "5\n"}, {"input": "-1 1\n", "output": "0\n"}],
    "input": {"type": "stdin"}, "output": {"type": "stdout"},
}


class Home:
    def __init__(self, folder):
        self.folder = Path(folder).resolve()
        self.env = dict(os.environ, XDG_DATA_HOME=f"{self.folder}/data", XDG_CONFIG_HOME=f"{self.folder}/config")
        self.env.setdefault("XDG_CACHE_HOME", f"{self.folder}/cache")
        # No work outlives a test, and an explanation is finished however busy the machine is.
        self.write("config/judge/settings.json", '{"precompiled_headers": false, "explain_seconds": 60}')

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode())
        return name

    def read(self, name):
        return (self.folder / name).read_bytes().decode()

    def load(self, name):
        return json.loads(self.read(name))

    def run(self, *arguments, stdin=""):
        return subprocess.run([JUDGE, *arguments], cwd=self.folder, env=self.env, input=stdin, encoding="utf-8",
                              capture_output=True, timeout=PATIENCE)

    def judge(self, *arguments, status=0, stdin=""):
        """The output of a command that must end with `status`, and without a warning."""
        done = self.run(*arguments, stdin=stdin)
        if done.returncode != status or "warning" in done.stderr:
            raise AssertionError(f"judge {' '.join(arguments)}: status {done.returncode}\n{done.stdout}{done.stderr}")
        return done.stdout

    def json(self, *arguments, status=0):
        return json.loads(self.judge(*arguments, "--json", status=status))

    @contextlib.contextmanager
    def serving(self, *arguments):
        """Runs `serve` or `listen` on a free port, and yields a function that makes one request of it."""
        with subprocess.Popen([JUDGE, *arguments, "--port", "0"], cwd=self.folder, env=self.env, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            try:
                printed = re.search(r"http://127\.0\.0\.1:\S+", process.stdout.readline())
                if not printed:
                    process.terminate()
                    raise AssertionError(f"judge {arguments[0]} gave no address: {process.stderr.read()}")
                yield lambda *rest: request(urllib.parse.urlsplit(printed[0]), *rest)
            finally:
                process.kill()


def request(address, path, body=None, headers=None):
    """The status, media type and text of the answer. A request with a body is a POST."""
    with contextlib.closing(http.client.HTTPConnection(address.hostname, address.port, timeout=PATIENCE)) as connection:
        connection.request("GET" if body is None else "POST", urllib.parse.urljoin(address.path, path),
                           None if body is None else json.dumps(body),
                           {"Content-Type": "application/json", **(headers or {})})
        response = connection.getresponse()
        return response.status, response.headers.get_content_type(), response.read().decode()


@contextlib.contextmanager
def home_with(version):
    """A temporary home that holds a copy of one version's fixtures."""
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(HERE / "fixtures" / version, folder, dirs_exist_ok=True)
        yield Home(folder)
