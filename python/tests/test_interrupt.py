"""Ctrl-C gives the best set so far, and leaves no process or file."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")

SCRIPT = """
import signal, warnings, lomaxc
signal.signal(signal.SIGINT, signal.default_int_handler)
warnings.simplefilter("ignore")
edges = [((x, y), to) for x in range({size}) for y in range({size}) for to in ((x + 1, y), (x, y + 1))]
result = lomaxc.{call}
print(result.stop, result.status, result.key, result.load >= result.initial_load)
"""


def descendants(pid):
    tasks = Path(f"/proc/{pid}/task").glob("*/children")
    children = [int(child) for task in tasks for child in task.read_text().split()]
    return children + [further for child in children for further in descendants(child)]


def is_busy(pid):
    """Tell whether a process has used 0.3 s, by when it is past reading and starting."""
    user_ticks = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11]
    return int(user_ticks) > 0.3 * os.sysconf("SC_CLK_TCK")


def interrupt(script, send, depth, folder):
    """Signal a script once its descendant at that depth is at work, and return the ended process and its output."""
    environment = {**os.environ, "TMPDIR": str(folder)}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen([sys.executable, "-c", script], env=environment, start_new_session=True, **pipes) as process:
        started = []
        while process.poll() is None and not started:
            time.sleep(0.02)
            try:
                found = descendants(process.pid)
                started = found if len(found) >= depth and is_busy(found[depth - 1]) else []
            except (FileNotFoundError, ProcessLookupError):  # a short-lived one has ended
                continue
        assert started, process.communicate()[0]
        send(process.pid, signal.SIGINT)
        output = process.communicate(timeout=60)[0]
    assert not [pid for pid in started if Path(f"/proc/{pid}").exists()]
    assert not list(folder.iterdir())
    return process, output


@pytest.mark.parametrize("send", [os.killpg, os.kill], ids=["terminal", "python alone"])
@pytest.mark.parametrize(
    ("size", "options", "depth"),
    [(12, "budget=12", 1), (5, "budget=5, solver='highs', formulation='tight'", 2)],
    ids=["search", "solver"],
)
def test_ctrl_c_gives_the_best_set(send, size, options, depth, tmp_path):
    script = SCRIPT.format(size=size, call=f"solve(edges, key=(2, 2), time_limit=100, {options})")
    process, output = interrupt(script, send, depth, tmp_path)
    assert (process.returncode, output) == (0, "interrupted feasible (2, 2) True\n")


def test_ctrl_c_without_a_result_is_raised(tmp_path):
    script = SCRIPT.format(size=12, call="emit(edges, 'm.lp.gz', key=(2, 2), budget=2)")
    process, output = interrupt(script, os.killpg, 1, tmp_path)
    assert (process.returncode, output.splitlines()[-1]) == (-signal.SIGINT, "KeyboardInterrupt")
