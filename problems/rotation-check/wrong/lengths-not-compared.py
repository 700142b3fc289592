# Wrong: never compares the lengths.
first, second = input(), input()
print("YES" if second in first + first else "NO")
