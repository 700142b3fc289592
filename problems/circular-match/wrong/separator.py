# Wrong: joins the two strings with `#`, which they may hold.
ring, pattern = input(), input()
n, m = len(ring), len(pattern)
joined = pattern + "#" + (ring * (m // n + 2))[:n + m - 1]
lps = [0] * len(joined)
for i in range(1, len(joined)):
    border = lps[i - 1]
    while border > 0 and joined[i] != joined[border]:
        border = lps[border - 1]
    lps[i] = border + (joined[i] == joined[border])
positions = [i for i in range(n) if lps[i + 2 * m] == m]
print(len(positions))
print(*positions)
