# Wrong: strips spaces along with the line end.
first, second = input().strip(), input().strip()
print("YES" if len(first) == len(second) and second in first + first else "NO")
