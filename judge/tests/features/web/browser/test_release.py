"""What the page of an earlier version left in the browser's storage is still found."""
import json
from pathlib import Path

from page import PageTest

FIXTURES = Path(__file__).resolve().parents[3] / "release" / "fixtures"


class ReleasedStorageTest(PageTest):
    def restore(self, version):
        stored = json.loads((FIXTURES / version / "local-storage.json").read_text())
        self.visit("/", "main")
        self.script("localStorage.clear(); Object.assign(localStorage, arguments[0])", stored)
        self.driver.refresh()
        self.visit("/problems/count-occurrences", ".CodeMirror")

    def test_an_unsent_draft_and_the_choices_of_version_3_are_restored(self):
        self.check_unsent_draft_and_choices("v3")

    def test_an_unsent_draft_and_the_choices_of_version_2_are_restored(self):
        self.check_unsent_draft_and_choices("v2")

    def check_unsent_draft_and_choices(self, version):
        self.restore(version)
        self.assertEqual(self.find("#language").get_property("value"), "python")
        self.assertEqual(self.source(), "text = input()  # unfinished\n")
        self.assertEqual(self.script("return document.querySelector('#own-input').value"), "abab\nab\n")
        self.assertEqual(self.script("return document.documentElement.dataset.theme"), "dark")

    def test_drafts_and_choices_of_version_1_are_restored(self):
        self.restore("v1")
        self.assertEqual(self.find("#language").get_property("value"), "python")
        self.assertEqual(self.source(), "text = input()  # unfinished\n")
        self.choose("#language", "cpp")
        self.assertEqual(self.source(), '// naïve\nint main() {\n\tputs("a\\n");\n}\n')
        self.assertEqual(self.script("return document.querySelector('#own-input').value"), "abab\nab\n")
        self.assertEqual(self.script("return document.documentElement.dataset.theme"), "dark")
