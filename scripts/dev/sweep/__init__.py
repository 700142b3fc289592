"""What scripts/dev/sweep-explanations checks an explanation with. None of it uses the judge."""
