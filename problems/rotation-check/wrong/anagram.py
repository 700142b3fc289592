# Wrong: compares only how often each letter occurs.
first, second = input(), input()
print("YES" if sorted(first) == sorted(second) else "NO")
