# The table falls back once where it must loop.
text = input()
lps = [0] * len(text)
border = 0
for i in range(1, len(text)):
    if border > 0 and text[i] != text[border]:
        border = lps[border - 1]
    if text[i] == text[border]:
        border += 1
    lps[i] = border
print(*lps)
