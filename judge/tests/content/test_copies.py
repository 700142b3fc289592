"""Each reference stands alone, so some code is there several times. The copies must not drift apart."""
import re
import unittest

from content.kit import CHECKOUT

# The function with its comment or docstring, by file extension.
PREFIX_FUNCTION = {
    "cpp": r"^(?://.*\n)*std::vector<int> prefix_function\(.*\n(?s:.*?)^\}\n",
    "py": r"^def prefix_function\(.*\n(?:\n* .*\n)+",
    "java": r"^(?:    //.*\n)*    (?:\w+ )*int\[\] prefixFunction\(.*\n(?s:.*?)^    \}\n",
}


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
