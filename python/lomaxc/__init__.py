"""Finds the vertices whose removal sends the most flow through a key vertex (LOMAX).

Each function runs the command of its name. `graph` is a networkx graph, a pandas table of edges, an iterable of edges
or a path. Keywords are the flags that `lomaxc help COMMAND` lists, with _ for -.
"""

import dataclasses
import json
import os
import tempfile
from pathlib import Path
from typing import Any

from ._call import Constraint, call, read_graph
from ._graph import Graph
from ._program import Error, InputError, LomaxcWarning
from .results import Emitted, Explanation, Load, Result

__all__ = [
    "Constraint",
    "Emitted",
    "Error",
    "Explanation",
    "InputError",
    "Load",
    "LomaxcWarning",
    "Result",
    "decode",
    "emit",
    "explain",
    "keys",
    "load",
    "solve",
    "sweep",
]


def solve(graph: Any, **options: Any) -> Result:
    """Find the best set of vertices to remove, as in solve(graph, key=0, budget=2)."""
    return call(Result, "solve", read_graph(graph, options), options)


def sweep(graph: Any, **options: Any) -> list[Result]:
    """Find the best set at each budget from 0 up."""
    return call(list[Result], "sweep", read_graph(graph, options), options)


def keys(graph: Any, **options: Any) -> list[Result]:
    """Rank the vertices, or those in `keys`, by what removals can do for each as the key."""
    if options.get("keys") is None:
        options["keys"] = options.pop("key", None)
    return call(list[Result], "keys", read_graph(graph, options), options)


def load(graph: Any, **options: Any) -> Load:
    """Compute the key's load, without the vertices in `remove`."""
    return call(Load, "load", read_graph(graph, options), options)


def explain(graph: Any, **options: Any) -> Explanation:
    """Say why the best set works, or the one in `remove`, and picture it."""
    with tempfile.TemporaryDirectory(prefix="lomaxc-") as folder:
        picture = options["draw"] = Path(options.get("draw") or Path(folder, "answer.svg"))
        explanation = call(Explanation, "explain", read_graph(graph, options), options)
        has_svg = picture.suffix.lower() == ".svg" and picture.exists()
        return dataclasses.replace(explanation, svg=picture.read_text("utf-8") if has_svg else None)


def emit(graph: Any, out: str | os.PathLike[str], **options: Any) -> Emitted:
    """Write the model to `out`, which ends in .lp, .mps or .mod, and its name map beside it."""
    source = read_graph(graph, options)
    emitted = call(Emitted, "emit", source, {**options, "out": out})
    name_map = json.loads(Path(emitted.map).read_bytes())
    names = [vertex["name"] for vertex in name_map["vertices"]]
    vertices = {name: source.vertices.get(name, name) for name in names}
    members = [*vertices.values(), *((vertices[names[u]], vertices[names[v]]) for u, v, _ in name_map["edges"])]
    columns = {members[choice["vertex"]]: choice["name"] for choice in name_map["choices"] if "name" in choice}
    return dataclasses.replace(emitted, columns=columns, vertices=vertices)


def decode(model: Emitted | str | os.PathLike[str], solution: str | os.PathLike[str], **options: Any) -> Result:
    """Check a solver's solution file. Give what emit returned, or the path of the map for vertices as strings."""
    graph = Graph(model.map if isinstance(model, Emitted) else model)
    if isinstance(model, Emitted):
        graph.vertices = model.vertices
    return call(Result, "decode", graph, options, str(graph.path), os.fspath(solution))
