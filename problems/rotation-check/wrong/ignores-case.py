# Wrong: ignores letter case.
first, second = input().lower(), input().lower()
print("YES" if len(first) == len(second) and second in first + first else "NO")
