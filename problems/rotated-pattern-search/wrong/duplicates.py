# Wrong: reports a window once for each rotation that fits it.
text, pattern = input(), input()
rotations = [pattern[i:] + pattern[:i] for i in range(len(pattern))]
positions = [i for i in range(len(text)) for rotation in rotations if text.startswith(rotation, i)]
print(len(positions))
print(*positions)
