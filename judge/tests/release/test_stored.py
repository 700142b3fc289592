"""What each version stored opens whole. Each test works on a copy of that version's folder in fixtures/."""
import contextlib
import json
import unittest

from home import ADDER, CONTEST_PROBLEM, RIGHT, SAVED_SHAPE, SKIPS_LAST, home_with

RECEIVED = "listened/practice-round-7/a-sum"
GRADE = ("grade", "class", "--root", "imported", "--state", "state")


def without(keys, value):
    if isinstance(value, dict):
        return {key: without(keys, item) for key, item in value.items() if key not in keys}
    return [without(keys, item) for item in value] if isinstance(value, list) else value


def trimmed(new, old):
    """`new` without the fields that were added since `old`."""
    if isinstance(new, dict) and isinstance(old, dict):
        return {key: trimmed(item, old[key]) for key, item in new.items() if key in old}
    if isinstance(new, list) and isinstance(old, list):
        return [*map(trimmed, new, old), *new[len(old):]]
    return new


class StoredTest(unittest.TestCase):
    version = "v1"
    maxDiff = None

    def setUp(self):
        stack = contextlib.ExitStack()
        self.addCleanup(stack.close)
        self.home = stack.enter_context(home_with(self.version))

    def assert_as_printed(self, new, name, but=()):
        old = without(but, self.home.load(f"printed/{name}"))
        self.assertEqual(trimmed(new, old), old)

    def submit(self, problem, source, *options, status=0):
        return self.home.json("submit", problem, self.home.write("program.py", source), "--no-explain", *options,
                              status=status)

    def cases_of(self, problem, *options):
        """Each case's input and answer, by name."""
        self.home.judge("cases", problem, "written", *options)
        return {path.stem: (path.read_text(), path.with_suffix(".ans").read_text())
                for path in self.home.folder.glob("written/*.in")}

    def test_history_has_every_entry_and_its_source(self):
        entries = self.home.json("history")
        self.assert_as_printed(entries, "history.json")
        self.home.judge("history", "--export", "exported")
        for entry in entries:
            [exported] = self.home.folder.glob(f"exported/{entry['id']:04}-*")
            self.assertEqual(exported.read_bytes().decode().splitlines(), self.home.read(entry["file"]).splitlines())

    def test_history_still_says_what_is_solved(self):
        tried = {row["id"]: (row["attempts"], row["solved"]) for row in self.home.json("list") if row["attempts"]}
        self.assertEqual(tried, {"search-method": (1, True), "count-occurrences": (1, False), "censor": (1, False)})

    def test_history_takes_a_new_entry_and_keeps_the_old(self):
        self.submit("sum", ADDER, "--root", "imported")
        newest, *older = self.home.json("history")
        self.assertEqual((newest["id"], newest["file"]), (len(older) + 1, "program.py"))
        self.assert_as_printed(older, "history.json")

    def kept(self, problem, *options):
        report = self.submit(problem, "print('?')\n", "--all-cases", *options, status=1)
        return {case["name"]: (case["input"], case["expected"]) for case in report["cases"] if case["group"] == "kept"}

    def test_cases_kept_for_a_shipped_problem_are_run(self):
        self.assertEqual(self.kept("count-occurrences", "--group", "kept"),
                         {"kept-1": ("aaa\naa\n", "2\n"), "spaces": (" a a \n \n", "3\n")})

    def test_cases_kept_beside_a_cases_file_are_run(self):
        self.assertEqual(self.kept(f"{RECEIVED}/cases.json"), {"kept-1": ("-3 -4\n", "-7\n")})

    def test_counterexamples_replay_and_can_be_kept(self):
        saved = self.home.load("printed/counterexamples.json")
        self.assertEqual(len(saved), 3)
        for each in saved:
            with self.subTest(each["saved"]):
                replay = ("--root", "new", "--cases", each["saved"], "--no-kept")
                [case] = self.submit("longest-run", self.home.read(each["program"]), *replay, status=1)["cases"]
                self.assertEqual((case["verdict"], case["input"], case["expected"]),
                                 ("WA", each["input"], each["expected"]))
        self.home.judge("case", "add", "longest-run", "--root", "new", "--from", saved[1]["saved"])
        self.assertEqual(list(self.kept("longest-run", "--root", "new").values()),
                         [(saved[1]["input"], saved[1]["expected"])])

    def test_the_kit_of_new_passes_its_checks(self):
        [problem] = self.home.json("verify", "--root", "new")["problems"]
        self.assertEqual((problem["id"], problem["cases"], len(problem["solutions"])), ("longest-run", 5, 3))
        self.assertLessEqual({"programs", "data", "validator", "bounds", "generator", "brute force", "samples",
                              "references", "wrong solutions"},
                             {check["name"] for check in problem["checks"] if check["status"] == "passed"})

    def test_an_imported_kit_has_its_cases_limits_and_tolerance(self):
        self.assertEqual(self.cases_of("sum", "--root", "imported"),
                         {"1": ("2 3\n", "5\n"), "big-2": ("1 " * 2500 + "\n", "2500\n")})
        limits = {row["id"]: (row["time_limit_ms"], row["memory_limit_mb"])
                  for row in self.home.json("list", "--root", "imported")}
        self.assertEqual(limits, {"sum": (1500, 128), "either-sign": (1000, 256)})
        for factor, status, verdict in (("1.005", 0, "AC"), ("1.05", 1, "WA")):
            report = self.submit("sum", ADDER.replace("sum", f"{factor} * sum"), "--root", "imported", status=status)
            self.assertEqual(report["verdict"], verdict)

    def test_an_imported_checker_still_decides(self):
        for source, status, verdict in ((ADDER.replace("sum", "-sum"), 0, "AC"), ("print(4)\n", 1, "WA")):
            report = self.submit("either-sign", source, "--root", "imported", status=status)
            self.assertEqual(report["verdict"], verdict)

    def test_a_received_problem_is_found_from_its_source_file(self):
        report = self.home.json("submit", self.home.write(f"{RECEIVED}/main.py", ADDER))
        self.assertEqual((report["passed"], report["memory_limit_mb"]), (3, 128))
        self.assertLessEqual({(test["input"], test["output"]) for test in CONTEST_PROBLEM["tests"]},
                             set(self.cases_of(f"{RECEIVED}/cases.json").values()))

    def test_a_handout_shows_its_statement_and_judges_its_samples(self):
        self.assertIn("abbbcc", self.home.judge("show", "longest-run", "--root", "handout"))
        self.assertEqual(self.cases_of("longest-run", "--root", "handout"), {"sample-1": ("abbbcc\n", "3\n")})
        self.assertEqual(self.submit("longest-run", RIGHT, "--root", "handout")["passed"], 1)

    def test_shards_merge_as_they_did(self):
        for kind in ("grade", "verify"):
            with self.subTest(kind):
                self.assert_as_printed(self.home.json("merge", f"shards/{kind}-2.json", f"shards/{kind}-1.json"),
                                       f"{kind}.json")
        self.home.judge("merge", "shards/grade-1.json", "shards/grade-2.json", "--csv", "marks.csv")
        old = [row.split(",") for row in self.home.read("printed/grade.csv").splitlines()]
        self.assertEqual([row.split(",")[:len(old[0])] for row in self.home.read("marks.csv").splitlines()], old)

    # Whether a saved result is reused depends on the judge's version and on the machine's toolchain.
    def test_saved_results_give_the_same_marks(self):
        self.assert_as_printed(self.home.json(*GRADE), "grade.json",
                               but={"fingerprint", "reused", "cases_run", "message", "reason", "note"})

    def test_saved_results_do_not_hide_a_correction(self):
        self.home.write("class/bob/Sum.py", ADDER)
        self.assertEqual({row["student"]: row["score"] for row in self.home.json(*GRADE)["students"]},
                         {"ada": 200, "bob": 100, "zoe": 0})

    def test_settings_all_take_effect(self):
        self.home.env["XDG_CONFIG_HOME"] = f"{self.home.folder}/settings"
        self.assertIn("7777", self.home.judge("cache"))
        with self.home.serving("listen", "received") as ask:
            ask("", CONTEST_PROBLEM)
        self.assertEqual(self.home.read("received/practice-round-7/a-sum/main.py"), "# my template\n")
        self.home.write("answer.c", '#include <mine.h>\n#include <stdio.h>\nint main() { printf("%d", ANSWER); }\n')
        self.assertEqual(self.home.judge("run", "answer.c"), "5")
        self.assertEqual(self.home.judge("run", self.home.write("answer.sh", "echo 6\n")), "6\n")
        self.assertEqual(self.submit("longest-run", RIGHT, "--root", "handout")["time_limit_ms"], 8000)

    def test_the_same_submission_gets_the_same_report(self):
        report = self.submit("count-occurrences", self.home.read("sources/no-overlap.py"), "--group", "samples",
                             "--no-kept", status=1)
        self.assert_as_printed(report, "report.json", but={"compile", "cpu_ms", "wall_ms", "memory_kib", "message"})


class StoredByVersion2Test(StoredTest):
    version = "v2"

    def test_the_servers_drafts_are_listed_and_survive_a_new_one(self):
        route = "api/problems/count-occurrences/drafts"
        with self.home.serving("serve") as ask:
            self.assertEqual(ask(route, {"id": "1", "language": "c", "time": 1_800_000_000_000, "source": ""})[0], 200)
            newest, *older = json.loads(ask(route)[2])
        self.assertEqual((newest["id"], len(older)), ("1", 2))
        self.assert_as_printed(older, "drafts.json")

    def test_a_record_of_mistakes_is_still_current_and_names_a_mistake(self):
        self.home.judge("mistakes", "--root", "described")
        report = self.home.json("submit", "total", self.home.write("program.py", SKIPS_LAST), "--root", "described",
                                "--explain-seconds", "60", status=1)
        mistake = report["explanation"]["mistake"]
        self.assertEqual((mistake["program"], mistake["text"]), ("skips-last.py", "Leaves out the last number."))

    def test_a_stated_shape_and_the_scoring_of_groups_still_apply(self):
        self.assertEqual(self.home.json("shape", "total", "--root", "described")["shape"], "n:1..9; a[n]:1..9")
        wrong_on_one_number = "count = int(input())\n" + ADDER.replace("sum", "(count > 1) * sum")
        report = self.submit("total", wrong_on_one_number, "--root", "described", "--all-cases", status=1)
        self.assertEqual([(group["name"], group["score"], group.get("unmet", [])) for group in report["groups"]],
                         [("small", 20, []), ("large", 0, ["small"])])


class StoredByVersion3Test(StoredByVersion2Test):
    version = "v3"

    def test_a_shape_saved_in_a_folder_or_a_cases_file_is_used(self):
        for problem in ("shaped/test", "shaped/cases.json"):
            self.assertEqual(self.home.json("shape", problem)["shape"], SAVED_SHAPE)

    def test_the_named_files_of_a_cases_file_still_apply(self):
        copier = "open('sum.out', 'w').write(str(len(open('sum.in').readline()) + 3))\n"
        self.assertEqual(self.submit("shaped/cases.json", copier)["verdict"], "AC")
        self.assertEqual(self.submit("shaped/cases.json", "print(5)\n", status=1)["verdict"], "WA")

    def test_the_scoring_flags_of_a_checker_still_apply(self):
        self.assertEqual(self.submit("points", "print(4)\n", "--root", "scored", status=1)["score"], 4)
        self.assertEqual(self.submit("points", "print(11)\n", "--root", "scored", status=3)["verdict"], "JE")
