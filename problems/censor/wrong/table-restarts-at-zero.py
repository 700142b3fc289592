# The table restarts at 0 after a mismatch.
text = input()
pattern = input()
lps = [0] * len(pattern)
border = 0
for i in range(1, len(pattern)):
    while border > 0 and pattern[i] != pattern[border]:
        border = 0
    if pattern[i] == pattern[border]:
        border += 1
    lps[i] = border
kept = []
states = [0]
for letter in text:
    matched = states[-1]
    while matched > 0 and letter != pattern[matched]:
        matched = lps[matched - 1]
    if letter == pattern[matched]:
        matched += 1
    kept.append(letter)
    states.append(matched)
    if matched == len(pattern):
        del kept[-matched:], states[-matched:]
print(len(kept))
print("".join(kept))
