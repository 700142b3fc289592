"""What fork_server.cpp is for C++, for the Python program that the first argument names."""
import os
import signal
import sys
from pathlib import Path


def main() -> None:
    path = Path(sys.argv[1])
    sys.path.insert(0, str(path.parent))
    code = compile(path.read_bytes(), path, "exec")
    socket = int(os.environ["SWEEP_FD"])
    signal.signal(signal.SIGALRM, signal.default_int_handler)
    stdin = os.dup(0)
    while os.read(socket, 1):
        os.dup2(stdin, 0)  # the program may have closed it
        signal.alarm(5)
        with open(0, closefd=False) as sys.stdin, open(1, "w", closefd=False) as sys.stdout:
            try:
                exec(code, {"__name__": "__main__"})
                failed = False
            except SystemExit as end:
                failed = bool(end.code)
            except (Exception, KeyboardInterrupt):
                failed = True
        signal.alarm(0)
        os.write(socket, bytes([failed]))


if __name__ == "__main__":
    main()
