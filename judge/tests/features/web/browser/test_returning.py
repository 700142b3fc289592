"""A submission gets all its points, and its result outlives a reload."""
import json

from page import Keys, PageTest
from served import RIGHT, SETTINGS, SMALL_KIT, eventually

KIT = {
    **SMALL_KIT,
    "problems/double/problem.json": json.dumps({
        "title": "Double", "order": 1, "validator": "validator.py", "references": [{"file": "double.py"}],
        "groups": [{"name": "odd", "points": 30}, {"name": "even", "points": 50},
                   {"name": "both", "points": 20, "requires": ["odd", "even"]}]}),
    "testdata/double.json": json.dumps({"cases": [
        {"name": name, "group": name, "input": f"{n}\n", "output": f"{2 * n}\n"}
        for name, n in (("odd", 1), ("even", 2), ("both", 30))]}),
}
EVEN_ONLY = "n = int(input())\nprint(0 if n % 2 else 2 * n)\n"

# Stands for a slow judge: the page receives only the first event of a submission, which says that it is queued.
HOLD_EVENTS = """const realFetch = window.fetch;
window.fetch = async (address, options) => {
    const response = await realFetch(address, options);
    if (address !== 'api/submit') return response;
    const event = new TextEncoder().encode('{"event": "queued", "position": 7}\\n');
    return new Response(new ReadableStream({start: stream => stream.enqueue(event)}));
}"""

IS_IN_VIEW = """const {left, top, width, height} = arguments[0].getBoundingClientRect();
return arguments[0].contains(document.elementFromPoint(left + width / 2, top + height / 2))"""


class ReturningTest(PageTest):
    kit = KIT

    def setUp(self):
        super().setUp()
        self.visit("/problems/double", ".CodeMirror")

    def scores(self):
        return [entry["score"] for entry in self.server.get("history")]

    def test_the_groups_that_could_still_score_are_offered(self):
        self.submit("python", EVEN_ONLY, "Wrong answer")
        self.find(".remaining", "the group “even” could still earn 50 points")
        self.click("Judge the other groups")
        self.find(".headline", "50 of 100 points")
        self.assertEqual((self.texts(".remaining"), self.scores()), ([], [50, 0]))

    def test_the_other_groups_are_judged_for_the_edited_code(self):
        self.submit("python", EVEN_ONLY, "Wrong answer")
        self.paste(RIGHT)
        self.click("Judge the other groups")
        self.find(".headline h2", "Accepted")
        self.assertEqual(self.scores(), [100, 0])

    def test_the_points_and_the_buttons_stay_in_view_beside_an_explanation(self):
        self.resize(1280, 800)
        for source, part in ((EVEN_ONLY, ".remaining button"),
                             ("n = int(input())\nprint(2 * n * (n < 9))\n", ".groups .verdict")):
            self.submit("python", source, "Wrong answer")
            self.find(part)
            self.find(".counterexample")
            self.find("#locate")
            for selector in (part, "#locate", ".headline strong", ".counterexample .output pre"):
                self.assertTrue(self.script(IS_IN_VIEW, self.find(selector)), selector)

    def test_a_kept_counterexample_costs_no_points(self):
        self.submit("python", "n = int(input())\nprint(2 * n * (n < 9))\n", "Wrong answer")
        self.click("Keep this case")
        self.find(".kept", "Kept as kept-1")
        self.find("#submit").click()
        self.find(".case h3", "kept-1")
        self.find(".headline", "80 of 100 points")
        self.assertEqual(self.scores(), [80, 80])

    def test_the_verdict_of_a_submission_arrives_after_a_reload(self):
        self.server.events(EVEN_ONLY, explain=False)
        self.script(HOLD_EVENTS)
        self.choose("#language", "python")
        self.paste(RIGHT)
        self.press_control(Keys.ENTER)
        self.find(".headline", "number 7 in the queue")
        self.driver.refresh()
        self.find(".headline h2", "Accepted")
        self.click("Submissions")
        self.find("#panel-submissions tr:first-child", "Accepted")
        self.assertEqual(self.scores(), [100, 0])

    def test_a_counterexample_and_its_place_are_kept_by_a_reload(self):
        self.submit("python", EVEN_ONLY, "Wrong answer")
        self.find(".counterexample")
        self.script("document.querySelector('#panel-result').scrollTop = 33")
        self.driver.refresh()
        self.find(".counterexample")
        eventually(lambda: self.find("#panel-result").get_property("scrollTop") == 33)

    def test_an_explanation_that_ran_out_of_time_can_search_longer(self):
        self.server.write("config/judge/settings.json", json.dumps({**SETTINGS, "explain_seconds": 1e-6}).encode())
        self.server.restart()
        self.visit("/problems/double", ".CodeMirror")
        self.submit("python", EVEN_ONLY, "Wrong answer")
        self.find(".explanation button", "Search longer")
        self.assertNotIn("--explain-seconds", self.text(".results"))
        self.click("Search longer")
        self.find(".counterexample:not(:has(p > button))")
        self.assertEqual(self.scores(), [0])
