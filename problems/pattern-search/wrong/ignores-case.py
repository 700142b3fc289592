# Wrong: ignores letter case.
text, pattern = input().lower(), input().lower()
positions = [i for i in range(len(text) + 1) if text.startswith(pattern, i)]
print(len(positions))
print(*positions)
