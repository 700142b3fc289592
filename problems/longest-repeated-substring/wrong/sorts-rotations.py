# Sorts rotations in place of suffixes, so a repeat may wrap around the end.
from os.path import commonprefix

text = input()
suffixes = sorted(text[start:] + text[:start] for start in range(len(text)))
best = max((commonprefix(pair) for pair in zip(suffixes, suffixes[1:])), key=len, default="")
print(len(best))
print(best)
