# Wrong: joins the two strings with `#`, which they may hold.
first, second = input(), input()
joined = second + "#" + first + first
lps = [0] * len(joined)
for i in range(1, len(joined)):
    border = lps[i - 1]
    while border > 0 and joined[i] != joined[border]:
        border = lps[border - 1]
    lps[i] = border + (joined[i] == joined[border])
print("YES" if len(first) == len(second) and len(second) in lps[2 * len(second):] else "NO")
