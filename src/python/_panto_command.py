"""Starts the `panto` command. It stands outside the package, whose import would slow each start."""

import os
import signal
import sys


def main() -> None:
    # Python ignores it, and the command would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    folder = __file__.rpartition("/")[0] + "/panto"  # Importing pathlib would take longer.
    # Where no /proc is mounted, the loader cannot otherwise find the libraries beside the command.
    environment = {**os.environ, "LD_ORIGIN_PATH": folder}
    os.execve(f"{folder}/panto-command", ["panto", *sys.argv[1:]], environment)
