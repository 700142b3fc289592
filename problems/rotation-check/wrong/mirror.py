# Wrong: also accepts a rotation of the mirror image.
first, second = input(), input()
print("YES" if len(first) == len(second) and (second in first * 2 or second[::-1] in first * 2) else "NO")
