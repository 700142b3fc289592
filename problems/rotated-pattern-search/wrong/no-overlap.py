# Wrong: jumps over each window that it reports.
text, pattern = input(), input()
m = len(pattern)
positions = []
for i in range(len(text) - m + 1):
    if (not positions or i >= positions[-1] + m) and text[i:i + m] in pattern * 2:
        positions.append(i)
print(len(positions))
print(*positions)
