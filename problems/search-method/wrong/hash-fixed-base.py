# Wrong: trusts a rolling hash with base 31 modulo 10^9 + 9.
class Solution:
    def search(self, pat, txt):
        base, modulus = 31, 10**9 + 9
        power = pow(base, len(pat), modulus)
        wanted = window = 0
        for letter in pat:
            wanted = (wanted * base + ord(letter)) % modulus
        positions = []
        for i, letter in enumerate(txt):
            dropped = ord(txt[i - len(pat)]) if i >= len(pat) else 0
            window = (window * base + ord(letter) - dropped * power) % modulus
            if i + 1 >= len(pat) and window == wanted:
                positions.append(i + 2 - len(pat))
        return positions
