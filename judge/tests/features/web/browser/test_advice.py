"""A learner's error gets advice that they can act on, in the words that the terminal uses."""
import json

from page import PageTest
from served import RIGHT, SMALL_KIT

UNSORTABLE = """#include <algorithm>
#include <vector>
struct Point { int x, y; };
int main() {
    std::vector<Point> points(2);
    std::sort(points.begin(), points.end());
}
"""
BARE_CLASSES = {
    "cpp": "class Solution {\npublic:\n    int twice(string number) { return 2 * stoi(number); }\n};\n",
    "python": "class Solution:\n    def twice(self, numbers: List[int]) -> int:\n        return 2 * numbers[0]\n",
}
PROMPT = "print(2 * int(input('Enter a number: ')))\n"
ADDS_TWO = "n = int(input())\nprint(n + 2)\n"

# Gives the first search for the line no time at all.
STARVE_THE_SEARCH = """const realFetch = window.fetch;
window.fetch = (address, options) => realFetch(address, address !== 'api/submit' ? options
    : {...options, body: JSON.stringify({locate_seconds: 1e-6, ...JSON.parse(options.body)})})"""


class AdviceTest(PageTest):
    kit = SMALL_KIT

    def setUp(self):
        super().setUp()
        self.visit("/problems/double", ".CodeMirror")

    def in_terminal(self, name, source):
        outcome = self.server.judge("submit", "double", self.server.write(name, source.encode()), "--json")
        return json.loads(outcome.stdout)

    def run_samples(self, language, source):
        self.choose("#language", language)
        self.paste(source)
        self.click("Run samples")

    def test_an_error_in_a_template_marks_the_learners_own_line_with_one_sentence(self):
        sentence = self.in_terminal("a.cpp", UNSORTABLE)["compile"]["error"]["message"]
        self.run_samples("cpp", UNSORTABLE)
        self.find(".CodeMirror-code > div:has(.faulty-line) .CodeMirror-line", "std::sort")
        self.find(".compile-error", sentence)
        self.assertLess(len(self.text(".results").splitlines()), 6)
        self.find(".results summary").click()
        self.find(".results pre", "operator<")

    def test_a_bare_class_is_told_of_the_entry_point_and_of_reset(self):
        self.resize(375, 700)
        for language, source in BARE_CLASSES.items():
            self.choose("#language", language)
            starter = self.source()
            self.run_samples(language, source)
            self.find(".results p", "no entry point")
            self.assertFalse(self.script("return [...document.querySelectorAll('.results p, .fault-note')].some("
                                         "each => each.getBoundingClientRect().right > innerWidth)"))
            self.find(".results button", "Reset").click()
            self.assertEqual(self.source(), starter)

    def test_running_the_samples_names_a_prompt_as_submitting_does(self):
        explanation = self.in_terminal("a.py", PROMPT)["explanation"]
        self.assertEqual(explanation["slip"], "prompt")
        self.run_samples("python", PROMPT)
        self.find(".explanation", explanation["summary"])
        self.run_samples("python", ADDS_TWO)
        self.find(".results:not(:has(.working)) .case", "Wrong answer")
        self.assertEqual(self.texts(".explanation"), [])

    def test_a_line_search_that_ran_out_of_time_can_search_longer(self):
        self.script(STARVE_THE_SEARCH)
        self.submit("python", ADDS_TWO, "Wrong answer")
        self.find("#locate").click()
        self.assertNotIn("--", self.find(".location", "time").text)
        self.find("div:has(> .location) button", "Search longer").click()
        self.find(".location", "line 2")


class CurrentResultTest(PageTest):
    """A result is about the code in the editor, or says that it is not, and what is shown is recorded."""
    kit = SMALL_KIT

    def setUp(self):
        super().setUp()
        self.visit("/problems/double", ".CodeMirror")

    def recorded(self):
        return [(entry["verdict"], self.server.get(f"history/{entry['id']}")["source"])
                for entry in reversed(self.server.get("history"))]

    def test_the_line_is_sought_in_the_edited_code(self):
        edited = "# edited\n" + ADDS_TWO
        self.submit("python", ADDS_TWO, "Wrong answer")
        locate = self.find("#locate")
        self.assertNotIn("earlier version", self.text(".results"))
        self.paste(edited)
        self.find(".outdated", "earlier version")
        locate.click()
        self.find(".location", "line 3")
        self.assertNotIn("earlier version", self.text(".results"))
        self.assertEqual(self.recorded(), [("WA", ADDS_TWO), ("WA", edited)])

    def test_a_verdict_that_changes_when_a_kept_case_is_removed_is_recorded(self):
        source = "n = int(input())\nprint(2 * n * (n < 7))\n"
        self.server.judge("case", "add", "double", self.server.write("kept.in", b"7\n"))
        self.submit("python", source, "Wrong answer")
        locate = self.find("#locate")
        self.server.open("api/problems/double/forget", {"name": "kept-1"}).close()
        locate.click()
        self.find(".headline h2", "Accepted")
        self.find(".reading .verdict", "Solved")
        self.assertEqual(self.recorded(), [("WA", source), ("AC", source)])

    def test_opening_an_old_submission_clears_the_result(self):
        self.server.events(ADDS_TWO, explain=False)
        self.submit("python", RIGHT, "Accepted")
        self.visit("/history/1", ".facts")
        self.click("Open in the editor")
        self.find(".results .empty")
        self.assertEqual((self.source(), self.text(".headline")), (ADDS_TWO, ""))
        self.driver.refresh()
        self.find(".results .empty")
