"""Graphs arrive whole, and vertices come back as the caller's own."""

import dataclasses
import itertools
import random

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import lomaxc

SQUARE = [("k", "a", 3), ("k", "b", 5), ("a", "c", 1), ("b", "c", 2), ("a", "b", 1)]


@dataclasses.dataclass(frozen=True)
class Twin:
    number: int

    def __str__(self):
        return "twin"


AWKWARD = [
    *(1, "1", "'1'", (1, 1), "(1, 1)", 2.5, "2.5", (), frozenset([7]), b"1", np.int64(8), Twin(1), Twin(2), Twin(3)),
    *(
        "Smith, J.",
        'say "hi"',
        '"',
        "two\nlines",
        "cr\r\nlf",
        "a\tb",
        "back\\",
        '\\"',
        "&amp;",
        "&#10;",
        "{}",
        "]",
        "#x",
    ),
    *("", " ", "-", "--key", "NA", "None", "nul\0", "\x85x", "x\x96y", "\ud800", "\ufffd", "\ufeffz", "東京", "🙂"),
    *(" padded", "nbsp\xa0", "a\u2028b", "Zo\u00eb", "Zoe\u0308", "007", "3.0", "<b>", "at", "standard input:2"),
]


def defined_load(graph, key, capacity="none"):
    """Compute the load from its definition."""
    whole = nx.Graph()
    whole.add_nodes_from(graph)
    whole.add_edges_from((u, v, {"capacity": c}) for u, v, c in graph.edges(data=capacity, default=1))
    rest = whole.subgraph(set(whole) - {key})
    pairs = itertools.combinations(rest, 2)
    return sum(nx.maximum_flow_value(whole, *pair) - nx.maximum_flow_value(rest, *pair) for pair in pairs)


def square(kind=nx.Graph, attribute="weight"):
    return kind([(u, v, {attribute: weight}) for u, v, weight in SQUARE])


@pytest.mark.parametrize("seed", range(3))
def test_solve_finds_the_optimum_of_the_definition(seed):
    draw = random.Random(seed)
    graph = nx.relabel_nodes(nx.gnm_random_graph(7, 12, seed=seed), dict(enumerate(AWKWARD)))
    nx.set_edge_attributes(graph, {edge: draw.randint(1, 4) for edge in graph.edges}, "weight")
    loads = {v: defined_load(graph.subgraph(set(graph) - {v}), "1", "weight") for v in graph if v != "1"}
    loads[None] = defined_load(graph, "1", "weight")
    result = lomaxc.solve(graph, key="1", budget=1, capacities=True)
    assert (result.status, result.key, result.initial_load) == ("optimal", "1", loads[None])
    assert result.load == max(loads.values()) == loads[next(iter(result.removed), None)]


@pytest.mark.filterwarnings("ignore:.*differ only")
def test_every_awkward_vertex_goes_in_and_comes_back():
    star = nx.star_graph(["hub", *AWKWARD])
    removed = lomaxc.load(star, key="hub", remove=AWKWARD).removed
    assert [id(vertex) for vertex in removed] == [id(vertex) for vertex in AWKWARD]
    everyone = lomaxc.Constraint(f"at least {len(AWKWARD)} of {{}}", AWKWARD)
    assert lomaxc.solve(star, key="hub", budget="all", constraint=everyone).removed == AWKWARD
    assert {result.key for result in lomaxc.keys(star, keys=AWKWARD, budget=0)} == set(AWKWARD)
    assert list(lomaxc.emit(star, "m.lp", key="hub", budget=1, formulation="sets").columns) == AWKWARD
    for vertex in AWKWARD:
        assert lomaxc.load([(vertex, "x"), (vertex, "y")], key=vertex).key is vertex


@pytest.mark.parametrize(
    ("graph", "options"),
    [
        (square(), {}),
        (square(nx.DiGraph), {}),
        (square(nx.MultiGraph).edges, {}),
        (square().edges(data=True), {}),
        (square(attribute="link speed"), {"capacity_attribute": "link speed"}),
        (square(attribute="source"), {"capacity_attribute": "source"}),
        (square(attribute=2030), {"capacity_attribute": 2030}),
        (iter(SQUARE), {}),
        ([(u, v, np.float32(weight)) for u, v, weight in SQUARE], {}),
        (pd.DataFrame(SQUARE, columns=["Source", "Target", "weight"]), {}),
        (pd.DataFrame(SQUARE, columns=["from", "to", "mw"]).convert_dtypes(), {"capacity_attribute": "mw"}),
        (pd.DataFrame(SQUARE).assign(capacity=9), {"columns": (0, 1, 2)}),
    ],
)
def test_each_form_of_a_graph_has_the_same_load(graph, options):
    assert lomaxc.load(graph, key="k", capacities=True, **options).load == defined_load(square(), "k", "weight")


def test_weights_count_only_when_asked_for():
    result = lomaxc.load(square(), key="k")
    assert result.load == defined_load(square(), "k")
    assert "--capacities" in result.notes[0]


def test_numpy_integers_are_vertices_and_options():
    edges = np.array(nx.cycle_graph(6).edges)
    result = lomaxc.solve(edges, key=np.int64(0), budget=np.int64(1), require=np.array([3]), capacities=np.False_)
    assert (result.key, result.removed, result.load) == (0, [3], 4)


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("merge", ["sum", "max"])
def test_arcs_and_parallel_edges_get_what_a_file_gets(kind, merge):
    graph = square(kind)
    graph.add_weighted_edges_from([("a", "k", 4), ("c", "c", 1)])
    nx.write_graphml(graph, "g.graphml")
    ours, files = (lomaxc.load(source, key="k", capacities=True, merge=merge) for source in (graph, "g.graphml"))
    assert ours.load == files.load != defined_load(square(), "k", "weight")
    assert [note.split(": ", 1)[1] for note in ours.notes] == [note.split(": ", 1)[1] for note in files.notes]


def test_isolated_vertices_stay_and_labels_do_not_rename():
    graph = square()
    graph.add_node("alone", label="k", name="a", id=3, shape=[1, {"x": "]"}])
    result = lomaxc.solve(graph, key="alone", budget=1)
    assert (result.key, result.load, result.graph.vertices) == ("alone", 0, 5)


def test_vertex_attributes_are_costs_weights_and_protection(grid):
    def solve(**options):
        return lomaxc.solve(grid, key=(1, 1), budget=1, **options)

    [best] = solve().removed
    grid.nodes[best].update(price=np.int32(2), safe=True)
    assert solve().removed == [best]
    assert best not in solve(cost_attribute="price").removed + solve(protect_attribute="safe").removed
    path = nx.path_graph(3)
    nx.set_node_attributes(path, {0: 3, 2: 5.0}, "people")
    assert lomaxc.load(path, key=1, weight_attribute="people").load == 15


@pytest.mark.parametrize("missing", [np.nan, None, pd.NA])
def test_missing_values_in_a_table(missing):
    table = pd.DataFrame([(1, 2, missing), (2, 3, 4), (3, missing, 1)], columns=["source", "target", "weight"])
    with pytest.raises(lomaxc.InputError, match="row 2 of the table lacks an end"):
        lomaxc.load(table, key=2)
    with pytest.raises(lomaxc.InputError, match="is a missing value"):
        lomaxc.load(table.to_numpy(), key=2)
    result = lomaxc.load(table[:2], key=2, capacities=True)
    assert result.load == 1
    assert result.notes[0].startswith("edge `1` -- `2")


@pytest.mark.parametrize(
    ("graph", "options", "message"),
    [
        (pd.DataFrame(SQUARE, columns=["id", "a", "b"]), {}, r"give columns=.*\['id', 'a', 'b'\]"),
        (pd.DataFrame(SQUARE), {"columns": (0, 5)}, "give columns="),
        (SQUARE, {"columns": (0, 1)}, "is for a table"),
        (SQUARE, {"name_attribute": "label"}, "is for a file"),
        ({"ka": ["b"]}, {}, "not dict"),
        (7, {}, "not int"),
        (["ka", "kb"], {}, "an edge is .* not 'ka'"),
        ([("k", "a", 1, 2)], {}, "an edge is"),
        ([], {}, "^the graph"),
        ("absent.csv", {}, "absent.csv"),
        ([(1, 2)], {"key": "1"}, "no vertex `'1'`"),
        ([("k", (1, 1))], {"protect": (9, 9)}, r"no vertex `\(9, 9\)`"),
        ([("k", (1, 1), 1.5)], {"capacities": True}, r"^edge `k` -- `\(1, 1\)`: the capacity `1.5`"),
        ([("k", 'a"', np.inf)], {"capacities": True}, '^edge `k` -- `a"`: .*`inf`'),
        ([("k", "a", 1), ("a", "k", 2)], {"capacities": True}, "1 on the edge `k` -- `a`.*--merge"),
    ],
)
def test_bad_input_is_named_in_the_callers_terms(graph, options, message):
    with pytest.raises(lomaxc.InputError, match=message):
        lomaxc.load(graph, **{"key": "k", **options})
