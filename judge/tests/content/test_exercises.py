"""The code in the exercises' folded answers against the definitions, on every short string over two letters."""
import itertools
import os
import re
import runpy
import unittest

from content.kit import CHECKOUT, load_problems

WORDS = ["".join(letters) for length in range(1, 8) for letters in itertools.product("ab", repeat=length)]
FOLDED = re.compile(r"^<details>\n<summary>Answer</summary>\n\n(.*?)\n\n</details>$", re.MULTILINE | re.DOTALL)


def editorial(problem):
    return (CHECKOUT / "problems" / problem / "editorial.md").read_text(encoding="utf-8")


def answer(problem, function):
    """The function of that name in the editorial's answers, which may call the references' prefix_function."""
    scope = runpy.run_path(str(CHECKOUT / "solutions/prefix-function/kmp.py"))
    for code in re.findall(r"```python\n(.*?)```", "".join(FOLDED.findall(editorial(problem))), re.DOTALL):
        exec(code, scope)
    return scope[function]


def prefixes(word):
    return [word[:length] for length in range(1, len(word) + 1)]


def occurrences(text, pattern):
    return sum(text.startswith(pattern, start) for start in range(len(text)))


class Exercises(unittest.TestCase):
    def test_every_exercise_has_a_folded_answer(self):
        for problem in load_problems(CHECKOUT, []):
            with self.subTest(problem.id):
                text = editorial(problem.id)
                exercises = re.split(r"^\*\*\d+\.\*\* ", text, flags=re.MULTILINE)[1:]
                self.assertEqual({len(FOLDED.findall(exercise)) for exercise in exercises}, {1})

    def test_prefix_counts(self):
        prefix_counts = answer("prefix-function", "prefix_counts")
        for text in WORDS:
            self.assertEqual(prefix_counts(text), [occurrences(text, prefix) for prefix in prefixes(text)], text)

    def test_skipping_table(self):
        skipping_table = answer("pattern-search", "skipping_table")
        for pattern in WORDS:
            useful = [[border for border in range(matched)
                       if pattern[:matched].endswith(pattern[:border]) and pattern[border] != pattern[matched]]
                      for matched in range(len(pattern))]
            self.assertEqual(skipping_table(pattern), [max(borders, default=0) for borders in useful], pattern)

    def test_count_prefixes(self):
        count_prefixes = answer("count-occurrences", "count_prefixes")
        for text, pattern in itertools.product(WORDS, WORDS[:30]):
            self.assertEqual(count_prefixes(text, pattern),
                             [occurrences(text, prefix) for prefix in prefixes(pattern)], (text, pattern))

    def test_prefix_powers(self):
        def power(word):
            return max(times for times in range(1, len(word) + 1) if word[:len(word) // times] * times == word)

        prefix_powers = answer("borders-and-periods", "prefix_powers")
        for text in WORDS:
            self.assertEqual(prefix_powers(text), [power(prefix) for prefix in prefixes(text)], text)

    def test_repeats_apart(self):
        repeats_apart = answer("longest-repeated-substring", "repeats_apart")
        for text in WORDS:
            order = sorted(range(len(text)), key=lambda start: text[start:])
            lcp = [0] + [len(os.path.commonprefix([text[a:], text[b:]])) for a, b in itertools.pairwise(order)]
            for length in range(1, len(text) + 1):
                expected = any(text[start:start + length] in text[start + length:] for start in range(len(text)))
                self.assertEqual(repeats_apart(order, lcp, length), expected, (text, length))
