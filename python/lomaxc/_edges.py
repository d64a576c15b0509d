"""Reads each form of a graph into columns, which Python can work through far faster than edge by edge."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ._program import InputError
from .results import Vertex

Attributes = dict[Any, list[Any]]  # a value, or None, for each vertex or edge


class Edges(NamedTuple):
    sources: list[Vertex]
    targets: list[Vertex]
    attributes: Attributes


def by_attribute(records: Sequence[Mapping[Any, Any]]) -> Attributes:
    names = sorted(set[Any]().union(*filter(None, records)), key=str)
    return {name: [record.get(name) for record in records] for name in names}


def networkx_edges(graph: Any) -> Edges:
    if graph.is_multigraph():
        return listed_edges(graph.edges)
    sources, targets, records, done = [], [], [], set()
    is_undirected = not graph.is_directed()
    for source, neighbours in graph.adjacency():
        for target in neighbours:
            if target not in done:
                sources.append(source)
                targets.append(target)
                records.append(neighbours[target])
        if is_undirected:
            done.add(source)
    return Edges(sources, targets, by_attribute(records))


def listed_edges(edges: Any) -> Edges:
    if isinstance(edges, Mapping) and hasattr(edges, "data"):
        edges = edges.data()  # networkx's view, which would otherwise give a multigraph's keys for weights
    if isinstance(edges, Mapping) or not isinstance(edges, Iterable):
        raise InputError(f"give a networkx graph, a pandas table, edges or a path, not {type(edges).__name__}")
    sources, targets, records = [], [], []
    no_attributes: dict[Any, Any] = {}
    for edge in edges:
        match edge.tolist() if hasattr(edge, "tolist") else edge:
            case (source, target):
                records.append(no_attributes)
            case (source, target, third):
                records.append(third if hasattr(third, "keys") else {"weight": third})
            case _:
                raise InputError(f"an edge is (u, v), (u, v, weight) or (u, v, attributes), not {edge!r}")
        sources.append(source)
        targets.append(target)
    return Edges(sources, targets, by_attribute(records))


def table_edges(table: Any, columns: Sequence[Any] | None) -> Edges:
    header = list(table.columns)
    if columns is None:
        usual = {str(column).lower(): column for column in header}
        pairs = [[usual[u], usual[v]] for u, v in (("source", "target"), ("from", "to")) if u in usual and v in usual]
        columns = pairs[0] if len(pairs) == 1 else header if len(header) == 2 else []
    if isinstance(columns, str) or len(columns) not in (2, 3) or any(header.count(name) != 1 for name in columns):
        raise InputError(f"give columns=(from, to) or columns=(from, to, weight) from the table's {header}")
    ends = table[list(columns[:2])]
    if len(incomplete := ends.index[ends.isna().any(axis=1)]):
        raise InputError(f"row {incomplete[0]} of the table lacks an end; drop or fill in such rows")
    others = {"weight": columns[2]} if len(columns) == 3 else {name: name for name in header if name not in columns}
    attributes = {name: table[column].tolist() for name, column in others.items()}
    return Edges(table[columns[0]].tolist(), table[columns[1]].tolist(), attributes)
