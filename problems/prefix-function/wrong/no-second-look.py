# After falling back, does not compare the character again.
text = input()
lps = [0] * len(text)
border = 0
for i in range(1, len(text)):
    if text[i] == text[border]:
        border += 1
    elif border > 0:
        border = lps[border - 1]
    lps[i] = border
print(*lps)
