# Subtracts the strings that end in the pattern as if it could not overlap itself.
MODULUS = 1_000_000_007
length = int(input())
letters = "abcdefghijklmnopqrstuvwxyz"[:int(input())]
pattern = input()
clean = [1]
for size in range(1, length + 1):
    ending = clean[size - len(pattern)] if size >= len(pattern) else 0
    clean.append((clean[-1] * len(letters) - ending) % MODULUS)
print(clean[-1])
