"""Lets Python 3.12 and 3.13 recurse through C, as every call of an lru_cache function does.

They allow each thread a few thousand such calls, whatever its stack, and have no setting for it. The count is a
field of the thread's state. It is found as the one that Py_LeaveRecursiveCall raises, so no layout is assumed.
"""
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


class DeepCalls:
    def __init__(self) -> None:
        ctypes = __import__("_ctypes")  # the module ctypes takes several times as long to load
        word = type("word", (ctypes._SimpleCData,), {"_type_": "i"})
        address = type("address", (ctypes._SimpleCData,), {"_type_": "P"})
        function = type("function", (ctypes.CFuncPtr,),
                        {"_flags_": ctypes.FUNCFLAG_CDECL | ctypes.FUNCFLAG_PYTHONAPI, "_restype_": address})
        python = ctypes.dlopen(None)
        self.state = function(ctypes.dlsym(python, "PyThreadState_Get"))
        self.leave = function(ctypes.dlsym(python, "Py_LeaveRecursiveCall"))
        self.words: "Any" = type("words", (ctypes.Array,), {"_type_": word, "_length_": 20})

    def allow(self) -> None:
        words = self.words.from_address(self.state())
        before = words[:]
        self.leave()
        after = words[:]
        raised = [place for place in range(len(before)) if after[place] == before[place] + 1]
        if len(raised) == 1:
            words[raised[0]] = 10**9

    def allow_in_threads(self, starter: str) -> None:
        threads = sys.modules["_thread"]
        start = getattr(threads, starter, None)

        def start_deep(function: "Callable[..., object]", *args: object, **options: object) -> object:
            def run(*own_args: object, **own_options: object) -> object:
                self.allow()
                return function(*own_args, **own_options)
            return start and start(run, *args, **options)

        if start:
            setattr(threads, starter, start_deep)


calls = DeepCalls()
calls.allow()
calls.allow_in_threads("start_new_thread")
calls.allow_in_threads("start_joinable_thread")
