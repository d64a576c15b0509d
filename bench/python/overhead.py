"""Measures what the Python package adds to the program's time. `make bench-python` runs it."""

import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import networkx as nx

import lomaxc

PROGRAM = Path(sys.executable).with_name("lomaxc")
ROUNDS = 15


def clocks() -> tuple[float, float]:
    """Return the processor time of this process and its children, and the wall time."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime, time.perf_counter()


def compare(title: str, command: list[str | Path], function: Callable[[], object]) -> None:
    """Time the two in turn, and print their medians."""
    samples: list[list[list[float]]] = [[], []]
    sides: list[Callable[[], object]] = [partial(subprocess.run, command, check=True, capture_output=True), function]
    for _ in range(ROUNDS):
        for side, work in enumerate(sides):
            before = clocks()
            work()
            samples[side].append([1000 * (now - then) for now, then in zip(clocks(), before, strict=True)])
    cells = []
    for clock in (0, 1):
        alone, wrapped = (statistics.median(sample[clock] for sample in side) for side in samples)
        cells.append(f"{alone:5.0f} {wrapped:5.0f} {wrapped / alone:5.2f}")
    print(f"{title:44}", *cells, sep="   ")


def main(folder: Path) -> None:
    print(f"{'ms without and with the package, and ratio':44}   {'processor':>17}   {'wall':>17}")
    file = folder / "graph.edges"
    start = [sys.executable, "-I", "-c"]
    compare("start Python, and import", [*start, ""], partial(subprocess.run, [*start, "import lomaxc"], check=True))

    small = nx.karate_club_graph()
    nx.write_edgelist(small, file, data=False)
    command: list[str | Path] = [PROGRAM, "solve", file, "--key=0", "--budget=2"]
    compare("solve, 78 edges, networkx", command, partial(lomaxc.solve, small, key=0, budget=2))

    large = nx.gnm_random_graph(10_000, 100_000, seed=1)
    nx.write_edgelist(large, file, data=False)
    command = [PROGRAM, "load", file, "--key=0"]
    forms: dict[str, Any] = {"networkx": large, "pandas": nx.to_pandas_edgelist(large), "a list": list(large.edges)}
    for form, graph in forms.items():
        compare(f"load, 100,000 edges, {form}", command, partial(lomaxc.load, graph, key=0))

    nx.set_edge_attributes(large, {(u, v): 1 + (u + v) % 9 for u, v in large.edges}, "weight")
    nx.write_weighted_edgelist(large, file)
    compare("the same with unused weights, networkx", command, partial(lomaxc.load, large, key=0))
    with_capacities = partial(lomaxc.load, large, key=0, capacities=True)
    compare("the same with capacities, networkx", [*command, "--capacities"], with_capacities)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
