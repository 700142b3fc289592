"""A reader can follow the links from the indexes through every problem, and no link or picture is missing."""
import unittest
from xml.etree import ElementTree

from content.kit import CHECKOUT, load_problems
from content.markdown import broken_links, links

TRACK = sorted(load_problems(CHECKOUT, []), key=lambda problem: problem.manifest["order"])
GUIDE = CHECKOUT / "problems/common/guide.md"
INDEXES = [CHECKOUT / "problems/README.md", CHECKOUT / "solutions/README.md"]
PAGES = [*INDEXES, *sorted(CHECKOUT.glob("problems/*/*.md"))]


def targets(page):
    return [path for path, _ in links(page)]


class StudyPath(unittest.TestCase):
    def test_every_link_leads_to_a_file_and_a_heading(self):
        for page in PAGES:
            with self.subTest(str(page)):
                self.assertEqual(broken_links(page), [])

    def test_the_indexes_list_the_track_in_order(self):
        for index in INDEXES:
            self.assertIn(GUIDE, targets(index))
            self.assertEqual([path.parent.name for path in targets(index) if path.name == "statement.md"],
                             [problem.id for problem in TRACK])

    def test_the_guide_ends_with_the_first_problem(self):
        self.assertEqual(targets(GUIDE)[-1], TRACK[0].folder / "statement.md")

    def test_each_statement_and_editorial_links_to_the_guide_and_the_next_problem(self):
        following = [problem.folder / "statement.md" for problem in TRACK[1:]] + [INDEXES[0]]
        for problem, after in zip(TRACK, following):
            for name, also in ("statement.md", "editorial.md"), ("editorial.md", "pitfalls.md"):
                with self.subTest(problem.id, page=name):
                    self.assertLessEqual({GUIDE, after, problem.folder / also}, set(targets(problem.folder / name)))

    def test_each_reference_is_linked_and_names_its_editorial(self):
        for problem in TRACK:
            for reference in problem.references():
                with self.subTest(str(reference.path)):
                    self.assertIn(reference.path, targets(INDEXES[1]))
                    self.assertIn(reference.path, targets(problem.folder / "editorial.md"))
                    self.assertIn(f"problems/{problem.id}/editorial.md", reference.path.read_text(encoding="utf-8"))

    def test_every_picture_is_used_and_has_a_title_and_dark_colours(self):
        pictures = set(CHECKOUT.glob("problems/common/pictures/*"))
        self.assertEqual(pictures, {path for page in PAGES for path in targets(page) if path.suffix == ".svg"})
        for picture in pictures:
            with self.subTest(picture.name):
                root = ElementTree.parse(picture)
                self.assertTrue(root.findtext("{*}title"))
                self.assertIn("prefers-color-scheme: dark", root.findtext("{*}style"))
