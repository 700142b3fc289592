# Prints the table that starts with -1 and is one place to the right.
text = input()
lps = [0] * len(text)
border = 0
for i in range(1, len(text)):
    while border > 0 and text[i] != text[border]:
        border = lps[border - 1]
    if text[i] == text[border]:
        border += 1
    lps[i] = border
print(-1, *lps[:-1])
