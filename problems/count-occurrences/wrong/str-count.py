# Wrong: calls `str.count`, which skips overlaps.
text, pattern = input(), input()
print(text.count(pattern))
