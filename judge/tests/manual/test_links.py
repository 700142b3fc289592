"""The manual's links, and the code's references to its pages, lead somewhere."""
import re
import tempfile
import unittest
from pathlib import Path

from content.kit import CHECKOUT
from content.markdown import broken_links, links

README = CHECKOUT / "README.md"
MANUAL = sorted(CHECKOUT.glob("docs/*.md"))


class LinksTest(unittest.TestCase):
    def test_every_link_leads_to_a_file_and_a_heading(self):
        for page in README, CHECKOUT / "scripts/dev/README.md", *MANUAL:
            with self.subTest(str(page)):
                self.assertEqual(broken_links(page), [])

    def test_the_readme_links_to_every_page(self):
        self.assertTrue(MANUAL)
        self.assertEqual(set(MANUAL) - {path for path, _ in links(README)}, set())

    def test_the_pages_that_the_code_names_exist(self):
        files = [file for folder in ("judge", "scripts", "docs/schemas") for file in (CHECKOUT / folder).rglob("*")]
        named = {(page.decode(), file) for file in files if file.is_file() and file.suffix != ".pyc"
                 and "fixtures" not in file.parts for page in re.findall(rb"\bdocs/[\w-]+\.md", file.read_bytes())}
        self.assertTrue(named)
        self.assertEqual([(page, file) for page, file in named if not (CHECKOUT / page).exists()], [])

    def test_a_broken_link_is_found(self):
        with tempfile.TemporaryDirectory() as folder:
            page = Path(folder).resolve() / "a.md"
            page.write_text("# judge.json\n[a](#judgejson) [b](a.md#gone) [c](gone.md) `[d](e)`\n```sh\n# gone\n```\n")
            self.assertEqual(broken_links(page), [(page, "gone"), (page.with_name("gone.md"), "")])
