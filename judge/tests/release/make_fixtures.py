"""Has $JUDGE store one of everything, and copies it into a new folder: make_fixtures.py fixtures/v4"""
import json
import shutil
import sys
from pathlib import Path

from home import ADDER, CONTEST_PROBLEM, HERE, RIGHT, SAVED_SHAPE, WRONG, Home

PLACE = Path("/tmp/release")  # some files hold their own path, which should say nothing of the machine

SETTINGS = """\
{
  // Every field that a settings file may have.
  "default_language": "python",
  "templates": {"python": "template.py"},
  "include_dirs": ["library"],
  "defines": ["FACTOR=1"],
  "cache_limit_mb": 7777,
  "precompiled_headers": false,
  "explain_seconds": 7,
  "languages": {
    "python": {"time_factor": 8},
    "shell": {"name": "Shell", "extensions": [".sh"], "tool": ["dash"], "run": ["{tool}", "{dir}/{source}"]}
  }
}
"""


def make_kits(home):
    home.judge("new", "longest-run", "--root", "new")
    home.judge("handout", "longest-run", "handout", "--root", "new", "--language", "cpp", "--language", "python")
    for name, text in {"1.in": "2 3\n", "1.out": "5\n", "big/2.in": "1 " * 2500 + "\n", "big/2.out": "2500\n"}.items():
        home.write(f"scratch/sums/{name}", text)
    home.judge("import", "scratch/sums", "--id", "sum", "--root", "imported", "--time-limit", "1500",
               "--memory-limit", "128", "--tolerance", "0.01")
    home.write("scratch/checker.py", "import sys\nanswer = open(sys.argv[2]).read().strip()\n"
                                     "sys.exit(42 if sys.stdin.read().strip().lstrip('-') == answer else 43)\n")
    home.judge("import", "scratch/sums", "--id", "either-sign", "--root", "imported",
               "--checker", "scratch/checker.py", "--convention", "icpc")
    with home.serving("listen", "listened", "--language", "python") as ask:
        assert ask("", CONTEST_PROBLEM)[0] == 200


def make_described_kit(home):
    """A kit with a stated shape, groups that depend on each other, and a record of its wrong solutions."""
    rows = [[3], [1, 2], [9, 9, 4], [5, 1, 7, 2], [2, 2, 2, 2, 8], [6, 3], [4, 8, 1], [7, 7, 7, 1, 3, 5]]
    cases = [{"group": "small" if len(row) < 3 else "large", "input": f"{len(row)}\n{' '.join(map(str, row))}\n",
              "output": f"{sum(row)}\n"} for row in rows]
    home.write("described/testdata/total.json", json.dumps({"cases": cases}, indent=1) + "\n")
    home.write("described/problems/total/problem.json", json.dumps({
        "shape": "n:1..9; a[n]:1..9",
        "groups": [{"name": "small", "points": 30, "scoring": "sum"},
                   {"name": "large", "points": 70, "requires": ["small"]}],
        "references": [{"file": "right.py"}],
        "wrong": [{"file": "skips-last.py", "verdicts": ["WA"], "mistake": "Leaves out the last number."},
                  {"file": "drops-repeats.py", "verdicts": ["WA"], "mistake": "Counts equal numbers once."}],
    }, indent=1) + "\n")
    home.write("described/solutions/total/right.py", "input()\n" + ADDER)
    home.write("described/problems/total/wrong/skips-last.py", "input()\n" + ADDER.replace("split()", "split()[:-1]"))
    home.write("described/problems/total/wrong/drops-repeats.py",
               "input()\nprint(sum(set(map(int, input().split()))))\n")
    home.judge("mistakes", "--update", "--root", "described")


def make_shapes_and_scores(home):
    """A shape saved in a folder of cases and in a cases file, named files, and a checker's scoring flags."""
    home.write("shaped/test/1.in", "3\n1 2 3\n2 3\n")
    home.write("shaped/test/1.out", "5\n")
    home.write("shaped/cases.json", json.dumps({"input_file": "sum.in", "output_file": "sum.out", "cases": [
        {"input": "3\n1 2 3\n2 3\n", "output": "5\n"}]}) + "\n")
    for problem in ("shaped/test", "shaped/cases.json"):
        home.judge("shape", problem, "--shape", SAVED_SHAPE, "--save")
    home.write("scored/testdata/points.json", json.dumps({"cases": [
        {"group": "all", "points": 10, "input": "1\n", "output": "1\n"}]}) + "\n")
    home.write("scored/problems/points/problem.json", json.dumps({
        "groups": [{"name": "all", "points": 10, "scoring": "sum"}],
        "checker": {"kind": "icpc", "program": "checker.py", "pooled_scores": True, "strict_scores": True}}) + "\n")
    home.write("scored/problems/points/checker.py",
               "import sys\nscore = sys.stdin.read().strip()\nif not score.isdigit() or len(score) > 2:\n"
               "    sys.exit(43)\nopen(sys.argv[3] + 'score.txt', 'w').write(score)\nsys.exit(42)\n")


def make_history(home):
    counter = "text, pattern = input(), input()\n"
    home.write("sources/right.py", "# naïve, with CRLF\r\n" + home.judge("show", "search-method", "--solution",
                                                                         "--language", "python"))
    home.write("sources/no-overlap.py", counter + "print(text.count(pattern))\n")
    home.write("sources/broken.cpp", "int main( {\n")
    home.write("sources/add.py", ADDER)
    home.judge("submit", "search-method", "sources/right.py")
    home.write("printed/report.json", home.judge("submit", "count-occurrences", "sources/no-overlap.py", "--json",
                                                 "--group", "samples", "--no-explain", status=1))
    home.judge("submit", "censor", "sources/broken.cpp", status=1)
    home.judge("submit", "sum", "sources/add.py", "--root", "imported")
    home.write("printed/history.json", home.judge("history", "--json"))


def make_cases(home):
    home.judge("case", "add", "count-occurrences", stdin="aaa\naa\n")
    home.judge("case", "add", "count-occurrences", "--name", "spaces", stdin=" a a \n \n")
    home.judge("case", "add", "listened/practice-round-7/a-sum/main.py", "--answer", "-7", stdin="-3 -4\n")
    wrong = ["longest-run", home.write("sources/wrong.py", WRONG), "--root", "new"]
    long = home.write("sources/wrong-when-long.py", RIGHT.replace("input()", "input()[:300]"))
    found = [home.json("submit", *wrong, "--no-history", status=1),
             home.json("submit", "longest-run", long, "--root", "new", "--no-history", status=1),
             home.json("stress", *wrong, "--output", "stress.json", status=1)]
    home.write("printed/counterexamples.json", json.dumps([
        {"program": program, "saved": str((PLACE / each.get("saved", each["explanation"].get("saved")))
                                          .relative_to(PLACE)),
         "input": each["explanation"]["input"], "expected": each["explanation"]["expected"]}
        for program, each in zip([wrong[1], long, wrong[1]], found)], indent=2) + "\n")


def make_results(home):
    for name, text in {"ada/sum.py": ADDER, "ada/either-sign.py": ADDER, "bob/Sum.py": "print(5)\n",
                       "bob/notes.txt": "Out of time.\n", "zoe/sum.py": "print(1 // 0)\n"}.items():
        home.write(f"class/{name}", text)
    for kind, arguments in {"grade": ["class", "--state", "state"], "verify": []}.items():
        parts = [home.write(f"shards/{kind}-{index}.json",
                            home.judge(kind, *arguments, "--root", "imported", "--shard", f"{index}/2", "--json"))
                 for index in (1, 2)]
        home.write(f"printed/{kind}.json", home.judge("merge", *parts, "--json"))
    home.judge("merge", "shards/grade-1.json", "shards/grade-2.json", "--csv", "printed/grade.csv")


def make_settings(home):
    home.write("settings/judge/settings.json", SETTINGS)
    home.write("settings/judge/template.py", "# my template\n")
    home.write("settings/judge/library/mine.h", "#define ANSWER (5 * FACTOR)\n")


def make_browser_storage(home):
    """The page's choices, and a draft that could not be sent because the server had stopped."""
    sys.path += [str(HERE.parent / "features/web/serve"), str(HERE.parent / "features/web/browser")]
    from page import PageTest
    from served import eventually

    page = PageTest()
    page.setUp()
    try:
        page.visit("/problems/count-occurrences", ".CodeMirror")
        page.choose("#language", "python")
        page.server.stop()
        page.paste("text = input()  # unfinished\n")
        page.script("const box = document.querySelector('#own-input');"
                    "box.value = 'abab\\nab\\n'; box.dispatchEvent(new Event('input'))")
        page.find("button[title^='Switch to the dark']").click()
        eventually(lambda: "unfinished" in json.dumps(page.script("return {...localStorage}")))
        home.write("local-storage.json", json.dumps(page.script("return {...localStorage}"), indent=2) + "\n")
    finally:
        page.doCleanups()


def make_server_drafts(home):
    with home.serving("serve") as ask:
        for number, (language, source) in enumerate([("cpp", '// naïve\nint main() {\n\tputs("a\\n");\n}\n'),
                                                     ("python", "text = input()  # unfinished\n")], 1):
            draft = {"id": f"7-8-{number}", "language": language, "time": 1_700_000_000_000 + number, "source": source}
            assert ask("api/problems/count-occurrences/drafts", draft)[0] == 200
        home.write("printed/drafts.json", ask("api/problems/count-occurrences/drafts")[2])


def main(destination):
    PLACE.mkdir()
    try:
        home = Home(PLACE)
        for make in (make_kits, make_described_kit, make_shapes_and_scores, make_history, make_cases, make_results,
                     make_settings, make_browser_storage, make_server_drafts):
            make(home)
        shutil.copytree(PLACE, destination, ignore=shutil.ignore_patterns("cache", "config", "scratch"))
    finally:
        shutil.rmtree(PLACE)


if __name__ == "__main__":
    main(*sys.argv[1:])
