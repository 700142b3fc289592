# Wrong: trusts a rolling hash modulo 2^64.
class Solution:
    def search(self, pat, txt):
        base, modulus = 1000003, 2**64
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
