# Wrong: also accepts a rotation of the mirror image.
text, pattern = input(), input()
m = len(pattern)
positions = [i for i in range(len(text) - m + 1) if text[i:i + m] in pattern * 2 or text[i:i + m] in pattern[::-1] * 2]
print(len(positions))
print(*positions)
