"""Writes a graph as GML, in which lomaxc has nothing to guess and which it reads as fast as an edge list."""

import html
import re
from collections.abc import Iterable
from typing import Any

from ._edges import Attributes, Edges
from .results import Vertex

GML_FLAGS = ["--input-format=gml", "--encoding=utf-8"]
CONTROLS = re.compile(r"[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff]")
ESCAPED = re.compile(r'[&"\\\0-\x1f\x7f-\x9f\ud800-\udfff]')


def write_gml(names: dict[Vertex, str], attributes: Attributes, edges: Edges, is_directed: bool) -> str:
    ids = {vertex: quoted(name) for vertex, name in names.items()}
    source, target = ({v: key + text for v, text in ids.items()}.__getitem__ for key in ("edge[source ", " target "))
    nodes = entries(len(ids), [["node[id " + text for text in ids.values()]], attributes)
    links = entries(len(edges.sources), [map(source, edges.sources), map(target, edges.targets)], edges.attributes)
    return f"graph[directed {is_directed:d}\n{nodes}{links}]"


def describe_line(gml: str, line: str) -> str:
    """Name the vertex or the edge on the line of that number."""
    entry = gml.split("\n", int(line))[int(line) - 1]
    kind, ends = ("edge", 2) if entry.startswith("edge") else ("vertex", 1)
    return f"{kind} " + " -- ".join(f"`{html.unescape(end)}`" for end in entry.split('"')[1::2][:ends])


def is_readable(name: str) -> bool:
    """Tell whether a name would be read back as it is."""
    if name.isalnum():
        return True
    ends = name[:1] + name[-1:]
    return ends != "" and ends.isprintable() and " " not in ends and not CONTROLS.search(name)


def quoted(text: str) -> str:
    if text.isalnum():
        return f'"{text}"'
    return '"' + ESCAPED.sub(lambda found: f"&#{ord(found[0])};", text) + '"'


def entries(count: int, columns: list[Iterable[str]], attributes: Attributes) -> str:
    """Write a line for each vertex or edge. It has every attribute, as lomaxc decides which count."""
    columns = columns + [members(name, values) for name, values in attributes.items()]
    width = len(columns) + 1
    parts = ["]\n"] * (count * width)
    for place, column in enumerate(columns):
        parts[place::width] = column
    return "".join(parts)


def members(attribute: Any, values: list[Any]) -> list[str]:
    # lomaxc matches attributes whatever their punctuation, so _ can take away a word's meaning to GML.
    key = re.sub(r"\W", "_", str(attribute))
    key = f" _{key} " if re.fullmatch(r"(?i)id|label|name|source|target|\d.*|", key) else f" {key} "
    if set(map(type, values)) <= {int, float}:
        texts = {number: f"{key}{number}" for number in set(values)}
        return [texts[number] for number in values]
    # No long text, such as a geometry, can be a number or a yes or no.
    return ["" if value is None else key + quoted(str(value)[:100]) for value in values]
