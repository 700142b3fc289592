# Leaves out the last pair of sorted suffixes.
from os.path import commonprefix

text = input()
suffixes = sorted(text[start:] for start in range(len(text)))
best = max((commonprefix(pair) for pair in zip(suffixes, suffixes[1:-1])), key=len, default="")
print(len(best))
print(best)
