# Wrong: compares only how often each letter occurs.
text, pattern = input(), input()
m = len(pattern)
positions = [i for i in range(len(text) - m + 1) if sorted(text[i:i + m]) == sorted(pattern)]
print(len(positions))
print(*positions)
