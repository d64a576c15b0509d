"""Runs the lomaxc program of the wheel."""

import functools
import os
import re
import signal
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from .results import Result


class Error(Exception):
    """A run failed, with lomaxc's message. `result` is what it had found, if anything."""

    result: Result | None = None


class InputError(Error, ValueError):
    """The graph or an option is at fault."""


class LomaxcWarning(UserWarning):
    """One of lomaxc's warnings."""


@dataclass
class Run:
    code: int = 0
    output: bytes = b""
    error: str = ""
    interrupted: bool = False


@functools.cache
def program() -> Path:
    """Find the program that was installed with this package, whether or not it is on PATH."""
    name = "lomaxc.exe" if os.name == "nt" else "lomaxc"
    # From the folder of pip's --target up to the prefix above lib/python3.x/site-packages.
    for prefix in (*Path(__file__).parents[1:5], Path(sys.prefix)):
        for scripts in ("bin", "Scripts"):
            if (path := prefix / scripts / name).is_file():
                return path
    raise Error(f"the program {name} is missing; install the package again")


def run(arguments: list[str], text: str, reword: Callable[[str], str], *, verbose: bool) -> Run:
    """Give the text on standard input, and pass on warnings as they arise."""
    environment = {"LOMAXC_PYTHON": sys.executable, **os.environ}  # for a solver that is a package
    with tempfile.TemporaryDirectory(prefix="lomaxc-") as folder:
        # A pipe would not do: lomaxc makes its files as private as its input.
        source, output = Path(folder, "graph"), Path(folder, "output")
        source.write_bytes(text.encode())
        with source.open("rb") as stdin, output.open("wb") as stdout:
            process = subprocess.Popen(
                [program(), *arguments], stdin=stdin, stdout=stdout, stderr=subprocess.PIPE, env=environment
            )
        with process:
            try:
                done = follow(process, reword, verbose)
            except BaseException:
                process.terminate()
                process.communicate()
                raise
        done.code, done.output = process.returncode, output.read_bytes()
    return done


def follow(process: "subprocess.Popen[bytes]", reword: Callable[[str], str], verbose: bool) -> Run:
    done = Run()
    while process.returncode is None:
        try:
            for raw in process.stderr or ():
                line = raw.decode(errors="replace")
                if done.error or re.match("lomaxc:|panic:|fatal error:", line):
                    done.error += line
                elif line.startswith("warning: "):
                    warnings.warn(reword(line.removeprefix("warning: ").strip()), LomaxcWarning, stacklevel=5)
                elif verbose:
                    sys.stderr.write(line)
            process.wait()
        except KeyboardInterrupt:
            # A terminal has told lomaxc too, which takes two signals in quick succession for one.
            done.interrupted = True
            if os.name != "nt":
                process.send_signal(signal.SIGINT)
    done.error = reword(done.error.removeprefix("lomaxc:").strip())
    return done
