# Wrong: looks for the shorter line in the longer, whichever comes first.
text, pattern = input(), input()
if len(pattern) > len(text):
    text, pattern = pattern, text
positions = [i for i in range(len(text) + 1) if text.startswith(pattern, i)]
print(len(positions))
