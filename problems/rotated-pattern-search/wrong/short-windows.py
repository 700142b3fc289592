# Wrong: accepts the windows that the end of the text cuts short.
text, pattern = input(), input()
m = len(pattern)
positions = [i for i in range(len(text)) if text[i:i + m] in pattern * 2]
print(len(positions))
print(*positions)
