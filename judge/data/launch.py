"""Runs a Python file as `python3 FILE ARGS` would, but starts sooner and lets it recurse until memory runs out.

Call it as `python3 -S launch.py FILE ARGS`. Setting up site-packages can take longer than the rest of the interpreter's
start, so that is put off until an import needs it.
"""
import builtins
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from importlib.machinery import ModuleSpec
    from types import TracebackType
    from typing import Any


class SitePackages:
    """The last finder: it is asked only for a module that the standard library lacks."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> "ModuleSpec | None":
        # The standard library itself tries to import these, for the sake of other systems.
        if path is not None or name.startswith("_") or name in ("org", "nt", "msvcrt", "winreg"):
            return None
        sys.meta_path.remove(self)
        import importlib.util
        import site
        site.main()
        return importlib.util.find_spec(name)


class DeepCalls:
    """Lets Python 3.12 and 3.13 recurse through C, as every call of an lru_cache function does.

    They allow each thread a few thousand such calls, whatever its stack, and have no setting for it. The count is a
    field of the thread's state. It is found as the one that Py_LeaveRecursiveCall raises, so no layout is assumed.
    """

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


def allow_deep_calls() -> None:
    if sys.implementation.name != "cpython" or sys.version_info[:2] not in ((3, 12), (3, 13)):
        return
    try:
        calls = DeepCalls()
    except (ImportError, OSError):  # a build without ctypes keeps its limit
        return
    calls.allow()
    calls.allow_in_threads("start_new_thread")
    calls.allow_in_threads("start_joinable_thread")


def report_without_launcher(kind: "type[BaseException]", error: BaseException, trace: "TracebackType | None") -> None:
    while trace is not None and trace.tb_frame.f_globals is globals():
        trace = trace.tb_next
    sys.__excepthook__(kind, error.with_traceback(trace), trace)


def main() -> None:
    del sys.argv[0]
    file = sys.argv[0]
    sys.path[0] = file.rpartition("/")[0]
    sys.meta_path.append(SitePackages())
    sys.excepthook = report_without_launcher
    sys.setrecursionlimit(10**9)
    allow_deep_calls()
    vars(builtins).update(exit=sys.exit, quit=sys.exit, help=lambda *topic: __import__("pydoc").help(*topic))

    program = type(sys)("__main__")
    vars(program).update(__file__=file, __builtins__=builtins)
    sys.modules["__launcher__"] = sys.modules["__main__"]
    sys.modules["__main__"] = program
    with open(file, "rb") as source:
        code = compile(source.read(), file, "exec")
    exec(code, vars(program))


main()
