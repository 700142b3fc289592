# Deletes all occurrences at once, round after round, though a new one may come before an old one.
text = input()
pattern = input()
while pattern in text:
    text = text.replace(pattern, "")
print(len(text))
print(text)
