"""The stepper's results against the Python references, and its controls."""
import itertools
import json
import random
import re
import runpy
from pathlib import Path

from page import Keys, PageTest

SOLUTIONS = Path(__file__).resolve().parents[5] / "solutions"
KMP = runpy.run_path(str(SOLUTIONS / "pattern-search/kmp.py"))
AHO_CORASICK = runpy.run_path(str(SOLUTIONS / "multi-pattern-search/aho-corasick.py"))
COUNTEREXAMPLE = re.compile(r'(?:^- input:|^\| `[^`]*` \|) `(".*?")`(?:\n- right output:| \|) `(".*?")`', re.MULTILINE)
SAMPLE = re.compile(r"```input\n(.*?)```\s*```output\n(.*?)```", re.DOTALL)


def binary_strings(longest):
    return ["".join(letters) for size in range(longest + 1) for letters in itertools.product("ab", repeat=size)]


def compared_pairs(text, pattern):
    """How many pairs of a text's and a pattern's character the reference looks at."""
    pairs = set()

    class Character:
        def __init__(self, *place):
            self.side, self.index, self.letter = place

        def __eq__(self, other):
            if self.side != other.side:
                pairs.add((self.index, other.index))
            return self.letter == other.letter

    KMP["find_all"](*([Character(side, *each) for each in enumerate(string)]
                      for side, string in enumerate((text, pattern))))
    return len(pairs)


def naive_comparisons(text, pattern):
    return sum(text[start:start + size] == pattern[:size]
               for start in range(len(text) - len(pattern) + 1) for size in range(len(pattern)))


class StepperTest(PageTest):
    def evaluate(self, module, function, inputs):
        """Maps a JavaScript function of the module and an input over `inputs`."""
        self.visit("/stepper", "#lps")
        return self.script(
            f"return import('./stepper/{module}').then(module => arguments[0].map(each => ({function})(module, each)))",
            inputs)

    def current_line(self, lane):
        return self.text(f"{lane} .listing [aria-current=step]").strip()

    def test_arrays_positions_and_counts_equal_the_references(self):
        inputs = [*itertools.product(binary_strings(6), binary_strings(4)), ("a😀 a😀 a😀", "a😀 a"),
                  *((string * 2, string) for string in binary_strings(8))]
        results = self.evaluate("kmp.js", """(module, each) => {
            const [text, pattern] = each.map(string => [...string]);
            const traces = [module.traceKmp(text, pattern), module.traceNaive(text, pattern)];
            const last = module.sideBySide(traces[0].steps, traces[1].steps).pop();
            return [module.traceLps(pattern).lps, ...traces.map((trace, side) =>
                [trace.positions.slice(0, last[side].found), last[side].comparisons])];
        }""", inputs)
        for (text, pattern), result in zip(inputs, results, strict=True):
            positions = KMP["find_all"](text, pattern)
            self.assertEqual(result, [KMP["prefix_function"](pattern), [positions, compared_pairs(text, pattern)],
                                      [positions, naive_comparisons(text, pattern)]], (text, pattern))

    def test_failure_links_and_positions_equal_the_reference(self):
        source = random.Random(1)

        def word(longest):
            return "".join(source.choices("aabc", k=source.randint(1, longest)))

        inputs = [(word(30), [word(5) for _ in range(source.randint(1, 8))]) for _ in range(400)]
        results = self.evaluate("aho_corasick.js", """(module, [text, patterns]) => {
            const trace = module.traceAhoCorasick([...text], patterns.map(pattern => [...pattern]));
            return [trace.nodes.map(node => node.failure), trace.positions];
        }""", inputs)
        for (text, patterns), result in zip(inputs, results, strict=True):
            self.assertEqual(result, [AHO_CORASICK["Trie"](patterns).failure, AHO_CORASICK["find_all"](text, patterns)])

    def last_answers(self, examples):
        """For each (problem, input, expected): what its link's last step shows, or None without a link."""
        self.visit("/stepper", "#lps")
        return self.script("""return (async () => {
            const [{stepperLink}, {stepperView}] = await Promise.all(
                ['link', 'view'].map(name => import(`./stepper/${name}.js`)));
            return arguments[1].map(([id, input, expected]) => {
                const link = stepperLink(arguments[0][id], input, expected);
                if (!link) return null;
                const [, name, query] = link.match(/stepper.(.*?)[?](.*)/);
                const view = stepperView(name, new URLSearchParams(query));
                view.shown();
                view.element.querySelector('#last').click();
                view.hidden();
                return view.element.querySelector('output').textContent;
            });
        })()""", {name: self.server.get(f"problems/{name}") for name in {each[0] for each in examples}}, examples)

    def test_the_last_step_is_the_answer_of_every_counterexample_and_short_case(self):
        examples = []
        for pitfalls in sorted(SOLUTIONS.parent.glob("problems/*/pitfalls.md")):
            found = COUNTEREXAMPLE.findall(pitfalls.read_text())
            self.assertGreater(len(found), 2, pitfalls)
            name = pitfalls.parent.name
            examples += [(name, json.loads(given), json.loads(right)) for given, right in found]
            examples += [(name, *sample) for sample in SAMPLE.findall(pitfalls.with_name("statement.md").read_text())]
            cases = json.loads((SOLUTIONS.parent / f"testdata/{name}.json").read_text())["cases"]
            examples += [(name, case["input"], case["output"]) for case in cases
                         if isinstance(case.get("input"), str) and len(case["input"]) < 30 and name != "avoid-pattern"]
        examples += [("rotation-check", "a\n\n", "NO"), ("rotation-check", "\n\n", "YES"),
                     ("pattern-search", "a&b #\n #\n", "1 3"), ("avoid-pattern", "7\n26\nzzzzzzzz\n", "31810120")]
        for example, answer in zip(examples, self.last_answers(examples), strict=True):
            self.assertEqual(answer and answer.split(), example[2].split(), example)

    def test_there_is_no_link_for_an_input_that_the_view_cannot_show(self):
        examples = [("pattern-search", f"{'a' * 1001}\na\n", ""), ("prefix-function", f"{'a' * 301}\n", ""),
                    ("avoid-pattern", "2000\n2\na\n", ""), ("censor", "a\n\n", ""), ("censor", "a\na\na\n", "")]
        self.assertEqual(self.last_answers(examples), [None] * len(examples))

    def test_the_answer_has_a_legend_and_a_slide_says_what_still_matches(self):
        self.visit("/stepper/search?text=aabaaa&pattern=aaa", "#kmp")
        self.find(".answer", "First the number of occurrences, then their positions")
        notes = self.script("""return Array.from({length: 20}, () => {
            document.querySelector('#next').click();
            return document.querySelector('#kmp .step-note').textContent;
        })""")
        self.assertEqual({note.partition(" = ")[2] for note in notes if note.startswith("Slide")},
                         {"0, so it starts afresh.", "1, so its first character still matches.",
                          "2, so its first 2 characters still match."})

    def test_a_ring_is_marked_where_it_closes(self):
        self.visit("/stepper/ring?text=abc&pattern=cabca", "#kmp")
        self.assertEqual(self.script("return [...document.querySelectorAll('#kmp .seam')].map("
                                     "cell => [...cell.parentNode.children].indexOf(cell))"), [3, 6])

    def test_the_entry_that_a_note_cites_is_in_view(self):
        self.resize(375, 700)
        long = "a" * 25
        for view in (f"lps?pattern={long}b", f"search?text={long}c&pattern={long}b", f"borders?text={long}",
                     f"censor?text={long}c&pattern={long}b"):
            self.visit("/", ".track")
            self.visit(f"/stepper/{view}", ".lane")
            seen = self.script("""const seen = [];
                const [lane, slider] = ['.lane', '.player input'].map(each => document.querySelector(each));
                for (let step = 0; step < slider.max; step += 1) {
                    document.querySelector('#next').click();
                    const cell = lane.querySelector('.numbers .active');
                    if (!cell) continue;
                    const [box, board, label] = [cell, cell.closest('.board'), lane.querySelector('.label')].map(
                        each => each.getBoundingClientRect());
                    seen.push(box.left >= label.right && box.right <= board.right);
                }
                return seen""")
            self.assertEqual(set(seen), {True}, view)

    def test_no_link_passes_through_a_node(self):
        patterns = "%0A".join([*binary_strings(4), "aaaaaaab", "cccccab", "cbabab"])
        self.visit(f"/stepper/trie?text=x&patterns={patterns}", "#trie")
        self.assertGreater(self.script("""let nearest = Infinity;
            const centres = [...document.querySelectorAll('.node circle')].map(
                each => [each.cx.baseVal.value, each.cy.baseVal.value]);
            for (const path of document.querySelectorAll('.link path')) {
                for (let at = path.getTotalLength(); at > 0; at -= 8) {
                    const {x, y} = path.getPointAtLength(at);
                    nearest = Math.min(nearest, ...centres.map(centre => Math.hypot(x - centre[0], y - centre[1])));
                }
            }
            return nearest"""), 15.9)
        self.press(Keys.END)
        self.assertIn("no pattern occurs", self.text(".step-note"))

    def test_space_plays_and_pauses_whatever_control_has_the_focus(self):
        self.visit(f"/stepper/search?text={'a' * 200}&pattern=ab", "#kmp")
        for control in ("#next", "#first", "#play", ".player input", ".player select"):
            self.script("arguments[0].focus()", self.find(control))
            for label in ("Pause", "Play"):
                self.press(Keys.SPACE)
                self.assertEqual(self.text("#play"), label, control)

    def test_forward_back_and_play_move_the_current_line(self):
        self.visit("/stepper/lps?pattern=aab", "#lps")
        self.find("#next").click()
        self.assertEqual(self.current_line("#lps"), "if pattern[i] == pattern[border]:")
        self.press(Keys.ARROW_RIGHT)
        self.assertEqual((self.current_line("#lps"), self.texts(".numbers .cells span")),
                         ("lps[i] = border", ["0", "1", ""]))
        self.find("#previous").click()
        self.assertEqual(self.texts(".numbers .cells span"), ["0", "", ""])
        self.choose(".player select", 160)
        self.click("Play")
        self.find(".listing [aria-current=step]", "return lps")
        self.assertEqual((self.text("#play"), self.texts(".numbers .cells span")), ("Play", ["0", "1", "0"]))

    def test_typed_strings_are_searched_both_ways(self):
        self.visit("/stepper/search?text=&pattern=", "#kmp")
        self.find("input[name=text]").send_keys("aaaaaab")
        self.find("input[name=pattern]").send_keys("aab")
        self.find("#next").click()
        self.find("#next").click()
        self.assertEqual(self.texts("[data-name=matched] dd"), ["1", "1"])
        self.find("#last").click()
        self.assertEqual(self.texts(".figures dd"), ["4", "11", "4", "15"])
        self.visit(f"/stepper/search?text={'a' * 1001}", ".notice")
        self.assertIn("up to 1000 characters", self.text(".notice"))

    def test_the_trie_grows_and_gets_its_failure_links(self):
        self.visit("/stepper/trie?text=ushers&patterns=he%0Ashe%0Ahis%0Ahers", "#trie")
        self.assertEqual(len(self.texts(".node:not(.absent)")), 1)
        self.find("#last").click()
        self.assertEqual([len(self.texts(f"{part}:not(.absent)")) for part in (".node", ".link")], [10, 4])
        self.assertEqual(self.texts(".found-list li"),
                         ["he at position 2", "she at position 1", "his not found", "hers at position 2"])

    def test_the_step_is_kept_by_back_and_by_a_reload(self):
        self.visit("/guide", "article")
        self.click("Build this array in the stepper")
        self.find("#lps")
        self.press(Keys.ARROW_RIGHT * 3)
        self.visit("/", ".track")
        self.driver.back()
        self.find(".counter", "Step 4 of")
        self.press(Keys.ARROW_RIGHT)
        self.driver.refresh()
        self.find(".counter", "Step 5 of")

    def test_the_menu_and_the_theme_button_work_by_keyboard(self):
        self.visit("/stepper", "#lps")
        theme = self.find("#theme")
        before = theme.get_dom_attribute("aria-pressed")
        theme.send_keys(Keys.SPACE)
        self.assertNotEqual(theme.get_dom_attribute("aria-pressed"), before)
        self.script("arguments[0].focus()", self.find(".menu summary"))
        self.press(Keys.SPACE, Keys.TAB, Keys.TAB, Keys.ENTER)
        self.find(".menu summary", "Positions from 1")
