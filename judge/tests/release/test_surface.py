"""Nothing that a record in records/ holds may go. Additions are welcome."""
import json
import unittest

import surface
from home import HERE

RECORDS = {path.name: json.loads(path.read_text()) for path in sorted(HERE.glob("records/*.json"))}
# Recorded facts that were false verdicts, each with what has taken its place. The changelog has their upgrade steps.
CORRECTED = {
    # This kit has no reference, so nothing is judged.
    "verify --root imported --shard 1/2": {
        "exit status 0": "exit status 1", "ok = true": "ok = false", "problems[].ok = true": "problems[].ok = false"},
}
# Optional findings that the judge no longer makes, which docs/releases.md allows. The changelog lists them.
NOT_SOUGHT = {
    # The input that is shown is now the whole case, which needs no shape and is kept already.
    "WA in one of many tests": ("explanation.difference", "explanation.test", "explanation.shape", "explanation.keep"),
}
UNKNOWN = {"explanation.at_end_of_input: boolean": "explanation.at_end_of_input: null"}


class SurfaceTest(unittest.TestCase):
    def assert_nothing_lost(self, observer):
        observed = surface.observe(observer)
        recorded = [(file, name, facts) for file, record in RECORDS.items()
                    for name, facts in record.get(observer.__name__, {}).items()]
        self.assertTrue(recorded)
        for file, name, facts in recorded:
            with self.subTest(name, record=file):
                self.assertTrue(name in observed, "it is gone")
                shown = {*observed[name], *(fact.replace(": integer", ": number") for fact in observed[name])}
                replaced = {**UNKNOWN, **CORRECTED.get(name, {})}
                lost = [fact for fact in facts
                        if replaced.get(fact, fact) not in shown and not fact.startswith(NOT_SOUGHT.get(name, ()))]
                self.assertFalse(lost, f"these are lost, and these are new: {sorted({*observed[name]} - {*facts})}")

    def test_commands_flags_and_positionals(self):
        self.assert_nothing_lost(surface.commands)

    def test_exit_statuses(self):
        self.assert_nothing_lost(surface.exit_statuses)

    def test_the_report_of_each_verdict(self):
        self.assert_nothing_lost(surface.reports)

    def test_the_json_of_other_commands(self):
        self.assert_nothing_lost(surface.other_json)

    def test_csv_columns_and_written_files(self):
        self.assert_nothing_lost(surface.written_files)

    def test_routes(self):
        self.assert_nothing_lost(surface.routes)

    def test_problem_group_and_language_ids(self):
        self.assert_nothing_lost(surface.ids)

    def test_installed_programs(self):
        self.assert_nothing_lost(surface.installed)

    def test_the_fields_that_version_2_added_to_reports(self):
        self.assert_nothing_lost(surface.later_reports)

    def test_the_shape_notation(self):
        self.assert_nothing_lost(surface.shapes)

    def test_the_commands_and_routes_that_version_2_added(self):
        self.assert_nothing_lost(surface.later_commands)

    def test_what_version_3_added(self):
        self.assert_nothing_lost(surface.version_3)
