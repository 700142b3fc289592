# The table restarts at 0 after a mismatch.
whole = input()
best = ""
for start in range(len(whole)):
    text = whole[start:]
    lps = [0] * len(text)
    border = 0
    for i in range(1, len(text)):
        while border > 0 and text[i] != text[border]:
            border = 0
        if text[i] == text[border]:
            border += 1
        lps[i] = border
    if max(lps) > len(best):
        best = text[:max(lps)]
print(len(best))
print(best)
