# Starts at position 0, so every prefix is its own border.
text = input()
lps = [0] * len(text)
border = 0
for i in range(len(text)):
    while border > 0 and text[i] != text[border]:
        border = lps[border - 1]
    if text[i] == text[border]:
        border += 1
    lps[i] = border
print(*lps)
