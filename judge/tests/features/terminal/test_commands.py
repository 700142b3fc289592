"""`show` and `submit` on a real terminal, and in a pipe."""
import contextlib
import functools
import json
import os
import pty
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

RIGHT = "print(2 * int(input()))\n"
STATEMENT = "# Twice\n\n" + "Print **twice** the number.\n\n" * 20


class Commands(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.env = {**os.environ, "XDG_DATA_HOME": folder.name, "XDG_CONFIG_HOME": folder.name, "TERM": "xterm",
                    "NO_COLOR": "1", "PAGER": "sed 's/^/paged /'"}
        groups = [{"name": "one", "points": 10}, {"name": "two", "points": 20, "requires": ["one"]},
                  {"name": "three", "points": 30, "requires": ["two"]}, {"name": "four", "points": 40}]
        cases = [{"name": f"case-{n}", "group": group["name"], "input": f"{n}\n", "output": f"{2 * n}\n"}
                 for n, group in enumerate(groups, 1)]
        for order, name in enumerate(["twice", "again", "last"]):
            manifest = {"title": name.title(), "order": order, "groups": groups, "references": [{"file": "right.py"}]}
            self.write(f"problems/{name}/problem.json", json.dumps(manifest))
            self.write(f"problems/{name}/statement.md", STATEMENT)
            self.write(f"solutions/{name}/right.py", RIGHT)
            self.write(f"testdata/{name}.json", json.dumps({"cases": cases}))
        self.write("a.py", RIGHT)

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text)

    def start(self, arguments, **streams):
        return subprocess.Popen([os.environ["JUDGE"], *arguments, "--root", "."], cwd=self.folder, env=self.env,
                                stderr=subprocess.DEVNULL, **streams)

    def piped(self, *arguments):
        return self.start(arguments, stdout=subprocess.PIPE, text=True).communicate()[0]

    def on_terminal(self, *arguments, rows=24, columns=200):
        ours, theirs = pty.openpty()
        subprocess.run(["stty", "rows", str(rows), "cols", str(columns)], stdin=theirs, check=True)
        with self.start(arguments, stdin=theirs, stdout=theirs), open(ours, "rb", buffering=0) as screen:
            os.close(theirs)
            shown = b""
            with contextlib.suppress(OSError):  # how a terminal ends
                while part := screen.read(4096):
                    shown += part
        return shown.decode().replace("\r\n", "\n")

    def test_a_pipe_gets_markdown_and_a_terminal_a_rendered_page(self):
        self.assertEqual(self.piped("show", "twice"), STATEMENT)
        show = functools.partial(self.on_terminal, "show", "twice", columns=20)
        rendered = show(rows=100)
        self.assertTrue(rendered.startswith("Twice\n=====\n\nPrint twice the\nnumber.\n"), rendered)
        paged = "".join(f"paged {line}\n" for line in rendered.splitlines())
        self.assertEqual(show(), paged)
        self.assertEqual(show("--no-pager"), rendered)
        for pager in ["", "no-such-pager"]:
            self.env["PAGER"] = pager
            self.assertEqual(show(), rendered)

    def test_an_accepted_run_is_brief_only_on_a_terminal(self):
        brief = self.on_terminal("submit", "twice", "a.py")
        self.assertNotIn("AC   case-", brief)
        self.assertRegex(brief, r"Groups: one solved.*\nAC accepted.*\n$")
        self.assertEqual(self.on_terminal("submit", "twice", "a.py", "--verbose").count("AC   case-"), 4)
        piped = self.piped("submit", "twice", "a.py")
        self.assertEqual(piped.count("AC   case-"), 4)
        self.assertTrue(piped.endswith("score 100/100\n"), piped)
        self.assertEqual(json.loads(self.on_terminal("submit", "twice", "a.py", "--json"))["verdict"], "AC")

    def test_no_line_of_a_failure_is_wider_than_the_terminal(self):
        self.env["TERM"] = "dumb"  # no progress bar
        self.write("a.py", "print(2 * int(input('Enter a number: ')))\n")
        wide, narrow = (self.on_terminal("submit", "twice", "a.py", columns=columns) for columns in (500, 60))
        self.assertGreater(max(map(len, wide.splitlines())), 60)
        self.assertLessEqual(max(map(len, narrow.splitlines())), 60, narrow)
        self.assertEqual(*(re.findall(r"[A-Za-z-]+", text.partition("Why:")[2]) for text in (wide, narrow)))


if __name__ == "__main__":
    unittest.main()
