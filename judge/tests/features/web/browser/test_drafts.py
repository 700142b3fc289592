"""No way of working loses a draft."""
import json

from page import By, Keys, PageTest
from served import SMALL_KIT, eventually

DRAFT = "// an hour of work\nint main() {}\n"


class DraftsTest(PageTest):
    kit = SMALL_KIT

    def setUp(self):
        super().setUp()
        self.open("double")
        self.paste(DRAFT)
        self.saved()

    def open(self, problem):
        self.visit("/", ".track")
        self.visit(f"/problems/{problem}", ".CodeMirror")

    def stored(self, problem="double"):
        return [draft.get("source") for draft in self.server.get(f"problems/{problem}/drafts")]

    def type_at_the_end(self, keys):
        self.script("arguments[0].CodeMirror.focus(); arguments[0].CodeMirror.execCommand('goDocEnd')",
                    self.find(".CodeMirror"))
        self.press(keys)

    def test_the_first_tab_follows_an_edit_in_a_second(self):
        first = self.driver.current_window_handle
        self.driver.switch_to.new_window("tab")
        self.open("double")
        self.paste("// from the second tab")
        self.saved()
        self.driver.close()
        self.driver.switch_to.window(first)
        self.find(".CodeMirror-line", "second tab")
        self.type_at_the_end(Keys.SPACE)
        eventually(lambda: self.stored()[0] == "// from the second tab ")
        self.assertIn(DRAFT, self.stored())

    def test_an_edit_that_a_tab_never_heard_of_is_offered_back(self):
        time = self.server.get("problems/double/drafts")[0]["time"] + 1
        self.server.open("api/problems/double/drafts",
                         {"id": "other", "language": "cpp", "time": time, "source": "// elsewhere"}).close()
        self.type_at_the_end(Keys.SPACE)
        self.click("Drafts")
        self.find(".draft-message", "Another tab")
        self.click("Bring it back")
        self.assertEqual(self.source(), "// elsewhere")
        self.assertIn(DRAFT + " ", self.stored())

    def test_what_a_file_or_a_reset_replaced_is_there_after_a_restart_on_another_port(self):
        path = self.server.write("other.cpp", b"// from a file\n")
        self.driver.find_element(By.CSS_SELECTOR, "input[type=file]").send_keys(str(path))
        self.find(".draft-message", "kept under Drafts")
        self.click("Reset")
        eventually(lambda: len(self.stored()) == 3)
        self.server.restart()
        self.open("double")
        self.click("Drafts")
        self.find(".drafts li:nth-child(3) > button", "Bring back").click()
        self.assertEqual(self.source(), DRAFT)

    def test_a_problem_opens_in_the_language_of_its_draft(self):
        self.open("patient")
        self.choose("#language", "python")
        self.driver.refresh()
        self.open("double")
        self.assertEqual(self.source(), DRAFT)
        self.choose("#language", "python")
        self.assertIn("has a draft", self.texts("#language [value=cpp]")[0])

    def test_an_old_tab_says_what_to_do_and_its_edit_arrives_later(self):
        self.server.restart(self.server.port)
        self.type_at_the_end("x")
        self.find(".draft-message .warn", "printed last")
        self.driver.refresh()
        self.find("body", "Open the whole address")
        self.open("double")
        self.assertEqual((self.source(), self.stored()), (DRAFT + "x", [DRAFT + "x"]))
        self.take_errors()  # the refusals

    def test_an_edit_can_be_reached_while_the_server_is_stopped(self):
        self.server.stop()
        self.type_at_the_end("x")
        self.find(".draft-message .warn")
        self.click("Problems")
        self.assertEqual(self.find(".unsent pre").get_property("textContent"), DRAFT + "x")
        self.driver.back()
        self.assertEqual(self.source(), DRAFT + "x")
        self.driver.get("about:blank")
        self.take_errors()  # the requests that failed

    def test_the_work_of_a_renamed_kit_is_pointed_out_and_can_be_brought_back(self):
        self.server.events("print(1)", explain=False)
        self.visit("/", ".track")
        self.assertEqual(self.texts(".notice"), [])
        (self.server.folder / "kit").rename(self.server.folder / "renamed")
        self.server.root = ["--root", f"{self.server.folder}/renamed"]
        self.server.restart()
        self.visit("/", ".track")
        self.find(".notice", "/kit, which no longer exists")
        self.click("history of all kits")
        self.find(".submissions td", "double elsewhere")
        self.open("double")
        self.find(".draft-message", "moved or renamed")
        self.click("Drafts")
        self.find(".elsewhere li > button", "Bring back").click()
        self.assertEqual(self.source(), DRAFT)

    def test_two_kits_with_one_id_share_neither_drafts_nor_submissions(self):
        self.server.events("print(1)", explain=False)
        for name, text in SMALL_KIT.items():
            self.server.write(f"second/{name}", text.encode())
        self.server.root = ["--root", f"{self.server.folder}/second"]
        self.server.restart(self.server.port)
        self.open("double")
        self.assertNotIn("an hour", self.source())
        self.click("Submissions")
        self.find("#panel-submissions", "No submissions yet")
        self.visit("/history", ".page .empty")
        self.choose("select[name=kit]", "all")
        self.find(".submissions td", "double elsewhere")

    def test_the_drafts_of_an_earlier_version_move_to_the_server_and_replace_none(self):
        self.script("Object.assign(localStorage, arguments[0])",
                    {"draft:double:cpp": json.dumps("// old"), "draft:patient:c": json.dumps("// not opened"),
                     "draft:of-another-kit:c": json.dumps("// stays")})
        self.driver.refresh()
        self.assertEqual(self.source(), DRAFT)
        self.assertEqual((self.stored(), self.stored("patient")), ([DRAFT, "// old"], ["// not opened"]))
        self.assertEqual(self.script("return Object.keys(localStorage).filter(key => key.startsWith('draft:'))"),
                         ["draft:of-another-kit:c"])
