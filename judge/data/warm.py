"""Hosts the warden in an interpreter that has already started, so that each run of a search costs only a fork.

Call it as `python3 -S warm.py WARDEN_LIBRARY ARGS`, with the warden's own arguments. This process is not confined, so
it reads nothing of the program. The warden confines each fork before it calls run_and_exit. See sandbox/sandbox.hpp.
"""
import atexit
import ctypes
import gc
import itertools
import os
import sys

import launch

# Contest programs often import these, and some of them take longer to import than a whole run does.
COMMON_MODULES = ("bisect", "collections", "copy", "decimal", "fractions", "functools", "heapq", "math", "operator",
                  "random", "re", "string", "typing")
LAUNCHER = os.path.join(os.path.dirname(sys.argv[0]), "launch.py")
Words = ctypes.POINTER(ctypes.c_char_p)
Fork = ctypes.CFUNCTYPE(ctypes.c_int)
Run = ctypes.CFUNCTYPE(None, Words, Words)


class Interpreter(ctypes.Structure):
    _fields_ = [("fork", Fork), ("run_and_exit", Run)]


def fork() -> int:
    try:
        return os.fork()
    except OSError:
        return -1


def words(array: "ctypes._Pointer[ctypes.c_char_p]") -> "list[bytes]":
    return list(itertools.takewhile(bool, map(array.__getitem__, itertools.count())))


def exit_status(argv: "list[str]") -> int:
    """Runs the program, and reports its ending as the interpreter would."""
    try:
        launch.run(argv)
    except SystemExit as ending:
        if ending.code is None or isinstance(ending.code, int):
            return (ending.code or 0) % 256
        print(ending.code, file=sys.stderr)
        return 1
    except BaseException as error:
        sys.excepthook(type(error), error, error.__traceback__ and error.__traceback__.tb_next)
        return 1
    return 0


def finish() -> None:
    """Does those parts of the interpreter's shutdown that can print. The rest would take longer than the run."""
    if "threading" in sys.modules:
        sys.modules["threading"]._shutdown()
    atexit._run_exitfuncs()
    for stream in (sys.stdout, sys.stderr, sys.__stdout__):
        if stream is not None and not getattr(stream, "closed", False):
            stream.flush()
    vars(sys.modules["__main__"]).clear()  # this closes the files that the program left open


def run_and_exit(argv: "ctypes._Pointer[ctypes.c_char_p]", env: "ctypes._Pointer[ctypes.c_char_p]") -> None:
    status = 1
    try:
        for name, _, value in (entry.partition(b"=") for entry in words(env)):
            os.environb[name] = value
        command = [os.fsdecode(word) for word in words(argv)]
        command = command[command.index(LAUNCHER) + 1:]
        # A module of the program's own hides a standard one of the same name.
        for file in os.listdir(os.path.dirname(command[0])):
            sys.modules.pop(file.partition(".")[0], None)
        ending = exit_status(command)
        finish()
        status = ending
    finally:
        os._exit(status)


def main() -> None:
    for name in COMMON_MODULES:
        __import__(name)
    launch.prepare()
    # The collector would otherwise write to every object, and each fork would copy the pages that hold them.
    if hasattr(gc, "freeze"):
        gc.freeze()
    arguments = (ctypes.c_char_p * len(sys.argv))(*map(os.fsencode, sys.argv[1:]))
    ctypes.CDLL(sys.argv[1]).run_warden(arguments, ctypes.byref(Interpreter(Fork(fork), Run(run_and_exit))))


main()
