"""The editor and the panes around it, on a small kit whose texts are full of markup."""
from page import By, Keys, PageTest
from served import MARKUP, RIGHT, SMALL_KIT


class WorkspaceTest(PageTest):
    kit = SMALL_KIT

    def setUp(self):
        super().setUp()
        self.visit("/problems/double", ".CodeMirror")

    def tab_to(self, selector):
        for _ in range(40):
            if self.script("return document.activeElement.matches(arguments[0])", selector):
                return
            self.press(Keys.TAB)
        self.fail(f"Tab never reaches {selector}")

    def test_each_language_has_a_starter_and_a_draft_that_survives_a_reload(self):
        starter = self.source()
        self.assertIn("int main", starter)
        self.paste("// first")
        self.choose("#language", "python")
        self.paste("# second")
        self.driver.refresh()
        self.assertEqual(self.source(), "# second")
        self.choose("#language", "cpp")
        self.assertEqual(self.source(), "// first")
        self.click("Reset")
        self.assertEqual(self.source(), starter)

    def test_a_file_opens_in_its_language_however_it_was_saved(self):
        def upload(name, content):
            path = self.server.write(name, content)
            self.driver.find_element(By.CSS_SELECTOR, "input[type=file]").send_keys(str(path))

        for encoding in ("utf-8", "utf-8-sig", "utf-16"):
            upload("my file.PY", f"# é {encoding}\r\n".encode(encoding))
            self.find(".CodeMirror-line", encoding)
            self.assertEqual(self.source(), f"# é {encoding}\n")
        self.assertEqual(self.find("#language").get_property("value"), "python")
        for name, content in (("unmarked.py", "print(1)".encode("utf-16-be")), ("latin.py", "# é".encode("cp1252"))):
            upload(name, content)
            self.assertIn("UTF-8", self.find(".notice", name).text)
        upload("a.out", b"\x7fELF\0\0\0")
        self.find(".notice", "a.out is not a text file")
        self.assertEqual(self.source(), "# é utf-16\n")
        self.take_errors()  # the refusals
        upload("large.py", b"#" * (5 << 20))
        self.find(".notice", "large.py is longer than 4 MB")

    def test_a_run_on_the_samples_and_on_own_input(self):
        self.choose("#language", "python")
        self.paste("print(2)")
        self.click("Run samples")
        self.find(".headline h2", "Passed")
        self.click("Your input")
        self.find("#own-input").click()
        self.press_control("a")
        self.press("21")
        self.click("Run on this input")
        self.find(".headline h2", "Wrong answer")
        self.assertEqual(self.texts(".case mark"), ["42", "2"])

    def test_cases_appear_before_the_verdict(self):
        self.choose("#language", "python")
        self.paste("import time\nif input() == '2':\n    time.sleep(100)\nprint(2)")
        self.press_control(Keys.ENTER)
        self.find(".results:has(.chips .good) .headline", "Running case 2 of 2")
        self.server.stop()
        self.find(".results .notice.bad")
        self.take_errors()  # the broken connection

    def test_hints_open_one_at_a_time_and_the_editorial_on_request(self):
        self.click("Hints")
        self.click("Show hint 1 of 2")
        self.find(".hint", "First nudge.")
        self.assertNotRegex(self.driver.page_source, "Second nudge|Multiply")
        self.click("Show hint 2 of 2")
        self.find(".hint", "Second nudge.")
        self.click("Editorial")
        self.click("Show the editorial")
        self.find("#panel-editorial", "Multiply.")

    def test_titles_statements_logs_and_output_stay_text(self):
        def assert_shown_as_text(selector):
            self.find(selector, MARKUP)
            self.assertEqual(self.texts("main :is(img, b, script, a[href^=javascript])"), [])

        assert_shown_as_text("h1")
        assert_shown_as_text(".prose")
        self.submit("c", f"#error {MARKUP}\n", "Compile error")
        assert_shown_as_text(".compile-error")
        self.submit("python", f"import sys\nprint({MARKUP!r})\nprint({MARKUP!r}, file=sys.stderr)", "Wrong answer")
        assert_shown_as_text(".case .output")
        for address, selector in (("/", ".track"), ("/history", ".page .submissions"), ("/history/1", ".page pre")):
            self.visit(address, selector)
            assert_shown_as_text(selector)

    def test_the_keyboard_alone_is_enough(self):
        self.visit("/", ".track")
        self.tab_to(".track a")
        self.press(Keys.ENTER)
        self.find(".CodeMirror")
        self.tab_to("[role=tab]")
        self.press(Keys.ARROW_RIGHT)
        self.tab_to("#panel-hints button")
        self.press(Keys.ENTER)
        self.find(".hint")
        self.tab_to("#language")
        self.press("Pyt")
        self.tab_to(".CodeMirror textarea")
        self.press_control("a")
        self.press(RIGHT, Keys.ESCAPE)
        self.tab_to("#submit")
        self.press(Keys.ENTER)
        self.find(".headline[role=status]", "Accepted")

    def test_the_theme_is_switched_and_remembered(self):
        def background():
            return self.script("return getComputedStyle(document.body).backgroundColor")

        before = background()
        self.find("#theme").click()
        after = background()
        self.assertNotEqual(after, before)
        self.driver.refresh()
        self.find(".CodeMirror")
        self.assertEqual(background(), after)
