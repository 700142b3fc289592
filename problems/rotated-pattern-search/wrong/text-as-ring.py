# Wrong: closes the text into a ring as well.
text, pattern = input(), input()
m = len(pattern)
positions = [i for i in range(len(text)) if len(text) >= m and (text * 2)[i:i + m] in pattern * 2]
print(len(positions))
print(*positions)
