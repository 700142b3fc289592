"""What the JSON routes answer."""
import html
import json
import re

from served import MARKUP, RIGHT, SMALL_KIT, ServedTest, Server, first, read_events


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
                         ["queued", "compiling", "compiled", "case", "case", "report", "explanation", "explanation"])
        self.assertTrue(events[-1]["explanation"]["offers_to_locate"])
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

    def test_a_repeat_is_recorded_only_if_its_source_or_its_result_has_changed(self):
        def is_recorded(source, **fields):
            return "history_id" in first(self.server.events(source, explain=False, **fields), "report")

        self.assertEqual([is_recorded("print(2)", repeat=True), is_recorded("print(2)", repeat=True),
                          is_recorded("print(2)"), is_recorded("print(3)", repeat=True)], [True, False, True, True])
        self.assertFalse(is_recorded(RIGHT, locate=True))

    def test_a_run_shows_the_output_and_records_nothing(self):
        def run(source, **fields):
            case = first(self.server.events(source, "run", **fields), "case")["case"]
            return case["verdict"], case["output"], case.get("expected"), case.get("note", "")

        self.assertEqual(run(RIGHT), ("AC", "2\n", "2\n", ""))
        self.assertEqual(run("print(5)", input="21"), ("WA", "5\n", "42\n", ""))
        self.assertEqual(run("print(5)", input="x\r\n"),
                         (None, "5\n", None, "Not a valid input for this problem: not a number"))
        self.assertEqual(run("import os\nos.write(1, b'\\xff')")[:2], ("WA", "\ufffd"))
        long = first(self.server.events("print('a' * 10**6)", "run"), "case")["case"]
        self.assertEqual((len(long["output"]), long["bytes_left_out"]), (20000, {"output": 980001}))
        self.assertEqual(self.server.get("history"), [])

    def test_a_formula_is_handed_over_as_it_was_written(self):
        formulas = ["a*b*c", "a_1 + b_1", "\\{x\\}", "a<b", "f[i](x)", "a \\\\ b", "|s|"]
        marks = [(mark, mark) for mark in ("$", "$$", "$$$", "$$$$$$")] + [("\\( ", " \\)"), ("\n\\[", "\\]\n")]
        for opening, closing in marks:
            text = ", ".join(opening + each + closing for each in formulas) + " `$$$` `\\(x\\)` a\\[i\\]"
            self.server.write("kit/problems/double/statement.md", text.encode())
            statement = self.server.get("problems/double")["statement"]
            self.assertEqual([html.unescape(each) for each in re.findall("<x-equation.*?>(.*?)<", statement)], formulas)
            self.assertIn("<code>$$$</code> <code>\\(x\\)</code> a[i]", statement)

    def test_a_formula_is_not_taken_for_a_list_a_heading_or_table_cells(self):
        def render(text):
            self.server.write("kit/problems/double/statement.md", text.encode())
            return html.unescape(self.server.get("problems/double")["statement"])

        head = "| a | b |\n|---|---|\n"
        for text, formulas in [
            ("$$\na\n+ b\n- c\n=\n> d\n$$", ["a + b - c = > d"]),
            ("\\[\na\n- b\n\\]\n", ["a - b"]),
            ("> $$\n> a\n> + b\n> $$", ["a + b"]),
            ("1. $$a\n   - b$$ and $c\n   + d$", ["a - b", "c + d"]),
            (head + "| $|s| < 9$ | $ |t| $ |\n|$$$|u|$$$|\\(|v|\\)|", ["|s| < 9", "|t|", "|u|", "|v|"]),
        ]:
            found = re.findall("<x-equation.*?>(.*?)</x-", render(text), re.DOTALL)
            self.assertEqual([" ".join(each.split()) for each in found], formulas, text)
        self.assertEqual(re.findall("<td>(.*?)</td>", render(head + "| $5 | $10 |\n|5$|10$|\n| $ | $ |")),
                         ["$5", "$10", "5$", "10$", "$", "$"])
        code = "echo $$ | a\n- $$\n  x=$a\n  y=b$ <!-- c -->\n"
        self.assertIn(f"<code>{code}</code>", render(f"```\n{code}```\n"))

    def test_a_late_save_replaces_no_later_one_and_a_damaged_draft_hides_no_other(self):
        def save(name, time, source):
            body = {"id": name, "language": "c", "time": time, "source": source}
            with self.server.open("api/problems/double/drafts", body) as response:
                return response.status

        self.assertEqual([save("a", 9, "later\0é"), save("a", 8, "earlier"), save("b", 5, "b"), save("../b", 9, "")],
                         [200, 200, 200, 400])
        next(self.server.folder.glob("data/judge/drafts/*/double/b.json")).write_text('{"id": "b", "lang')
        kept, damaged = self.server.get("problems/double/drafts")
        self.assertEqual(kept["source"], "later\0é")
        self.assertIn("b.json", damaged["error"])

    def test_only_a_valid_case_with_the_right_answer_is_kept(self):
        for body, event in (({"input": "x"}, "error"), ({"input": "4", "answer": "9"}, "error"),
                            ({"input": "4"}, "kept")):
            with self.server.open("api/problems/double/keep", body) as response:
                self.assertEqual(list(read_events(response))[-1]["event"], event)
        self.assertEqual(self.server.get("problems/double/kept"),
                         [{"name": "kept-1", "input": "4\n", "input_bytes": 2}])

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
