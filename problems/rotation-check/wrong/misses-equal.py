# Wrong: leaves out the shift by zero.
first, second = input(), input()
print("YES" if len(first) == len(second) and second in first[1:] + first[:-1] else "NO")
