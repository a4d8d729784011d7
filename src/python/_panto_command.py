"""Starts the `panto` command. It stands outside the package, whose import would slow each start."""

import os
import signal
import sys


def main() -> None:
    # Python ignores it, and the command would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    command = os.path.join(os.path.dirname(__file__), "panto", "panto-command")
    os.execv(command, ["panto", *sys.argv[1:]])
