"""Gives each of the caller's vertices a name by which lomaxc knows it."""

import functools
import os
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ._edges import by_attribute, listed_edges, networkx_edges, table_edges
from ._gml import describe_line, is_readable, write_gml
from ._program import InputError
from .results import Vertex


class Graph:
    """A path, or a graph in memory as its GML and a name for each of its vertices."""

    def __init__(self, source: Any, columns: Sequence[Any] | None = None) -> None:
        self.path = os.fspath(source) if isinstance(source, str | os.PathLike) else None
        self.names: dict[Vertex, str] = {}
        self.vertices: dict[str, Vertex] = {}
        self.gml = ""
        if self.path is not None:
            return
        is_networkx, is_table = hasattr(source, "is_multigraph"), hasattr(source, "iloc")
        if columns is not None and not is_table:
            raise InputError("columns= is for a table or a file")
        if is_networkx:
            edges, nodes = networkx_edges(source), list(source)
        else:
            edges = table_edges(source, columns) if is_table else listed_edges(source)
            ends = edges.sources * 2
            ends[::2], ends[1::2] = edges.sources, edges.targets
            nodes = list(dict.fromkeys(ends))
        # Strings come last, so that beside the number 1 it is the string that gets quotes.
        for vertex in sorted(nodes, key=lambda vertex: isinstance(vertex, str)):
            if is_missing(vertex):
                raise InputError(f"{vertex!r} is a missing value, not a vertex; drop or fill in its edges")
            name = self.names[vertex] = self.name(vertex)
            self.vertices[name] = vertex
        attributes = by_attribute(list(source.nodes.values())) if is_networkx else {}
        self.gml = write_gml({v: self.names[v] for v in nodes}, attributes, edges, is_networkx and source.is_directed())

    def name(self, vertex: Vertex) -> str:
        """Return a vertex's text, or its repr where that would be changed in reading or is another's name."""
        if vertex in self.names:
            return self.names[vertex]
        if self.path is not None:
            return str(vertex)
        name = unicodedata.normalize("NFC", str(vertex))
        if name in self.vertices or not is_readable(name):
            name = ascii(str(vertex))
        while name in self.vertices:
            name += f" #{len(self.vertices) + 1}"
        return name

    def several(self, value: Any, spell: Callable[[str], str] = str) -> list[str]:
        """Name some vertices and edges, or one vertex. A tuple is one unless it is made of the graph's vertices."""
        is_one = isinstance(value, str) or not isinstance(value, Iterable)
        if isinstance(value, tuple | frozenset) and self.path is None:
            is_one = value in self.names or not all(vertex in self.names for vertex in value)
        members = [value] if is_one else value
        return [" -- ".join(spell(self.name(end)) for end in self.ends(member)) for member in members]

    def ends(self, member: Any) -> Sequence[Vertex]:
        """Return a vertex alone, or the ends of an edge, which is a pair that is no vertex itself."""
        if not isinstance(member, tuple) or len(member) != 2 or member in self.names:
            return [member]
        is_edge = all(end in self.names if self.path is None else isinstance(end, str) for end in member)
        return member if is_edge else [member]

    def reword(self, message: str) -> str:
        """Name the vertex or the edge where a message names a line of the GML."""
        if not self.gml or not message.startswith("standard input"):
            return message
        place = functools.partial(describe_line, self.gml)
        message = re.sub(r"^standard input(?::(\d+))?", lambda at: place(at[1]) if at[1] else "the graph", message)
        return re.sub(r"`[^`]*`|on line (\d+)", lambda at: f"on the {place(at[1])}" if at[1] else at[0], message)


def is_missing(vertex: Vertex) -> bool:
    """NaN and NaT differ from themselves, and pandas's NA is not even sure."""
    return vertex is None or type(vertex).__name__ == "NAType" or vertex != vertex
