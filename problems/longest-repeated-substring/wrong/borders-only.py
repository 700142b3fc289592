# Reads only the last entry of each table, so it finds only repeats that end the text.
whole = input()
best = ""
for start in range(len(whole)):
    text = whole[start:]
    lps = [0] * len(text)
    border = 0
    for i in range(1, len(text)):
        while border > 0 and text[i] != text[border]:
            border = lps[border - 1]
        if text[i] == text[border]:
            border += 1
        lps[i] = border
    if lps[-1] > len(best):
        best = text[:lps[-1]]
print(len(best))
print(best)
