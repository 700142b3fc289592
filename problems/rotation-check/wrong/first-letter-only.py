# Wrong: tries only the first shift at which the second string's first letter stands.
first, second = input(), input()
shift = first.find(second[:1])
print("YES" if first[shift:] + first[:shift] == second else "NO")
