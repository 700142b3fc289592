"""Tries every short input of a problem, shortest first."""
import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from content.kit import Json

NUMBERS = range(13)
MOST_ITEMS = 3


def layouts(fields: list[Json], size: int, counts: dict[str, int]) -> Iterator[str]:
    """Every way to make an input of `size` bytes, with "%s" for each letter."""
    if not fields or size <= 0:
        if not fields and size == 0:
            yield ""
        return
    field, rest = fields[0], fields[1:]
    if field["type"] == "lines":
        yield from layouts([{"type": "line"}] * counts[field["count"]] + rest, size, counts)
    elif field["type"] == "int":
        is_count = any(other.get("count") == field["name"] for other in rest)
        for value in range(MOST_ITEMS + 1) if is_count else NUMBERS:
            for tail in layouts(rest, size - len(str(value)) - 1, {**counts, field["name"]: value}):
                yield f"{value}\n{tail}"
    else:
        for length in range(size):
            for tail in layouts(rest, size - length - 1, counts):
                yield "%s" * length + "\n" + tail


def inputs(fields: list[Json], size: int, alphabet: str) -> Iterator[bytes]:
    """Over "ab" and "abc", inputs that only swap the letters of another are left out. So are lines with a space
    at either end, since a counterexample is padded to be readable."""
    for layout in layouts(fields, size, {}):
        for word in itertools.product(alphabet, repeat=layout.count("%s")):
            if alphabet not in ("ab", "abc") or alphabet.startswith("".join(dict.fromkeys(word))):
                text = layout % word
                if all(line == line.strip(" ") for line in text.split("\n")):
                    yield text.encode()


@dataclass(frozen=True)
class Search:
    smallest: bytes | None
    depth: int  # every input over "ab" of up to this many bytes was tried, unless one failed


def search(fields: list[Json], most_bytes: int, alphabets: dict[str, int], fails: Callable[[bytes], bool]) -> Search:
    """`alphabets` gives the most inputs of one size to try over each."""
    left = dict(alphabets)
    depth = 0
    for size in range(1, most_bytes + 1):
        for alphabet, most in list(left.items()):
            batch = list(itertools.islice(inputs(fields, size, alphabet), most + 1))
            if len(batch) > most:
                del left[alphabet]
            elif (found := next(filter(fails, batch), None)) is not None:
                return Search(found, depth)
        if "ab" not in left:
            break
        depth = size
    return Search(None, depth)
