"""A real `judge serve` on loopback, with a history and settings of its own. $JUDGE names the program."""
import http.client
import json
import os
import signal
import subprocess
import tempfile
import time
import unittest
import urllib.parse
from pathlib import Path

PATIENCE = 120
MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>'
RIGHT = "print(2 * int(input()))\n"
SLEEPER = "import time\ntime.sleep(100)\n"

# A shell ignores SIGINT in a command that it starts in the background, and the servers would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)

SETTINGS = {
    "precompiled_headers": False,  # so that no work outlives a test
    "explain_seconds": 60,  # so that an explanation is finished however busy the machine is
    "languages": {  # one that starts in a millisecond, for tests that submit hundreds of programs
        "shell": {"name": "Shell", "extensions": [".sh"], "tool": ["dash"], "run": ["{tool}", "{dir}/{source}"]}},
}

SMALL_KIT = {
    "problems/double/problem.json": json.dumps({
        "title": MARKUP, "order": 1, "validator": "validator.py", "references": [{"file": "double.py"}]}),
    "problems/double/statement.md":
        f"# Double\n\n<!-- a comment -->\n\n{MARKUP}\n\n<script>document.title=2</script>\n\n"
        "[a link](javascript:document.title=3) ![a picture](picture.png)\n\n| a |\n|---|\n| b |\n",
    "problems/double/editorial.md":
        "# Double\n\n## Hint 1\n\nFirst nudge.\n\n## Hint 2\n\nSecond nudge.\n\n## Solution\n\nMultiply.\n",
    "problems/double/validator.py": "import sys\nif not input().isdigit():\n    sys.exit('not a number')\n",
    "solutions/double/double.py": RIGHT,
    "testdata/double.json": json.dumps({"cases": [
        {"name": "one", "group": "samples", "input": "1\n", "output": "2\n"},
        {"name": "two", "input": "2\n", "output": "4\n"}]}),
    "testdata/patient.json": json.dumps({"time_limit_ms": 60000, "cases": [{"input": "", "output": "ok\n"}]}),
}


def eventually(condition):
    """Polls until `condition` returns something true, and returns that."""
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise AssertionError("the condition never held")
        time.sleep(0.05)
    return result


class ServedTest(unittest.TestCase):
    def enter(self, manager):
        """As enterContext, which Python 3.10 lacks."""
        entered = manager.__enter__()
        self.addCleanup(manager.__exit__, None, None, None)
        return entered


class Server:
    """Serves the shipped kit, or the files of `kit`. Use it in a `with` statement."""

    def __init__(self, *options, kit=None):
        self.home = tempfile.TemporaryDirectory()
        self.folder = Path(self.home.name)
        (self.folder / "tmp").mkdir()
        self.env = dict(os.environ, XDG_DATA_HOME=f"{self.folder}/data", XDG_CONFIG_HOME=f"{self.folder}/config",
                        TMPDIR=f"{self.folder}/tmp")
        self.write("config/judge/settings.json", json.dumps(SETTINGS).encode())
        for name, text in (kit or {}).items():
            self.write(f"kit/{name}", text if isinstance(text, bytes) else text.encode())
        self.root = ["--root", f"{self.folder}/kit"] if kit else []
        self.launch(0, *options)

    def launch(self, port, *options):
        self.process = subprocess.Popen(
            [os.environ["JUDGE"], "serve", "--port", str(port), *self.root, *options], env=self.env, text=True,
            stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.address = self.process.stdout.readline().strip()
        if not self.address:
            raise AssertionError(self.process.communicate()[1])
        self.port = urllib.parse.urlsplit(self.address).port
        self.prefix = urllib.parse.urlsplit(self.address).path

    def restart(self, port=0):
        """With the same user's data, and a new address."""
        self.stop()
        self.launch(port)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()
        self.home.cleanup()

    def stop(self, signal_number=signal.SIGTERM):
        """Returns the exit status as subprocess gives it."""
        if self.process.returncode is None:
            self.process.send_signal(signal_number)
            try:
                self.process.communicate(timeout=30)
            finally:
                self.process.kill()
        return self.process.returncode

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        return path

    def judge(self, *arguments):
        """Runs another command with the same kit and history."""
        return subprocess.run([os.environ["JUDGE"], *arguments, *self.root], env=self.env, text=True,
                              capture_output=True, timeout=PATIENCE)

    def open(self, path, body=None, headers=None, prefix=None):
        """The response, not yet read. A request with a body is a POST."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        connection.request("GET" if body is None else "POST", (prefix or self.prefix) + path,
                           json.dumps(body) if isinstance(body, dict) else body,
                           {"Content-Type": "application/json", **(headers or {})})
        return connection.getresponse()

    def get(self, route):
        with self.open(f"api/{route}") as response:
            assert response.status == 200, response.read()
            return json.load(response)

    def start(self, source, route="submit", problem="double", **fields):
        return self.open(f"api/{route}", {"problem": problem, "language": "python", "source": source, **fields})

    def events(self, *arguments, **fields):
        with self.start(*arguments, **fields) as response:
            assert response.status == 200, response.read()
            return list(read_events(response))


def read_events(response):
    return (json.loads(line) for line in response if line.strip())


def first(events, name):
    return next(event for event in events if event["event"] == name)
