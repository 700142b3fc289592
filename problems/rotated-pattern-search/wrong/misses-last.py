# Wrong: leaves out the last window.
text, pattern = input(), input()
m = len(pattern)
positions = [i for i in range(len(text) - m) if text[i:i + m] in pattern * 2]
print(len(positions))
print(*positions)
