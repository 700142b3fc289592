"""What the JSON routes answer."""
import json

from served import MARKUP, RIGHT, SMALL_KIT, ServedTest, Server, first


class RoutesTest(ServedTest):
    def setUp(self):
        self.server = self.enter(Server(kit=SMALL_KIT))

    def test_a_problem_gives_away_nothing_until_asked(self):
        problem = self.server.get("problems/double")
        self.assertEqual((problem["title"], problem["hints"], problem["sample_input"]), (MARKUP, 2, "1\n"))
        self.assertNotRegex(json.dumps(problem), r"nudge|Multiply|2 \* int")
        self.assertEqual(self.server.get("problems/double/hints/2")["html"], "<p>Second nudge.</p>\n")
        self.assertIn("Multiply.", self.server.get("problems/double/editorial")["html"])
        self.assertEqual(self.server.get("problems/double/references")[0]["source"], RIGHT)

    def test_markup_in_a_statement_stays_text(self):
        statement = self.server.get("problems/double")["statement"]
        self.assertIn("&lt;script&gt;", statement)
        self.assertIn("<td>b</td>", statement)
        self.assertNotRegex(statement, "<script|<b>|a comment")

    def test_a_statement_reads_the_same_however_it_was_saved(self):
        clean = self.server.get("problems/double")["statement"]
        text = SMALL_KIT["problems/double/statement.md"].replace("\n", "\r\n")
        for encoding in ("utf-8-sig", "utf-16"):
            self.server.write("kit/problems/double/statement.md", text.encode(encoding))
            self.assertEqual(self.server.get("problems/double")["statement"], clean)

    def test_a_submission_streams_the_report_of_the_command_line(self):
        events = self.server.events("print(2)\n")
        self.assertEqual([event["event"] for event in events],
                         ["queued", "compiling", "compiled", "case", "case", "report", "explanation"])
        source = self.server.write("wrong.py", b"print(2)\n")
        printed = json.loads(self.server.judge("submit", "double", source, "--json", "--no-explain").stdout)
        report = first(events, "report")["report"]
        self.assertEqual(report.keys(), printed.keys())
        self.assertEqual(*([(case["name"], case["verdict"], case["message"]) for case in each["cases"]]
                           for each in (report, printed)))
        self.assertEqual([entry["verdict"] for entry in self.server.get("history")], ["WA", "WA"])

    def test_a_submission_runs_the_kept_cases(self):
        kept = self.server.write("kept.in", b"7\n")
        added = self.server.judge("case", "add", "double", kept)
        self.assertEqual(added.returncode, 0, added.stderr)
        report = first(self.server.events("n = int(input())\nprint(2 * n * (n < 7))\n"), "report")["report"]
        self.assertEqual([case["name"] for case in report["cases"] if case["verdict"] == "WA"], ["kept-1"])

    def test_the_track_and_the_history_follow_submissions(self):
        self.assertEqual(self.server.get("track")["next"], "double")
        self.server.events("def", explain=False)
        number = first(self.server.events(RIGHT), "report")["history_id"]
        track = self.server.get("track")
        self.assertEqual((track["next"], track["problems"][0]["solved"]), ("patient", True))
        self.assertEqual(self.server.get(f"history/{number}")["source"], RIGHT)
        self.assertEqual([entry["id"] for entry in self.server.get("history?verdict=CE")], [1])
        self.assertEqual(self.server.get("history?problem=patient"), [])

    def test_a_run_shows_the_output_and_records_nothing(self):
        def run(source, **fields):
            case = first(self.server.events(source, "run", **fields), "case")["case"]
            return case["verdict"], case["output"], case.get("expected"), case.get("note", "")

        self.assertEqual(run(RIGHT), ("AC", "2\n", "2\n", ""))
        self.assertEqual(run("print(5)", input="21"), ("WA", "5\n", "42\n", ""))
        self.assertEqual(run("print(5)", input="x\r\n"),
                         (None, "5\n", None, "Not a valid input for this problem: not a number"))
        self.assertEqual(run("import os\nos.write(1, b'\\xff')")[:2], ("WA", "\ufffd"))
        self.assertLess(len(run("print('a' * 10**6)")[1]), 30000)
        self.assertEqual(self.server.get("history"), [])

    def test_judging_goes_on_beside_a_damaged_history(self):
        database = self.server.write("data/judge/history.sqlite", b"x" * 4096)
        event = first(self.server.events(RIGHT), "report")
        self.assertEqual(event["report"]["verdict"], "AC")
        self.assertIn("damaged", event["warning"])
        self.assertIn("damaged", self.server.get("track")["warning"])
        self.assertEqual(database.read_bytes(), b"x" * 4096)

    def test_a_bad_request_gets_its_reason(self):
        good = {"problem": "double", "language": "python", "source": RIGHT}
        for path, body, status, reason in [
            ("api/problems/nothing", None, 404, "nothing"),
            ("api/problems/double/hints/3", None, 404, "hint"),
            ("api/history/9", None, 404, "9"),
            ("api/history?limit=x", None, 400, "number"),
            ("api/submit", "{", 400, "request"),
            ("api/submit", {"problem": "double"}, 400, "language"),
            ("api/submit", {**good, "language": "cobol"}, 400, "cobol"),
            ("api/submit", {**good, "problem": f"{self.server.folder}/kit/testdata/double.json"}, 404, "no problem"),
        ]:
            with self.subTest(path=path, body=body), self.server.open(path, body) as response:
                self.assertEqual(response.status, status)
                self.assertIn(reason, json.load(response)["error"])
