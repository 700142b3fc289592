# Deletes the rightmost occurrence.
text = input()
pattern = input()
while pattern in text:
    before, _, after = text.rpartition(pattern)
    text = before + after
print(len(text))
print(text)
