# Wrong: leaves out the last shift.
first, second = input(), input()
print("YES" if len(first) == len(second) and second in first + first[:-2] else "NO")
