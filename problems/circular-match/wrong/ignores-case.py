# Wrong: ignores letter case.
ring, pattern = input().lower(), input().lower()
laps = ring * (len(pattern) // max(len(ring), 1) + 2)
positions = [i for i in range(len(ring)) if laps.startswith(pattern, i)]
print(len(positions))
print(*positions)
