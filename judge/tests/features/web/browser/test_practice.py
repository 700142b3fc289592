"""A learner's way through the shipped kit."""
from page import Keys, PageTest

NO_OVERLAP = "text = input()\nprint(text.count(input()))\n"
CRASH = "text = input()\npattern = input()\nprint(text[len(text)])\n"
# It spins until it has used 10 ns for each comparison, so that its cost is the same on every machine.
QUADRATIC = """#include <ctime>
#include <iostream>
#include <string>
int main() {
    std::string text, pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);
    long count = 0, comparisons = 0;
    for (size_t start = 0; start + pattern.size() <= text.size(); ++start) {
        size_t same = 0;
        while (same < pattern.size() && text[start + same] == pattern[same]) ++same;
        count += same == pattern.size();
        comparisons += same;
    }
    timespec used;
    do clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    while (used.tv_sec * 1e9 + used.tv_nsec < 10.0 * comparisons && used.tv_sec < 20);
    std::cout << count << '\\n';
}
"""


class FirstVisitTest(PageTest):
    def test_from_the_list_through_a_counterexample_to_accepted_and_the_history(self):
        self.visit("/", ".track")
        self.assertRegex(self.text("#solved-count"), "^0 of")
        self.find(".track a[href$=count-occurrences]").click()
        self.find(".reading .box", "Input")

        self.submit("python", NO_OVERLAP, "Wrong answer")
        self.find(".counterexample")
        text, pattern = self.texts(".counterexample .input pre")[0].splitlines()
        occurrences = sum(text.startswith(pattern, start) for start in range(len(text)))
        self.assertEqual(self.texts(".counterexample mark"), [str(occurrences), str(text.count(pattern))])

        self.click("Step through it")
        self.assertEqual(self.find("input[name=text]").get_property("value").replace(" ", "·"), text)
        self.press(Keys.END)
        self.assertEqual(len(self.text("#kmp [data-name='found at'] dd").split()), occurrences)
        self.click("Back to the problem")
        self.find(".counterexample")

        self.click("References")
        self.click("Show the references")
        self.find("#panel-references .cm-keyword")
        self.click("Open in the editor")
        self.find("#submit").click()
        self.find(".headline h2", "Accepted")
        passed = len(self.texts(".chips li.good"))
        self.assertIn(f"{passed} of {passed} cases passed", self.text(".headline"))

        self.click("Problems")
        self.find(".track a[href$=count-occurrences]", "Solved")
        self.click("History")
        self.find(".page .submissions")
        self.assertEqual(self.texts(".submissions .verdict"), ["Accepted", "Wrong answer"])
        self.choose("select[name=verdict]", "WA")
        self.find(".submissions tr:first-child a", "#1").click()
        self.find("h1", "Submission #1")
        self.click("Open in the editor")
        self.assertEqual(self.source(), NO_OVERLAP)


class PracticeTest(PageTest):
    def test_a_known_mistake_is_named_and_leads_to_its_pitfall(self):
        self.visit("/problems/count-occurrences", ".CodeMirror")
        self.submit("python", NO_OVERLAP, "Wrong answer")
        mistake = self.find(".mistake strong").text
        self.find(".mistake summary", "Read about this pitfall").click()
        self.assertEqual(self.find(".mistake h3").text, mistake.rstrip("."))
        added, removed = (self.find(f".diff .{kind}").value_of_css_property("color") for kind in ("added", "removed"))
        self.assertNotEqual(added, removed)

    def test_the_line_of_a_crash_or_a_compile_error_is_marked_until_the_next_edit(self):
        self.visit("/problems/count-occurrences", ".CodeMirror")
        for language, source, verdict, line in (("python", CRASH, "Runtime error", "print(text[len(text)])"),
                                                ("python", "a = 1\nb = = 2\n", "Compile error", "b = = 2"),
                                                ("c", "int main() {\nreturn missing;\n}", "Compile error", "missing")):
            self.submit(language, source, verdict)
            self.find(".CodeMirror-code > div:has(.faulty-line):has(.fault-note) .CodeMirror-line", line)
            self.paste("")
            self.assertEqual(self.texts(".faulty-line, .fault-note"), [])

    def test_growth_is_plotted(self):
        self.visit("/problems/count-occurrences", ".CodeMirror")
        self.submit("cpp", QUADRATIC, "Time limit exceeded")
        self.find(".plot")
        self.assertGreater(len(self.texts(".plot > svg circle.yours")), 1)

    def test_every_view_fits_a_narrow_window(self):
        self.resize(360, 700)
        for address, awaited in (("/", ".track"), ("/problems/pattern-search", ".CodeMirror"), ("/guide", "article"),
                                 ("/stepper/lps", "#lps"), ("/stepper/search", "#kmp"), ("/stepper/trie", "#trie"),
                                 ("/history", "select[name=verdict]")):
            self.visit(address, awaited)
            self.assertLessEqual(self.script("return document.documentElement.scrollWidth - innerWidth"), 0, address)
