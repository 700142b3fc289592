"""What scripts/mutate, scripts/margins and the benchmark of the references share."""
