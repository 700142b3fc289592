"""Reads pat and txt, calls the submitted method, and prints how many positions it returned and then the positions."""
import builtins
import importlib
import sys
import typing


def main() -> None:
    # Interview sites let a solution write List[int] without importing it.
    for name in typing.__all__:
        setattr(builtins, name, getattr(typing, name))
    submission = importlib.import_module("submission")

    pat = sys.stdin.readline().rstrip("\r\n")
    txt = sys.stdin.readline().rstrip("\r\n")
    positions = submission.Solution().search(pat, txt)
    if positions is None:
        sys.exit("Solution.search returned None: it must return a list, which may be empty")
    positions = list(positions)
    print(len(positions))
    print(" ".join(map(str, positions)))


if __name__ == "__main__":
    main()
