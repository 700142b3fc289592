"""What the page says of a program is true, and stays there."""
import json

from page import Keys, PageTest
from served import RIGHT, SMALL_KIT, eventually

SMALL_ONLY = "n = int(input())\nprint(2 * n * (n < 50))\n"
SHORT_ARRAY = """#include <stdio.h>
static int table[10];
int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    for (int i = 0; i <= n; ++i) ((volatile int*)table)[i] = 2 * i;
    printf("%d\\n", table[n]);
}
"""
KIT = {
    **SMALL_KIT,
    "problems/double/problem.json": json.dumps({
        "title": "Double", "order": 1, "validator": "validator.py", "references": [{"file": "double.py"}],
        "groups": [{"name": "samples"}, {"name": "small", "points": 40}, {"name": "large", "points": 60}]}),
    "testdata/double.json": json.dumps({"cases": [
        {"name": name, "group": name, "input": f"{n}\n", "output": f"{2 * n}\n"}
        for name, n in (("samples", 1), ("small", 2), ("large", 90000000))]}),
}


class ResultsTest(PageTest):
    kit = KIT

    def setUp(self):
        super().setUp()
        self.visit("/problems/double", ".CodeMirror")

    def test_points_are_shown_everywhere_and_a_run_of_one_group_is_not_accepted(self):
        self.server.judge("submit", "double", self.server.write("a.py", RIGHT.encode()), "--group", "small")
        self.submit("python", SMALL_ONLY, "Wrong answer")
        self.assertIn("40 of 100 points", self.text(".headline"))
        self.find(".case h3", "Test 3 of 3")
        self.click("Submissions")
        self.find("#panel-submissions tr:first-child", "40 of 100")
        self.visit("/history", ".page .submissions")
        self.find(".submissions tr:first-child", "40 of 100")
        self.assertEqual(self.texts(".submissions .verdict"), ["Wrong answer", "Passed a partial run"])
        self.visit("/history/1", ".facts")
        self.assertNotIn("Accepted", self.text("main"))

    def test_the_line_to_change_is_marked_on_request_and_the_change_stays_hidden(self):
        self.submit("python", "n = int(input())\nprint(n + 2)\n", "Wrong answer")
        self.find("#locate").click()
        self.find(".fault-note", "One small change on this line")
        self.assertIn("line 2 makes all 3 cases pass", self.text(".location"))
        self.assertNotIn("n * 2", self.text(".location"))
        self.find(".location summary").click()
        self.find(".location details", "print(n * 2)")
        self.visit("/history", ".page .submissions")
        self.assertEqual(self.texts(".submissions .verdict"), ["Wrong answer"])

    def test_the_first_difference_in_a_long_output_is_named(self):
        case = {"input": "", "output": "".join(f"{n}\n" for n in range(9000))}
        self.server.write("kit/testdata/long.json", json.dumps({"cases": [case]}).encode())
        self.visit("/problems/long", "main")
        self.find("h1", "long")
        self.submit("python", "for n in range(9000):\n    print(-n if n == 7000 else n)", "Wrong answer")
        self.find(".explanation .note", 'line 7001: expected "7000", found "-7000"')

    def test_a_verdict_that_comes_during_a_visit_to_another_problem_is_there_on_return(self):
        self.choose("#language", "python")
        self.paste("import time\ntime.sleep(0.3)\n" + RIGHT)
        self.press_control(Keys.ENTER)
        self.find("a[title^='Next problem']").click()
        self.find("h1", "patient")
        self.driver.back()
        self.find(".headline h2", "Accepted")

    def test_the_keys_that_ran_ones_own_input_never_submit(self):
        self.choose("#language", "python")
        self.paste(RIGHT)
        self.click("Your input")
        self.find("#own-input").click()
        for _ in range(2):
            self.press_control(Keys.ENTER)
            self.find(".headline", "Not submitted yet")
            self.find(".case h3", "your input")
        self.assertEqual(self.server.get("history"), [])

    def test_a_crash_that_needs_the_sanitizers_crashes_as_ones_own_input_too(self):
        self.submit("c", SHORT_ARRAY, "Runtime error")
        self.click("Use as my input")
        self.assertTrue(self.find("#debug").is_selected())
        self.click("Run on this input")
        self.find(".headline", "debug build")
        self.assertEqual(self.text(".headline h2"), "Runtime error")
        self.find(".CodeMirror-code > div:has(.faulty-line) .CodeMirror-line", "for (int i")

    def test_running_the_samples_marks_the_crashing_line(self):
        for language, source, line in (("python", "a = 1\nb = [][a]\nc = 2\n", "b = [][a]"),
                                       ("c", "int* volatile p;\nint main(void) {\nreturn *p;\n}\n", "return *p")):
            self.choose("#language", language)
            self.paste(source)
            self.click("Run samples")
            self.find(".CodeMirror-code > div:has(.faulty-line) .CodeMirror-line", line)

    def test_a_counterexample_is_kept_with_one_click_and_then_runs(self):
        self.submit("python", SMALL_ONLY, "Wrong answer")
        self.find(".counterexample")
        self.assertEqual(self.texts(".counterexample a"), [])  # no view of the stepper fits this problem
        self.click("Keep this case")
        self.find(".kept", "Kept as kept-1")
        self.assertIn("kept-1", self.server.judge("case", "list", "double").stdout)
        self.click("Run samples")
        self.find(".headline", "1 of 2 cases passed")
        self.find(".case h3", "kept-1")
        # Opening the tab loads the list again, so the button to click is the one in the new list.
        eventually(lambda: self.texts(".kept-cases li"))
        self.script("document.querySelector('.kept-cases').classList.add('outdated')")
        self.click("Your input")
        self.find(".kept-cases:not(.outdated) li", "kept-1")
        self.click("Remove")
        self.find(".own-input:not(:has(li))")
        self.assertEqual(self.server.get("problems/double/kept"), [])
