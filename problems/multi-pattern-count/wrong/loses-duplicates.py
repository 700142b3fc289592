# Answers only one copy of a repeated pattern.
text = input()
patterns = [input() for _ in range(int(input()))]
children = [{}]
ends = []
for pattern in patterns:
    node = 0
    for letter in pattern:
        node = children[node].setdefault(letter, len(children))
        if node == len(children):
            children.append({})
    ends.append(node)
failure = [0] * len(children)


def step(node, letter):
    while node and letter not in children[node]:
        node = failure[node]
    return children[node].get(letter, 0)


order = list(children[0].values())
for node in order:
    for letter, child in children[node].items():
        failure[child] = step(failure[node], letter)
        order.append(child)
visits = [0] * len(children)
state = 0
for letter in text:
    state = step(state, letter)
    visits[state] += 1
for node in reversed(order):
    visits[failure[node]] += visits[node]
for node in ends:
    print(visits[node])
    visits[node] = 0
