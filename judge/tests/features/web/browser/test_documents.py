"""Statements, editorials and the guide can be read: the shipped ones, and a teacher's own."""
import json
import unittest
from pathlib import Path

from page import IN_FIREFOX, PageTest
from served import MARKUP, SMALL_KIT, eventually

PROBLEMS = Path(__file__).resolve().parents[5] / "problems"

# Waits for the layout, then gives the faults of the documents in view, and their links into the kit.
INSPECT = """return import('./lib/fit.js').then(({afterLayout}) => new Promise(afterLayout)).then(() => {
    const all = selector => [...document.querySelectorAll(`.prose ${selector}`)].filter(each => each.offsetParent);
    const words = element => {
        const copy = element.cloneNode(true);
        copy.querySelectorAll('code, pre').forEach(each => each.replaceWith('code'));
        return copy.textContent;
    };
    const faults = (name, elements) => elements.map(each => `${name}: ${each.textContent.slice(0, 80)}`);
    return [[
        ...faults('raw backtick', all('> *').filter(each => words(each).includes('`'))),
        ...faults('raw tag', all('> *').filter(each => /<\\/?(details|summary)/.test(words(each)))),
        ...faults('broken picture', all('img').filter(each => each.complete && each.naturalWidth === 0)),
        ...faults('leads nowhere', all(':is(.no-link, .no-picture)')),
        ...faults('out of view', all(':is(.scroll, pre)').filter(
            each => each.scrollWidth > each.clientWidth + 1)),
        ...faults('too small', all('pre').filter(each => parseFloat(getComputedStyle(each).fontSize) < 12)),
    ], all('a[href^="#"]').map(link => link.hash)];
})"""

PICTURE = ('<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><script>document.title = "ran"</script>'
           '<rect width="40" height="20" style="fill: teal"/></svg>')
TEACHERS_KIT = {
    **SMALL_KIT,
    "problems/double/statement.md":
        "# Double\n\nGiven $1 \\le n \\le 10^5$, print $a*b*c$. It costs $5 or $10, says `$x$`.\n\n"
        "$$\\sum_{i=1}^n \\vec{v}_i$$\n\n$\\href{https://example.invalid}{x}$ $\\nosuch$\n\n"
        "![own](<img/a figure.svg>) ![far](https://example.invalid/a.png) ![next door](../paper/b.svg)\n",
    "problems/double/img/a figure.svg": PICTURE,
    "problems/paper/problem.json": "{}",
    "problems/paper/b.svg": PICTURE,
    "problems/paper/statement.pdf": b"%PDF-1.4\n",
    "testdata/paper.json": SMALL_KIT["testdata/double.json"],
    "problems/typo/problem.json": '{"title": "Typo",, }',
}


class ShippedDocumentsTest(PageTest):
    def inspect(self, name):
        links = set()
        for width in (1280, 375):
            self.resize(width, 800)
            faults, found = self.script(INSPECT)
            self.assertEqual(faults, [], f"{name} at {width} px")
            links.update(found)
        return links

    def test_every_document_has_no_raw_backtick_dead_link_or_hidden_column(self):
        self.visit("/guide", "article")
        links = self.inspect("guide")
        names = [row["id"] for row in self.server.get("track")["problems"]]
        for name in names:
            self.visit(f"/problems/{name}", "main")
            self.find("h1", self.server.get(f"problems/{name}")["title"])
            self.script("document.querySelector('#panel-editorial button').click()")
            for shown in range(3):
                self.script("document.querySelector('#panel-hints button').click()")
                eventually(lambda: len(self.texts(".hint")) > shown)
            eventually(lambda: self.texts("#panel-editorial .prose"))
            self.script("for (const id of ['panel-hints', 'panel-editorial']) window[id].hidden = false")
            links |= self.inspect(name)

        for path in ("problems", "solutions", *(f"problems/{name}/pitfalls.md" for name in names)):
            self.visit("/", ".track")
            self.visit(f"/files/{path}", "article")
            links |= self.inspect(path)

        self.assertGreater(len(links), 100)
        for link in sorted(links):
            path = link.split("?")[0]
            if "anchor=" in link:
                self.visit("/", ".track")
                self.visit(link[1:], ".aimed-at")
            elif path.startswith("#/files/"):
                self.server.get(path[2:])
            elif not path.startswith("#/stepper/"):
                self.assertIn(path, ["#/guide", *(f"#/problems/{name}" for name in names)])

    def test_back_returns_to_the_same_place_with_the_hints_open(self):
        def top():
            return self.script("return Math.round(document.querySelector('#panel-editorial').scrollTop)")

        self.visit("/problems/censor?tab=hints", ".CodeMirror")
        self.click("Show hint 1")
        self.find(".hint")
        self.click("Editorial")
        self.click("Show the editorial")
        for target, awaited in (("[href*='pitfalls.md']", ["article", "Known mistakes"]),
                                ("[href*=avoid-pattern]", ["#panel-editorial", "Avoid a pattern"])):
            link = self.find(f"#panel-editorial a{target}")
            self.script(INSPECT)
            self.script("arguments[0].scrollIntoView({block: 'center'})", link)
            before = top()
            link.click()
            self.find(*awaited)
            self.driver.back()
            self.find("#panel-editorial .prose", "stack")
            self.assertGreater(before, 500)
            self.assertEqual((top(), len(self.texts(".hint"))), (before, 1))
        self.driver.refresh()
        self.find("#panel-editorial .prose", "stack")
        eventually(lambda: top() == before)
        self.assertEqual(len(self.texts(".hint")), 1)

    def test_references_wrap_and_a_folder_lists_its_programs(self):
        self.visit("/problems/pattern-search?tab=references", ".CodeMirror")
        self.click("Show the references")
        block = self.find("#panel-references pre")
        self.assertEqual(block.get_property("scrollWidth"), block.get_property("clientWidth"))
        self.visit("/files/problems/censor/wrong", ".folder")
        self.assertEqual(set(self.texts(".folder a")), {path.name for path in PROBLEMS.glob("censor/wrong/*.*")})

    def test_the_five_main_problems_are_marked(self):
        self.visit("/", ".track")
        self.assertEqual(len(self.texts(".track .tag.main")), 5)

    def test_a_reference_that_solves_only_some_groups_is_not_offered_as_accepted(self):
        self.visit("/problems/longest-repeated-substring?tab=references", ".CodeMirror")
        self.assertNotIn("accepted", self.text("#panel-references"))
        self.click("Show the references")
        self.find("#panel-references .notice", "kmp.cpp and kmp.py can solve only the groups “samples” and “small”")
        self.find("#panel-references figcaption", "Solves every case")


class TeachersKitTest(PageTest):
    kit = TEACHERS_KIT

    @unittest.skipUnless(Path("/usr/share/javascript/katex").exists(), "libjs-katex is not installed")
    def test_formulas_are_set_and_prices_are_not(self):
        self.visit("/problems/double", ".formula.display .katex")
        self.assertEqual(self.texts(".formula annotation")[:3],
                         ["1 \\le n \\le 10^5", "a*b*c", "\\sum_{i=1}^n \\vec{v}_i"])
        self.assertIn("It costs $5 or $10, says $x$.", self.text(".prose"))
        self.assertEqual((self.texts(".prose a"), self.texts(".formula code")), ([], ["$\\nosuch$"]))
        eventually(lambda: self.script("return [...document.fonts].some(font => font.status === 'loaded')"))

    @unittest.skipIf(IN_FIREFOX, "only Chromium's driver can hold back a file")
    def test_without_katex_a_formula_stays_as_written(self):
        self.block("katex/*")
        self.visit("/problems/double", ".formula[title*=libjs-katex]")
        self.assertEqual(self.texts(".formula")[:2], ["$1 \\le n \\le 10^5$", "$a*b*c$"])
        self.take_errors()

    @unittest.skipIf(IN_FIREFOX, "only Chromium's driver can hold back a file")
    def test_a_hint_or_the_editorial_can_be_asked_for_again_after_a_failure(self):
        self.visit("/problems/double", ".CodeMirror")
        for tab, label, text in (("Hints", "Show hint 1", "First nudge"), ("Editorial", "Show the edit", "Multiply")):
            self.click(tab)
            self.block("api/problems/double/*")
            self.click(label)
            self.find(".on-request .notice", "does not answer")
            self.block()
            self.click(label)
            self.find(".prose", text)
        self.take_errors()

    def test_a_statement_keeps_its_heading_its_formulas_and_the_trailing_spaces_of_its_samples(self):
        self.server.write("kit/problems/double/statement.md", (
            "# Right triangle\n\n$$\na\n+ b\n=\nc\n$$\n\n| limit | points |\n|---|---|\n| $|s| < 10$ | 40 |\n\n"
            "```input\na b \n```\n```output\nc  \n```\n\n```\nd \n```\n").encode())
        self.visit("/problems/double", ".prose table")
        self.assertEqual(self.texts(".prose h2"), ["Right triangle"])
        self.assertRegex(self.texts(".formula.display")[0], r"a\s+\+ b\s+=\s+c")
        limit, points = self.texts(".prose td")
        self.assertIn("|s| < 10", limit)
        self.assertEqual((points, self.texts(".prose pre")), ("40", ["a b·\n", "c··\n", "d·\n"]))

    def test_a_sample_is_stacked_and_whole_on_a_phone(self):
        self.server.write("kit/problems/double/statement.md", f"```input\n{'a' * 70}\n```\n```output\n1\n```".encode())
        self.resize(375, 700)
        self.visit("/problems/double", ".prose .box")
        given, printed = (self.find(".prose .box", caption).rect for caption in ("Input", "Output"))
        self.assertGreater(printed["y"], given["y"] + given["height"])
        self.assertEqual(self.script(INSPECT)[0], [])

    def test_an_answer_is_folded_and_its_tags_let_no_other_markup_in(self):
        self.server.write("kit/problems/double/statement.md", (
            f"1. Why?\n\n   <details>\n   <summary>Answer {MARKUP}</summary>\n\n   *Because*.\n\n   </details>\n\n"
            "<details ontoggle=\"document.title=1\">\n\nNot folded.\n\n</details>\n").encode())
        summary = self.visit("/problems/double", ".prose summary")
        self.assertEqual((self.texts(".prose summary"), self.texts(".prose :is(img, b)")), ([f"Answer {MARKUP}"], []))
        self.assertNotIn("Because", self.text(".prose"))
        summary.click()
        self.assertIn("Because", self.text(".prose"))

    def test_an_imported_problem_takes_its_title_from_its_statement(self):
        for name, text in (("1.in", "1\n"), ("1.out", "2\n"), ("statement.md", "\ufeff# Right triangle\r\n\r\nA.\r\n")):
            self.server.write(f"tri/{name}", text.encode())
        self.assertEqual(self.server.judge("import", self.server.folder / "tri").returncode, 0)
        self.visit("/", ".track")
        self.find(".track a[href$='/tri']", "Right triangle")

    def test_the_list_gives_the_reason_for_a_misspelt_key_or_a_broken_cases_file(self):
        self.server.write("kit/problems/typo/problem.json", b'{"title": "Typo", "time_limt_ms": 5}')
        self.server.write("kit/testdata/paper.json", b'{"cases": [{"inptu": ""}]}')
        self.visit("/", ".track")
        self.find(".track a[href$=typo]:has(.bad)", "time_limt_ms")
        self.find(".track a[href$=paper]:has(.bad)", "inptu")

    def test_only_the_problems_own_pictures_show_and_they_run_no_script(self):
        picture = self.visit("/problems/double", ".prose img")
        eventually(lambda: picture.get_property("naturalWidth") == 40)
        self.assertEqual(self.texts(".no-picture"), ["[far: not shown]", "[next door: not shown]"])
        self.driver.get(picture.get_property("src"))
        self.assertNotEqual(self.driver.title, "ran")
        self.take_errors()  # the script that was refused

    def test_a_statement_that_is_only_a_pdf_is_offered(self):
        self.visit("/problems/paper", ".downloads")
        self.find(".notice", "only as PDF")
        with self.server.open(self.find(".downloads a").get_dom_attribute("href")) as response:
            self.assertEqual(response.read(), b"%PDF-1.4\n")

    def test_it_has_its_own_name_and_one_bad_manifest_costs_one_problem(self):
        self.visit("/", ".track")
        self.assertEqual(self.text(".top").split(), ["kit", "Problems", "Stepper", "History"])
        self.assertEqual(len(self.texts(".track li")), 4)
        self.find(".track li:last-child", "typo/problem.json")
        self.visit("/history", "select[name=verdict]")
        self.server.write("kit/problems/typo/problem.json", json.dumps({"title": "Mended"}).encode())
        self.visit("/", ".track")
        self.find(".track li", "Mended")

    def test_a_wide_table_keeps_every_column_in_view(self):
        rows = [[f"column{index}" for index in range(12)], ["---"] * 12, ["`a-long-piece-of-code`"] * 12]
        self.server.write("kit/problems/double/statement.md",
                          "".join(f"|{'|'.join(row)}|\n" for row in rows).encode() + b"\na ` and [a](/nowhere)\n")
        self.visit("/problems/double", ".prose table")
        self.assertEqual([fault.split(":")[0] for fault in self.script(INSPECT)[0]], ["raw backtick", "leads nowhere"])
