"""Turns keywords into flags, and JSON into results."""

import dataclasses
import functools
import json
from collections.abc import Iterator, Mapping
from types import UnionType
from typing import Any, TypeVar, cast, get_args, get_origin

from ._gml import GML_FLAGS
from ._graph import Graph
from ._program import Error, InputError, run
from .results import Result, Vertex

T = TypeVar("T")

VERTEX_LISTS = {"keys", "protect", "unprotect", "require", "remove", "start_from"}
EXIT_BAD_INPUT, EXIT_NO_SET, EXIT_INTERRUPTED = 2, 3, 130


class Constraint:
    """A side constraint with a vertex, or a list of them, for each {}: Constraint("at most 1 of {}", [u, v])."""

    def __init__(self, text: str, *vertices: Any) -> None:
        if text.count("{}") != len(vertices):
            raise InputError(f"{text!r} needs a vertex or a list for each {{}}, and has {len(vertices)}")
        self.text, self.vertices = text, vertices

    def _spell(self, graph: Graph) -> str:
        quote = functools.partial(json.dumps, ensure_ascii=False)
        lists = [", ".join(graph.several(vertices, quote)) for vertices in self.vertices]
        return self.text.format(*lists)


def flag_values(option: str, value: Any, graph: Graph) -> Iterator[str]:
    if option == "key":
        yield graph.name(value)
    elif option in VERTEX_LISTS or (option == "columns" and not isinstance(value, str)):
        yield from ['"' + name.replace('"', '""') + '"' for name in graph.several(value)] or [""]
    elif isinstance(value, Mapping):
        yield from (f"{name}={text}" for name, setting in value.items() for text in flag_values("", setting, graph))
    elif isinstance(value, list | tuple):
        yield from (text for item in value for text in flag_values("", item, graph))
    elif isinstance(value, Constraint):
        yield value._spell(graph)
    else:
        yield str(value).lower() if isinstance(value, bool) else str(value)


def read_graph(source: Any, options: dict[str, Any]) -> Graph:
    """Convert a graph, and take out of the options what that has used."""
    graph = Graph(source, options.get("columns"))
    if graph.path is None:
        options.pop("columns", None)
        if options.get("name_attribute") is not None:
            raise InputError("name_attribute= is for a file; relabel the vertices of a graph in memory")
    return graph


def call(kind: type[T], command: str, graph: Graph, options: Mapping[str, Any], *files: str) -> T:
    """Run a command on the files, or else on the graph, and return its JSON as that kind of result."""
    if options.get("slurm") or options.get("help") or options.get("out") == "-":
        raise InputError('slurm=, help= and out="-" give no result; use the command lomaxc for them')
    arguments = [command, "--json"]
    for option, value in options.items():
        if value is not None:
            arguments += [f"--{option.replace('_', '-')}={text}" for text in flag_values(option, value, graph)]
    arguments += [*GML_FLAGS, "-"] if graph.gml else ["--", *(files or [str(graph.path)])]
    done = run(arguments, graph.gml, graph.reword, verbose=bool(options.get("verbose")))
    stopped = done.interrupted or done.code == EXIT_INTERRUPTED
    if stopped and b'"stop": "interrupted"' not in done.output:
        raise KeyboardInterrupt
    # explain has nothing to explain without a set, and prints the result of solve.
    if done.code in (0, EXIT_INTERRUPTED) or (done.code == EXIT_NO_SET and command != "explain"):
        return cast(T, convert(kind, json.loads(done.output), graph))
    error = (InputError if done.code == EXIT_BAD_INPUT else Error)(done.error or f"lomaxc ended with code {done.code}")
    if b'"stop_reason": ' in done.output and done.output.startswith(b"{"):
        error.result = convert(Result, json.loads(done.output), graph)
    raise error


def convert(kind: Any, value: Any, graph: Graph) -> Any:
    if value is None:
        return [] if get_origin(kind) is list else None
    if kind is Vertex:
        return graph.vertices.get(value, value)
    if kind is str:
        return graph.reword(value)
    if isinstance(kind, UnionType):
        return convert(get_args(kind)[0], value, graph)
    if isinstance(value, list):
        return get_origin(kind)(convert(get_args(kind)[0], item, graph) for item in value)
    if isinstance(value, dict):
        kinds = {field.name: field.type for field in dataclasses.fields(kind)}
        return kind(**{name: convert(kinds[name], item, graph) for name, item in value.items()})
    return value
