# The table falls back once where it must loop.
whole = input()
best = ""
for start in range(len(whole)):
    text = whole[start:]
    lps = [0] * len(text)
    border = 0
    for i in range(1, len(text)):
        if border > 0 and text[i] != text[border]:
            border = lps[border - 1]
        if text[i] == text[border]:
            border += 1
        lps[i] = border
    if max(lps) > len(best):
        best = text[:max(lps)]
print(len(best))
print(best)
