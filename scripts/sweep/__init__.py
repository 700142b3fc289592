"""What scripts/sweep-explanations checks an explanation with. None of it uses the judge."""
