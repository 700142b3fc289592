"""Each reference stands alone, so some code is there several times. The copies must not drift apart."""
import re
import textwrap
import unittest

from content.kit import CHECKOUT

# The function with its comment or docstring, by file extension.
PREFIX_FUNCTION = {
    "cpp": r"^(?://.*\n)*std::vector<int> prefix_function\(.*\n(?s:.*?)^\}\n",
    "py": r"^def prefix_function\(.*\n(?:\n* .*\n)+",
    "java": r"^(?:    //.*\n)*    (?:\w+ )*int\[\] prefixFunction\(.*\n(?s:.*?)^    \}\n",
}


def quoted_code(page):
    """Each block of C++ or Python outside the exercises' answers, with its language's file extension."""
    text = re.sub(r"<details>.*?</details>", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    return re.findall(r"^```(cpp|py)(?:thon)?\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


class Copies(unittest.TestCase):
    def assert_identical(self, files, pattern):
        self.assertGreater(len(files), 1)
        copies = {file: re.search(pattern, file.read_text(encoding="utf-8"), re.MULTILINE) for file in files}
        for file, copy in copies.items():
            with self.subTest(str(file.relative_to(CHECKOUT))):
                self.assertIsNotNone(copy)
                self.assertEqual(copy[0], copies[files[0]][0], f"it differs from {files[0].relative_to(CHECKOUT)}")

    def test_prefix_function(self):
        for extension, pattern in PREFIX_FUNCTION.items():
            files = [file for file in sorted(CHECKOUT.glob(f"solutions/*/*.{extension}"))
                     if re.search(r"prefix_?function\(", file.read_text(encoding="utf-8"), re.IGNORECASE)]
            self.assert_identical(files, pattern)

    def test_tuned_search(self):
        from_constants_to_search = r"^constexpr int block_size(?s:.*)^void for_each_match\((?s:.*?)^\}\n"
        self.assert_identical(sorted(CHECKOUT.glob("solutions/*/tuned.cpp")), from_constants_to_search)

    def test_the_guide_and_the_editorials_quote_the_references_exactly(self):
        pages = {page: page.parent.name for page in CHECKOUT.glob("problems/*/editorial.md")}
        pages[CHECKOUT / "problems/common/guide.md"] = "pattern-search"
        for page, problem in pages.items():
            for extension, code in quoted_code(page):
                with self.subTest(str(page.relative_to(CHECKOUT)), code=code.split("\n")[0]):
                    files = CHECKOUT.glob(f"solutions/{problem}/*.{extension}")
                    sources = "".join(file.read_text(encoding="utf-8") for file in files)
                    as_method = textwrap.indent(code, "    ")
                    self.assertTrue(f"\n{code}\n" in sources or f"\n{as_method}\n" in sources)

    def test_the_guide_has_both_functions_in_both_languages(self):
        quoted = quoted_code(CHECKOUT / "problems/common/guide.md")
        self.assertEqual([(extension, re.search(r"(\w+)\(", code)[1]) for extension, code in quoted],
                         [(extension, name) for name in ("prefix_function", "find_all") for extension in ("cpp", "py")])
