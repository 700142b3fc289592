# Wrong: joins the two strings with `#`, which they may hold.
text, pattern = input(), input()
n, m = len(text), len(pattern)
joined = pattern + "#" + text
lps = [0] * len(joined)
for i in range(1, len(joined)):
    border = lps[i - 1]
    while border > 0 and joined[i] != joined[border]:
        border = lps[border - 1]
    lps[i] = border + (joined[i] == joined[border])
positions = [i for i in range(n - m + 1) if m == 0 or lps[i + 2 * m] == m]
print(len(positions))
print(*positions)
