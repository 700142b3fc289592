"""The stepper's results against the Python references, and its controls."""
import itertools
import random
import runpy
from pathlib import Path

from page import Keys, PageTest

SOLUTIONS = Path(__file__).resolve().parents[5] / "solutions"
KMP = runpy.run_path(str(SOLUTIONS / "pattern-search/kmp.py"))
AHO_CORASICK = runpy.run_path(str(SOLUTIONS / "multi-pattern-search/aho-corasick.py"))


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

    def test_each_kind_of_input_loads_into_its_algorithm(self):
        examples = {
            "prefix-function": ("a&b \n", "lps?pattern=a%26b+"),
            "pattern-search": ("abc\n\n", "search?text=abc&pattern="),
            "stream-count": ("b\nabc\n", "search?text=abc&pattern=b"),
            "search-method": ("b\nabc\n", "search?text=abc&pattern=b"),
            "circular-match": ("ab\nbabab\n", "search?text=ababab&pattern=babab"),
            "rotation-check": ("abc\ncab\n", "search?text=abcab&pattern=cab"),
            "multi-pattern-search": ("abc\n2\na\nbc\n", "trie?text=abc&patterns=a%0Abc"),
        }
        links = self.evaluate("link.js", "(module, each) => module.stepperLink(...each)",
                              [(self.server.get(f"problems/{name}"), text) for name, (text, _) in examples.items()])
        self.assertEqual(links, [f"#/stepper/{link}&from={name}" for name, (_, link) in examples.items()])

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
        self.find("#last").click()
        self.assertEqual(self.texts(".figures dd"), ["4", "11", "4", "15"])
        self.visit(f"/stepper/search?text={'a' * 1001}", ".notice")
        self.assertIn("up to 1000 characters", self.text(".notice"))

    def test_the_trie_grows_and_gets_its_failure_links(self):
        self.visit("/stepper/trie?text=ushers&patterns=he%0Ashe%0Ahis%0Ahers", "#trie")
        self.assertEqual(len(self.texts(".node:not(.absent)")), 1)
        self.find("#last").click()
        self.assertEqual([len(self.texts(f"{part}:not(.absent)")) for part in (".node", ".link")], [10, 4])
        self.assertEqual(self.texts(".found-list li"), ["he 2", "she 1", "his none", "hers 2"])
