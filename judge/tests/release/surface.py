"""Observes what $JUDGE offers to other programs. `surface.py FILE` writes that down as a new record.

Each observer yields a name and a list of facts, which are strings. A later judge must show every recorded fact.
"""
import csv
import json
import re
import shutil
import signal
import subprocess
import sys
from xml.etree import ElementTree

from home import ADDER, CONTEST_PROBLEM, JUDGE, PATIENCE, RIGHT, SKIPS_LAST, WRONG, home_with

TYPES = {dict: "object", list: "array", str: "string", bool: "boolean", int: "integer", float: "number",
         type(None): "null"}
# Fields that programs branch on, so that their values are held too.
CODES = re.compile(r"(^|\.)(verdict|kind|status|event|format|measure|ok|language|checks\[\]\.name|explanation\.cause)$")
# Remarks for people: whether there are any is not promised.
REMARKS = "explanation.notes"
LONGEST_RUN = ("longest-run", "--root", "new")
TOTAL = ("total", "--root", "described")

# A right program that spins by its own CPU clock, so its time is quadratic on any machine and under any load.
QUADRATIC = """#include <stdio.h>
#include <time.h>
int main(void) {
    double length = 0;
    int longest = 0;
    for (int run = 0, previous = 0, letter; (letter = getchar()) >= 'a'; previous = letter, ++length) {
        run = letter == previous ? run + 1 : 1;
        if (run > longest) longest = run;
    }
    struct timespec used;
    do clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    while (used.tv_sec * 1e9 + used.tv_nsec < length * length && used.tv_sec < 20);
    printf("%d\\n", longest);
}
"""

# For each form of the shape notation: a shape, an input that fits it, and one that does not.
SHAPES = [
    ("n:1..2e5 k:0..n-1", "3 2", "3 3"),
    ("x:-1.0..1.000", "-0.125", "1.500"),
    ("n:1..9; a[n]:1..9", "2\n4 5", "2\n4"),
    ("a[]:1..9", "1 2 3", "1 2 10"),
    ("s:[a-z]+", "abc", "aBc"),
    ("n:1..9; s:[01]{n}", "3\n010", "3\n0101"),
    ("s:[a\\]]{1..3}", "a]", "a]a]"),
    ("text:line; n:1..9", "a b  c\n4", "a b  c\nd"),
    ("text:[a-z ]+", "a b", "a 1"),
    ('n:1..9; ""; "END"', "1\n\nEND", "1\n\nFIN"),
    ("n:1..9; {k:1..9 a[k]:1..9}[n]", "2\n1 5\n2 6 7", "2\n1 5\n2 6"),
    ("n:1..9 m:1..9; {s:[.#]{m}}[n]", "2 2\n.#\n##", "2 2\n.#\n#"),
    ('q:1..9; {1 x:1..9 | 2 l:1..9 r:l..9 | "undo"}[q]', "3\n1 4\n2 3 3\nundo", "1\n2 4 3"),
    ("t:1..9; {n:1..9; a[n]:1..9}[t]", "2\n1\n5\n2\n6 7", "2\n1\n5"),
    ("{a:1..9 b:1..9}[]", "1 2\n3 4", "1 2\n3"),
    ("{n:1..9; a[n]:1..9}[]; 0", "1\n5\n0", "1\n5"),
    ("n:1..3 m:1..3; a[n*m]:1..2^n; b[2*n]:max(m,2)..min(n,9)", "2 1\n4 1\n2 2 2 2", "2 1\n5 1\n2 2 2 2"),
    ("n:2..9; p[n-1]:1..i", "3\n1 2", "3\n2 2"),
    ("u:1..9 v:1..9 !=u", "1 2", "2 2"),
    ("a:1..9 even b:1..9 odd c:1..9 prime", "2 3 7", "2 3 9"),
    ("a[3]:1..9 sorted; b[3]:1..9 descending", "1 1 2\n3 2 2", "1 1 2\n2 3 2"),
    ("a[3]:1..9 distinct", "3 1 2", "3 1 3"),
    ("n:1..9; p[n] permutation", "3\n2 3 1", "3\n2 4 1"),
    ("s:[.AB]+ once[AB]", "A.B", "A.BA"),
    ("s:[0-9]+ numeral", "123456789012345678901234567890", "012"),
    ("{a:1..9 b:1..9}[2] distinct", "1 2\n1 3", "1 2\n1 2"),
    ("n:2..9; {u:1..n v:1..n w:1..9}[n-1] tree", "3\n1 2 5\n3 2 5", "3\n1 2 5\n2 1 5"),
    ("n:2..9 m:1..9; {u:1..n v:1..n}[m] connected", "3 2\n1 2\n3 2", "3 1\n1 2"),
    ("n:2..9 m:1..9; {u:0..n-1 v:0..n-1}[m] simple", "3 2\n0 1\n1 2", "3 2\n0 1\n1 1"),
    ("n:2..9 m:1..9; {u:1..n v:1..n}[m] acyclic", "3 2\n1 2\n1 3", "3 2\n1 2\n2 1"),
    ("n:2..9 m:1..9; {u:1..n v:1..n}[m] rooted", "3 2\n1 2\n2 3", "3 2\n1 2\n3 2"),
    ("n:2..9 m:1..9; {u:1..n v:1..n}[m] route", "3 1\n1 3", "3 1\n3 1"),
]


def fields(value, path=""):
    """Yields `cases[].name: string` for each field, and `verdict = "AC"` for each code."""
    yield f"{path or '.'}: {TYPES[type(value)]}"
    if isinstance(value, dict):
        for key, item in value.items():
            yield from fields(item, f"{path}.{key}" if path else key)
    elif isinstance(value, list):
        for item in [] if path == REMARKS else value:
            yield from fields(item, f"{path}[]")
    elif CODES.search(path):
        yield f"{path} = {json.dumps(value)}"


def outcome(home, *arguments):
    done = home.run(*arguments, "--json")
    return [f"exit status {done.returncode}", *(fields(json.loads(done.stdout)) if done.stdout else [])]


def answer(status, media_type, text):
    yield f"status {status}"
    if status == 200 and not text:
        return
    yield f"type {media_type}"
    if media_type == "application/json":
        yield from fields(json.loads(text))


def events(status, _, text):
    yield f"status {status}"
    for event in map(json.loads, filter(str.strip, text.splitlines())):
        yield from (f"{event['event']} event, {fact}" for fact in fields(event))


def usage(text):
    """The flags and positionals in a `--help`, as any version of CLI11 lays it out."""
    for names, value in re.findall(r"^ {2,12}(-[\w-]+(?:, *-[\w-]+)*)( [A-Z])?", text, re.MULTILINE):
        for name in re.split(", *", names):
            yield f"{name} takes {'a' if value else 'no'} value"
    positionals = re.search(r"\[OPTIONS\](.*)", text)[1].split()
    for place, word in enumerate(positionals, 1):
        yield f"positional {place} is {word.strip('[].')}"
        if word.startswith("["):
            yield f"positional {place} is optional"
        if "..." in word:
            yield f"positional {place} repeats"
    if all(word.startswith("[") for word in positionals[2:]):
        yield "no third positional is required"
        if all(word.startswith("[") for word in positionals[1:]):
            yield "no second positional is required"
            if all(word.startswith("[") for word in positionals):
                yield "no positional is required"


def commands(home):
    text = home.judge("--help")
    yield "judge", usage(text)
    for name in re.findall(r"^  ([a-z][\w-]*)", text, re.MULTILINE):
        yield f"judge {name}", usage(home.judge(name, "--help"))


def exit_statuses(home):
    home.write("fails.py", "raise SystemExit(7)\n")
    home.write("quiet.py", "pass\n")
    home.write("damaged.json", "{")
    home.env["XDG_CACHE_HOME"], shared_cache = f"{home.folder}/cache", home.env["XDG_CACHE_HOME"]
    yield "cache clear", [f"exit status {home.run('cache', 'clear').returncode}"]
    home.env["XDG_CACHE_HOME"] = shared_cache
    for line in ("--version", "no-such-command", "list --no-such-flag", "submit", "submit no-such-problem quiet.py",
                 "submit censor absent.py", "submit damaged.json quiet.py", "run quiet.py", "run fails.py", "doctor",
                 "cache", "cache show", "manual", "completion bash", "completion zsh", "completion fish",
                 "show censor", "show guide", "show censor --hint 1", "show censor --editorial",
                 "show censor --solution --language python", "start censor started.py", "start censor quiet.py",
                 "new fresh --root made", "new longest-run --root new", "import stress.json --id taken --root made",
                 "handout censor given --language cpp --language python", "case list count-occurrences",
                 "case remove count-occurrences spaces", "history --source 99", "merge shards/grade-1.json",
                 "merge shards/grade-1.json shards/verify-2.json", "grade absent"):
        yield line, [f"exit status {home.run(*line.split()).returncode}"]
    with subprocess.Popen([JUDGE, "run", home.write("waits.py", "print(flush=True)\ninput()\n")], cwd=home.folder,
                          env=home.env, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.DEVNULL) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGTERM)
        status = process.wait(PATIENCE)
    yield "run, ended by SIGTERM", [f"exit status {128 - status if status < 0 else status}"]


def reports(home):
    def submit(source, *options, problem=LONGEST_RUN, name="program.py"):
        return outcome(home, "submit", *problem[:1], home.write(name, source), *problem[1:], *options)

    patient = ("--explain-seconds", "60")
    sample = ("--group", "samples", "--no-explain")
    alone = (home.write("alone.json", '{"cases": [{"input": "2 3\\n", "output": "5\\n"}]}'),)
    yield "AC", submit(RIGHT)
    yield "AC on chosen cases", submit(RIGHT, "--case", "sample-1", "--case", "one-letter")
    yield "WA with a counterexample", submit("print(1)\n", *patient)
    yield "WA on all cases", submit(WRONG, "--all-cases", "--no-explain")
    yield "WA with nothing to shrink by", submit("print(1)\n", *patient, problem=alone)
    yield "WA with a long counterexample", submit(home.read("sources/wrong-when-long.py"), *patient)
    yield "RE with a crash", submit("text = input()\nprint(text[len(text)])\n", *patient)
    yield "TLE with a hang", submit("while True:\n    pass\n", "--time-limit", "100", *patient, problem=alone)
    yield "TLE with growth", submit(QUADRATIC, "--time-limit", "300", *patient, name="quadratic.cpp")
    yield "MLE", submit("held = b'a' * (200 << 20)\n", "--memory-limit", "32", *sample)
    flooded = home.write("flooded.json", '{"output_limit_mb": 1, "cases": [{"input": "", "output": "5"}]}')
    yield "OLE", submit("print('a' * (4 << 20))\n", *patient, problem=(flooded,))
    yield "CE", submit("int main( {\n", name="broken.cpp")
    yield "JE", submit(ADDER, "--checker", home.write("checker.py", "raise SystemExit(9)\n"), problem=alone)
    interactor = home.write("interactor.py", "print('2 3', flush=True)\ninput()\nraise SystemExit(43)\n")
    yield "WA in a dialogue", submit(ADDER, "--interactor", interactor, "--convention", "icpc", problem=alone)


def later_reports(home):
    """The fields that version 2 added to a report."""
    def submit(source, *options, problem=TOTAL):
        return outcome(home, "submit", problem[0], home.write("program.py", source), *problem[1:], *options)

    patient = ("--explain-seconds", "60")
    yield "WA with a shape and a known mistake", submit(SKIPS_LAST, *patient)
    yield "WA with an unmet group", submit("print(3)\n", "--all-cases", "--no-explain")
    # The changelog's upgrade step: a checker that gives scores declares what they are out of.
    shutil.copytree(home.folder / "described", home.folder / "scored")
    home.write("scored/problems/total/half.py", "import sys\nprint('points 0.5', file=sys.stderr)\nsys.exit(7)\n")
    manifest = "scored/problems/total/problem.json"
    home.write(manifest, json.dumps({**home.load(manifest),
                                     "checker": {"kind": "testlib", "program": "half.py", "max_score": 1}}))
    yield "WA with part of the points", submit(ADDER, "--no-explain", problem=("total", "--root", "scored"))
    yield "RE with a crash, on a shape", submit("print([0][int(input())])\n", *patient)
    numbers = range(1, 301)
    many = home.write("many.json", json.dumps({"cases": [{
        "input": "".join(f"{n}\n" for n in (len(numbers), *numbers)), "output": "".join(f"{n}\n" for n in numbers)}]}))
    yield "WA in one of many tests", submit("for _ in range(int(input())):\n    print(int(input()) % 250)\n", *patient,
                                            "--shape", "t:1..300; {n:1..300}[t]", problem=(many,))
    yield "stress by a shape", outcome(
        home, "stress", home.write("skips.py", SKIPS_LAST), "--reference", "described/solutions/total/right.py",
        "--shape", "n:1..9; a[n]:1..9", "--seconds", "60", *patient)


def shapes(home):
    for shape, *inputs in SHAPES:
        statuses = []
        for text in inputs:
            cases = home.write("one.json", json.dumps({"cases": [{"input": text + "\n", "output": "0\n"}]}))
            statuses.append(f"{json.dumps(text)}: exit status {home.run('shape', cases, '--shape', shape).returncode}")
        yield shape, statuses
    yield "stated", outcome(home, "shape", *TOTAL)
    yield "learnt", outcome(home, "shape", home.write("loose.json", home.read("described/testdata/total.json")))
    yield "malformed", outcome(home, "shape", *TOTAL, "--shape", "a[")


def later_commands(home):
    """What version 2 added to grading, packages and the practice page."""
    for line in ("mistakes --root described", "mistakes --root new", "export total package --root described",
                 "export total package --root described"):
        yield f"{line}{', again' * (home.folder / 'package').exists()}", [
            f"exit status {home.run(*line.split()).returncode}"]
    yield "export", [f"file {path.name}" for path in (home.folder / "package").iterdir()]

    for student in ("ada", "bob"):
        home.write(f"copied/{student}/total.py", SKIPS_LAST + "".join(f"x{n} = [{n}] * ({n} + 1)\n" for n in range(30)))
    home.write("copied/zoe/total.py", "input()\n" + ADDER)
    grade = ("grade", "copied", "--root", "described", "--state", "marks")
    yield "grade with copies and mistakes", outcome(home, *grade, "--report", "report.html", "--sources", "sources-out")
    yield "grade --sources", [f"file {path.relative_to(home.folder)}" for path in home.folder.glob("sources-out/*/*")]
    yield "grade --points", home.judge(*grade, "--points", "-").splitlines()

    with home.serving("serve") as ask:
        problem = "api/problems/count-occurrences"
        draft = {"id": "1-2-3", "language": "python", "time": 5, "source": "pass\n"}
        for action, body in (("drafts", None), ("drafts", draft), ("kept", None), ("forget", {"name": "spaces"})):
            yield f"serve: {'POST' if body else 'GET'} {action}", answer(*ask(f"{problem}/{action}", body))
        yield "serve: POST keep", events(*ask(f"{problem}/keep", {"input": "abab\nab\n", "answer": "2\n"}))
        yield "serve: POST api/run, with kept cases", events(*ask("api/run", {
            "problem": "count-occurrences", "language": "python", "source": "print(1)\n", "kept": True}))


def version_3(home):
    """What version 3 added: the line to change, shapes from statements, and two routes."""
    home.write("skips.py", SKIPS_LAST)
    yield "submit --show-edit", outcome(home, "submit", TOTAL[0], "skips.py", *TOTAL[1:], "--show-edit",
                                        "--explain-seconds", "120")
    home.write("pasted/test/1.in", "2\n4 5\n")
    home.write("pasted/test/1.out", "9\n")
    home.write("pasted/statement.txt", "Input\n\nThe first line contains an integer n (1 <= n <= 50). The second line "
               "contains n integers a_1, a_2, ..., a_n (1 <= a_i <= 100).\n\nOutput\n\nPrint their sum.\n")
    yield "shape from a statement", outcome(home, "shape", "pasted/test")
    yield "stress from a statement", outcome(
        home, "stress", "pasted/test", "skips.py", "--reference", "described/solutions/total/right.py",
        "--seconds", "60", "--explain-seconds", "60")
    with home.serving("serve", "--root", "described") as ask:
        yield "serve: GET other-drafts", answer(*ask("api/problems/total/other-drafts"))
        yield "serve: POST api/submit, to find the line", events(*ask("api/submit", {
            "problem": "total", "language": "python", "source": SKIPS_LAST, "locate": True}))


def other_json(home):
    home.write("right.py", RIGHT)
    home.write("unjudged/testdata/sum.json", home.read("listened/practice-round-7/a-sum/cases.json"))
    home.write("unjudged/problems/sum/problem.json", '{"references": [{"file": "five.py"}]}')
    home.write("unjudged/solutions/sum/five.py", "print(5)\n")
    for line in ("list", "history", "history --source 2", "verify --root new", "verify --root unjudged",
                 "verify --root imported --shard 1/2", "grade class --root imported --state marks",
                 "grade class --root imported --state marks --problem sum --problem either-sign --shard 1/2",
                 "merge shards/grade-1.json shards/grade-2.json", "merge shards/verify-1.json shards/verify-2.json",
                 "stress longest-run right.py --root new --seconds 0.3",
                 "stress longest-run sources/wrong.py --root new --seconds 60 --explain-seconds 60"):
        yield line, outcome(home, *line.split())


def written_files(home):
    def names(folder):
        return [f"file {path.name}" for path in (home.folder / folder).iterdir()]

    table = home.judge("grade", "class", "--root", "imported", "--state", "marks", "--csv", "-", "--feedback", "notes")
    merged = home.judge("merge", "shards/grade-1.json", "shards/grade-2.json", "--csv", "-")
    for name, text in {"grade --csv": table, "merge --csv": merged}.items():
        yield name, [f"column {place} is {title}" for place, title in enumerate(next(csv.reader(text.splitlines())), 1)]
    yield "grade --feedback", names("notes")
    home.judge("cases", "longest-run", "cases", "--root", "new")
    yield "cases", names("cases")
    home.judge("history", "--export", "exported")
    yield "history --export", [*names("exported"), *fields(home.load("exported/history.json"))]
    home.judge("verify", "--root", "imported", "--junit", "junit.xml", status=1)  # it has no reference
    yield "verify --junit", [f"<{element.tag} {attribute}>" for element in
                             ElementTree.fromstring(home.read("junit.xml")).iter() for attribute in element.attrib]


def routes(home):
    with home.serving("serve") as ask:
        for path in ("", "api/track", "api/problems/censor", "api/problems/censor/hints/1",
                     "api/problems/censor/editorial", "api/problems/censor/references", "api/problems/absent",
                     "api/files/problems/common/guide.md", "api/files/solutions/count-occurrences/kmp.py",
                     "api/history", "api/history?problem=count-occurrences&verdict=WA&before=9&limit=1",
                     "api/history/2"):
            yield f"serve: GET {path}".strip(), answer(*ask(path))
        yield "serve: GET without the token", answer(*ask("/api/track"))
        yield "serve: POST api/submit, without a source", answer(*ask("api/submit", {"problem": "censor"}))
    with home.serving("serve", "--root", "new") as ask:
        for name, route, body in (("AC", "submit", {"source": RIGHT}), ("WA", "submit", {"source": "print(1)"}),
                                  ("unexplained", "submit", {"source": "print(1)", "explain": False}),
                                  ("CE", "submit", {"source": "print("}), ("samples", "run", {"source": RIGHT}),
                                  ("own input", "run", {"source": RIGHT, "input": "aab\n"}),
                                  ("invalid input", "run", {"source": RIGHT, "input": "?\n"})):
            yield f"serve: POST api/{route}, {name}", events(
                *ask(f"api/{route}", {"problem": "longest-run", "language": "python", **body}))
    with home.serving("listen", "received") as ask:
        facts = list(answer(*ask("", CONTEST_PROBLEM)))
        yield "listen: POST /", facts + [f"file {path.relative_to(home.folder)}"
                                         for path in home.folder.glob("received/*/*/*")]
        yield "listen: POST /, not a problem", answer(*ask("", []))


def ids(home):
    broken = home.write("broken.py", "print(\n")
    for problem in home.json("list"):
        report = home.json("submit", problem["id"], broken, "--no-kept", status=1)
        yield f"problem {problem['id']}", [f"group {group['name']}" for group in report["groups"]]
    with home.serving("serve") as ask:
        yield "languages", [language["id"] for language in json.loads(ask("api/problems/censor")[2])["languages"]]


def installed(home):
    """Installs the build that $JUDGE belongs to, unless it is part of an installation already."""
    prefix = JUDGE.parents[1]
    script = prefix / "cmake_install.cmake"
    if script.exists():
        # `cmake --install` would write its list of files into the build, which may be another user's.
        home.write("install.cmake", re.sub(r'file\(WRITE "[^"]*/(?=[^"/]*(?i:manifest))', 'file(WRITE "',
                                           script.read_text()))
        prefix = home.folder / "prefix"
        subprocess.run(["cmake", f"-DCMAKE_INSTALL_PREFIX={prefix}", "-P", "install.cmake"], cwd=home.folder,
                       env=dict(home.env, DESTDIR=""), stdout=subprocess.DEVNULL, check=True, timeout=PATIENCE)
    yield "bin", [path.name for path in (prefix / "bin").iterdir() if path.name.startswith("judge")]


# Each observer works on a copy of the fixtures of the version that it was written for.
OBSERVERS = {
    **dict.fromkeys((commands, exit_statuses, reports, other_json, written_files, routes, ids, installed), "v1"),
    **dict.fromkeys((later_reports, shapes, later_commands), "v2"),
    version_3: "v3",
}


def observe(observer):
    with home_with(OBSERVERS[observer]) as home:
        return {name: sorted(set(facts)) for name, facts in observer(home)}


if __name__ == "__main__":
    record = {observer.__name__: observe(observer) for observer in OBSERVERS}
    with open(sys.argv[1], "x") as file:
        print(json.dumps(record, indent=1), file=file)
