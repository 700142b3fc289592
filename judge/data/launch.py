"""Runs a Python file as `python3 FILE ARGS` would, but starts sooner and lets it recurse until memory runs out.

Call it as `python3 -S launch.py FILE ARGS`. Setting up site-packages can take longer than the rest of the interpreter's
start, so that is put off until an import needs it.
"""
import builtins
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from importlib.machinery import ModuleSpec
    from types import TracebackType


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


def allow_deep_calls() -> None:
    """The work is in a file of its own, so that other versions do not compile it at every start."""
    if sys.implementation.name != "cpython" or sys.version_info[:2] not in ((3, 12), (3, 13)):
        return
    try:
        with open(__file__.rpartition("/")[0] + "/deep_calls.py", "rb") as source:
            exec(source.read(), {})
    except (ImportError, OSError):  # a build without ctypes keeps its limit
        return


def report_without_launcher(kind: "type[BaseException]", error: BaseException, trace: "TracebackType | None") -> None:
    while trace is not None and trace.tb_frame.f_globals is globals():
        trace = trace.tb_next
    sys.__excepthook__(kind, error.with_traceback(trace), trace)


def prepare() -> None:
    sys.meta_path.append(SitePackages())
    sys.excepthook = report_without_launcher
    sys.setrecursionlimit(10**9)
    allow_deep_calls()
    vars(builtins).update(exit=sys.exit, quit=sys.exit, help=lambda *topic: __import__("pydoc").help(*topic))


def run(argv: "list[str]") -> None:
    sys.argv[:] = argv
    file = argv[0]
    sys.path[0] = file.rpartition("/")[0]
    program = type(sys)("__main__")
    vars(program).update(__file__=file, __builtins__=builtins)
    sys.modules["__launcher__"] = sys.modules["__main__"]
    sys.modules["__main__"] = program
    with open(file, "rb") as source:
        code = compile(source.read(), file, "exec")
    exec(code, vars(program))


if __name__ == "__main__":
    prepare()
    run(sys.argv[1:])
