# The table restarts at 0 after a mismatch.
MODULUS = 1_000_000_007
length = int(input())
letters = "abcdefghijklmnopqrstuvwxyz"[:int(input())]
pattern = input()
lps = [0] * len(pattern)
border = 0
for i in range(1, len(pattern)):
    while border > 0 and pattern[i] != pattern[border]:
        border = 0
    if pattern[i] == pattern[border]:
        border += 1
    lps[i] = border


def step(matched, letter):
    while matched > 0 and letter != pattern[matched]:
        matched = lps[matched - 1]
    return matched + (letter == pattern[matched])


moves = [[step(matched, letter) for letter in letters] for matched in range(len(pattern))]
ways = [1] + [0] * (len(pattern) - 1)
for _ in range(length):
    longer = [0] * (len(pattern) + 1)
    for row, count in zip(moves, ways):
        for target in row:
            longer[target] += count
    ways = [count % MODULUS for count in longer[:-1]]
print(sum(ways) % MODULUS)
