"""The quadratic search that is quickest in Python: every comparison is one call of memcmp."""
text, pattern = input(), input()
print(sum(text.startswith(pattern, start) for start in range(len(text) - len(pattern) + 1)))
