# Ends the text with `a` as a sentinel, which the text may hold.
from os.path import commonprefix

text = input() + "a"
suffixes = sorted(text[start:] for start in range(len(text)))
best = max((commonprefix(pair) for pair in zip(suffixes, suffixes[1:])), key=len, default="")
print(len(best))
print(best)
