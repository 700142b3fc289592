# Wrong: lets a match run on past the end of the pattern.
def match_lengths(text, pattern):
    word = pattern + text
    lps = [0] * len(word)
    reach = [0] * (len(word) + 1)
    border = 0
    for i in range(1, len(word)):
        while border > 0 and word[i] != word[border]:
            border = lps[border - 1]
        if word[i] == word[border]:
            border += 1
        lps[i] = reach[i + 1 - border] = border
    cover = 0
    for start in range(1, len(word)):
        if reach[start] > 0:
            cover = start
        elif cover + reach[cover] > start:
            reach[start] = min(reach[start - cover], cover + reach[cover] - start)
    return reach[len(pattern):]


text, pattern = input(), input()
after = match_lengths(text, pattern)
before = match_lengths(text[::-1], pattern[::-1])[::-1]
positions = sorted({start for cut in range(len(text) + 1)
                    for start in range(cut - before[cut], cut + after[cut] - len(pattern) + 1)})
print(len(positions))
print(*positions)
