"""What `judge list` and `judge show` print of the track, the guide and the pitfalls."""
import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from content.kit import CHECKOUT


class Show(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name)

    def show(self, *words, status=0):
        return self.judge("show", *words, status=status)

    def judge(self, *words, status=0):
        done = subprocess.run([os.environ["JUDGE"], *words], cwd=self.root, capture_output=True, encoding="utf-8",
                              env={**os.environ, "XDG_DATA_HOME": str(self.root / ".data")})
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stderr if status else done.stdout

    def write_kit(self, pages):
        wrong = [{"file": file, "verdicts": ["WA"], "mistake": f"The mistake of {file}."}
                 for file in ("once.py", "once.c", "falls-once.c")]
        files = {"problems/p/problem.json": json.dumps({"wrong": wrong}),
                 "testdata/p.json": json.dumps({"cases": [{"input": "", "output": ""}]}),
                 **{f"problems/p/wrong/{each['file']}": "" for each in wrong},
                 **{f"problems/p/{name}": text for name, text in pages.items()}}
        for name, text in files.items():
            (self.root / name).parent.mkdir(parents=True, exist_ok=True)
            (self.root / name).write_text(text, encoding="utf-8")

    def test_the_list_and_the_indexes_mark_the_five_main_problems(self):
        five = ["pattern-search", "count-occurrences", "rotation-check", "circular-match", "longest-repeated-substring"]
        self.assertEqual([row["id"] for row in json.loads(self.judge("list", "--json")) if row["main"]], five)
        self.assertEqual(re.findall(r"^(\S+) \* ", self.judge("list"), re.MULTILINE), five)
        for index in "problems/README.md", "solutions/README.md":
            text = (CHECKOUT / index).read_text(encoding="utf-8")
            self.assertEqual(re.findall(r"([\w-]+)/statement.md\)\*\*", text), five)

    def test_a_new_problem_is_listed_under_its_statements_title_and_unmarked(self):
        for template in "string", "array":
            self.judge("new", template, "--template", template, "--root", ".")
            (self.root / "problems" / template / "statement.md").write_text(f"# My {template}\n", encoding="utf-8")
            self.assertIn(f"My {template}\n", self.judge("list"))
        self.assertNotIn("*", self.judge("list"))

    def test_a_reference_that_solves_only_some_groups_is_listed_as_partial(self):
        listed = " ".join(self.show("longest-repeated-substring", "--file", "none.cpp", status=2).split())
        self.assertIn("kmp.cpp (partial), kmp.py (partial), prefix-doubling.cpp, ", listed)

    def test_the_piped_guide_is_the_markdown_as_written(self):
        self.assertEqual(self.show("guide"), (CHECKOUT / "problems/common/guide.md").read_text(encoding="utf-8"))

    def test_one_pitfall_is_printed_by_its_name_with_or_without_the_extension(self):
        text = self.show("rotation-check", "--pitfall", "anagram")
        self.assertTrue(text.startswith("### Compares only how often each letter occurs\n"), text)
        self.assertTrue(text.endswith('- its output: `"YES\\n"`\n'), text)
        self.assertEqual(text.count("###"), 1)
        self.assertEqual(self.show("rotation-check", "--pitfall", "anagram.py"), text)

    def test_an_unknown_name_is_refused_with_the_known_ones(self):
        self.assertIn("anagram.py", self.show("rotation-check", "--pitfall", "gram", status=2))

    def test_pitfalls_inside_an_editorial_are_found_and_the_editorial_stays_whole(self):
        own = "### Once\n\n[`once.py`](wrong/once.py) gets WA.\n\n```python\n# not a heading\n```\n"
        editorial = f"# P\n\nBeware of once.py.\n\n## Pitfalls\n\n{own}\n## Exercise\n\nMore.\n"
        for saved in editorial, "\ufeff" + editorial.replace("\n", "\r\n").rstrip():
            self.write_kit({"editorial.md": saved})
            self.assertEqual(self.show("p", "--pitfall", "once.py").split(), own.split())
            self.assertEqual(self.show("p", "--editorial").lstrip("\ufeff").split(), editorial.split())

    def test_a_program_without_a_section_gets_the_manifests_sentence_and_not_a_similar_names_section(self):
        self.write_kit({"pitfalls.md": "## Falls\n\nSee falls-once.c.\n\n## Other\n\nSee once.cpp.\n"})
        self.assertEqual(self.show("p", "--pitfall", "falls-once"), "## Falls\n\nSee falls-once.c.\n")
        self.assertEqual(self.show("p", "--pitfall", "once"),
                         "### once.py\n\nThe mistake of once.py.\n\n### once.c\n\nThe mistake of once.c.\n")
