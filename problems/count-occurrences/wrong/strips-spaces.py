# Wrong: strips spaces along with the line end.
text, pattern = input().strip(), input().strip()
positions = [i for i in range(len(text) + 1) if text.startswith(pattern, i)]
print(len(positions))
