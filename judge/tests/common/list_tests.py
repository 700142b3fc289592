"""Prints the unittest tests of the current folder, one to a line. With --classes, it prints their classes."""
import sys
import unittest


def tests_in(suite):
    for item in suite:
        yield from tests_in(item) if isinstance(item, unittest.TestSuite) else [item]


loader = unittest.TestLoader()
names = [test.id() for test in tests_in(loader.discover("."))]
if loader.errors or not names:
    sys.exit("\n".join(loader.errors) or "no test was found")
if "--classes" in sys.argv:
    names = dict.fromkeys(name.rpartition(".")[0] for name in names)
print(*names, sep="\n")
