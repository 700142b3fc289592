# Wrong: ignores letter case.
pattern, text = input().lower(), input().lower()
print(sum(text.startswith(pattern, i) for i in range(len(text))))
