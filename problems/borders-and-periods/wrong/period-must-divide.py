# Accepts only periods that divide the length.
text = input()
lps = [0] * len(text)
border = 0
for i in range(1, len(text)):
    while border > 0 and text[i] != text[border]:
        border = lps[border - 1]
    if text[i] == text[border]:
        border += 1
    lps[i] = border
borders = []
while border > 0:
    borders.append(border)
    border = lps[border - 1]
period = len(text) - lps[-1]
if len(text) % period != 0:
    period = len(text)
print(len(borders))
print(*reversed(borders))
print(period, len(text) // period if len(text) % period == 0 else 1)
