"""Line breaks in the kit's Markdown that change what it means."""
import re
import unittest

from content.kit import CHECKOUT

BLOCK_START = re.compile(r" {0,3}(?:[-+*] |\d+[.)] |>|#{1,6} |[-=]+$)")


def broken_lines(markdown):
    """Lines that turn the middle of a paragraph into a list, a quote or a heading, or that cut a code span in two."""
    prose = re.sub(r"^```.*?^```$", "", markdown, flags=re.MULTILINE | re.DOTALL)
    for paragraph in re.split(r"\n\n+", prose):
        first, *rest = lines = paragraph.strip("\n").split("\n")
        yield from (line for line in lines if line.count("`") % 2)
        if not BLOCK_START.match(first):
            yield from filter(BLOCK_START.match, rest)


class Prose(unittest.TestCase):
    def test_the_kit_has_no_broken_line(self):
        pages = sorted([*CHECKOUT.glob("problems/**/*.md"), CHECKOUT / "solutions/README.md"])
        self.assertTrue(pages)
        for page in pages:
            with self.subTest(str(page.relative_to(CHECKOUT))):
                self.assertEqual(list(broken_lines(page.read_text(encoding="utf-8"))), [])

    def test_a_broken_line_is_found(self):
        self.assertEqual(list(broken_lines("It takes n\n- 1 steps, up to\n10. No more.\n")),
                         ["- 1 steps, up to", "10. No more."])
        self.assertEqual(list(broken_lines("- Read `lps[i\n  + 1]`.\n")), ["- Read `lps[i", "  + 1]`."])
        self.assertEqual(list(broken_lines("Two:\n\n- `a`\n- b\n\n```diff\n@@ main\n- `\n```\n")), [])
