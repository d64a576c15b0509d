"""Each command, with its options, results, warnings and failures."""

import dataclasses
import re
import stat
import warnings
from pathlib import Path
from xml.etree import ElementTree

import highspy
import networkx as nx
import pytest

import lomaxc

KEY = (1, 1)


def test_a_path_is_a_model_or_a_graph_file(repository):
    result = lomaxc.solve(repository / "examples/courier.lomax", time_limit=60, seed=None)
    assert (result.status, result.load, result.removed, result.graph.edges) == ("optimal", 76, ["Ivo", "Jun"], 28)
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.load = 77
    Path("-g.csv").write_text('"a, b",c\n1,2\n2,3\n3,4\n')
    assert lomaxc.load("-g.csv", columns=["a, b", "c"], key=2, remove=(4,)).load == 1


def test_options_take_one_vertex_or_several(grid):
    def solve(**options):
        return lomaxc.solve(grid, key=KEY, budget=2, **options)

    best = solve()
    assert not set(solve(protect=tuple(best.removed)).removed) & set(best.removed)
    assert solve(require=(2, 3)).removed == solve(require={(2, 3)}).removed != best.removed
    assert solve(start_from=best.removed, method="anneal").load == best.load
    assert solve(constraint=['"(0, 0)" = 1', lomaxc.Constraint("{} - {} <= 0", (0, 0), (2, 0))]).removed == [
        (0, 0),
        (2, 0),
    ]
    with pytest.raises(lomaxc.InputError, match="for each"):
        lomaxc.Constraint("{} <= 0", (0, 0), (2, 0))


def test_lists_of_results_hold_the_callers_vertices(grid):
    best = lomaxc.solve(grid, key=KEY, budget=2, top=3)
    assert [lomaxc.load(grid, key=KEY, remove=plan.removed).load for plan in best.alternatives] == [
        plan.load for plan in best.alternatives
    ]
    sweep = lomaxc.sweep(grid, key=KEY, budget=2)
    assert [(result.budget, result.load) for result in sweep[::2]] == [(0, best.initial_load), (2, best.load)]
    assert [result.key for result in lomaxc.keys(grid, key=[(0, 0), KEY], budget=2)] == [KEY, (0, 0)]
    assert {each.vertex for each in lomaxc.load(grid, key=KEY, each=True).each} == set(grid) - {KEY}


def test_an_explanation_has_a_picture(grid):
    explanation = lomaxc.explain(grid, key=KEY, budget=2)
    assert {member.vertex for member in explanation.members} == set(explanation.removed) < set(grid)
    assert "(1, 1)" in "".join(ElementTree.fromstring(explanation._repr_svg_()).itertext())
    assert not list(Path().iterdir())
    as_it_is = lomaxc.explain(grid, key=KEY, remove=[], draw="g.svg")
    assert (as_it_is.removed, as_it_is.svg) == ([], Path("g.svg").read_text("utf-8"))


def test_a_bottleneck_has_the_callers_edges():
    graph = nx.barbell_graph(5, 0)
    graph.add_edges_from([("k", 0), ("k", 1), ("k", 8), ("k", 9)])
    assert [sorted(tie) for tie in lomaxc.explain(graph, key="k", remove=[]).bottleneck.ties] == [[4, 5]]


def test_no_allowed_set_is_a_result(grid):
    options = {"key": KEY, "budget": 1, "require": [(0, 0), (0, 1)]}
    result = lomaxc.solve(grid, **options)
    assert (result.status, result.removed) == ("infeasible", [])
    assert "(0, 1)" in " ".join(result.clash)
    assert lomaxc.sweep(grid, **options)[-1].status == "infeasible"
    with pytest.raises(lomaxc.Error, match="no allowed set") as failure:
        lomaxc.explain(grid, **options)
    assert failure.value.result.clash == result.clash


def test_a_warning_points_at_the_caller():
    edges = [("Ann", "k"), ("k", "ann")]
    with pytest.warns(lomaxc.LomaxcWarning, match="^the graph: `Ann` and `ann`") as caught:
        result = lomaxc.load(edges, key="k")
    assert [(str(warning.message), warning.filename) for warning in caught] == [(result.warnings[0], __file__)]
    with warnings.catch_warnings(), pytest.raises(lomaxc.LomaxcWarning):
        warnings.simplefilter("error")
        lomaxc.load(edges, key="k")


@pytest.mark.parametrize(
    ("options", "message"),
    [({"budgte": 1}, "--budget"), ({"budget": -1}, "whole number"), ({}, "no budget"), ({"slurm": True}, "command")],
)
def test_a_bad_option_is_a_value_error(grid, options, message):
    with pytest.raises(ValueError, match=message):
        lomaxc.solve(grid, key=KEY, **options)


def test_a_solver_is_found_in_this_python(grid, capsys):
    options = {"key": KEY, "budget": 1, "formulation": "sets"}
    result = lomaxc.solve(grid, solver="highs", solver_option={"mip_detect_symmetry": False}, verbose=True, **options)
    assert (result.status, result.load) == ("optimal", lomaxc.solve(grid, key=KEY, budget=1).load)
    assert "HiGHS" in capsys.readouterr().err
    with pytest.raises(lomaxc.Error, match=r"(?i)cbc") as failure:
        lomaxc.solve(grid, solver="cbc", **options)
    assert not isinstance(failure.value, lomaxc.InputError)


def test_a_failed_run_keeps_its_best_set(grid):
    with pytest.raises(lomaxc.Error) as failure:
        lomaxc.solve(grid, key=KEY, budget=1, solver_command="/bin/sh -c false {model} {solution}")
    assert failure.value.result.key == KEY


@pytest.mark.parametrize("file", ["m.lp", "m.mps"])
def test_a_column_stands_for_its_vertex(file):
    graph = [("k", 1), ("k", "1"), ("k", (1, 1)), (1, "1"), ("1", (1, 1))]
    model = lomaxc.emit(graph, Path(file), key="k", budget=1, write_start="start.sol", start_from=[(1, 1)])
    assert model.start.removed == [(1, 1)]
    Path("plain").touch()
    assert stat.S_IMODE(Path(file).stat().st_mode) == stat.S_IMODE(Path("plain").stat().st_mode)
    for vertex, column in model.columns.items():
        highs = highspy.Highs()
        highs.readModel(model.files[0])
        highs.changeColBounds(highs.getColByName(column)[1], 1, 1)
        highs.run()
        highs.writeSolution("m.sol", 0)
        assert lomaxc.decode(model, "m.sol", edited=True).removed == [vertex]
    assert lomaxc.decode(model.map, "m.sol", edited=True).removed == ["(1, 1)"]


def test_the_manual_does_what_it_shows(repository, capsys):
    blocks = re.findall(r"(?ms)^```(\w*)\n(.*?)^```$", (repository / "docs/python.md").read_text("utf-8"))
    scope = {}
    for kind, text in blocks:
        if kind == "python":
            exec(text, scope)
        elif kind == "text":
            assert capsys.readouterr().out == text
    by_gurobi = lomaxc.decode(scope["model"], "grid.sol", edited=True)
    assert (by_gurobi.solver, by_gurobi.removed) == ("gurobi", [(0, 2), (2, 0)])


def test_edges_go_in_and_come_back_as_pairs(grid):
    def solve(**options):
        return lomaxc.solve(grid, key=KEY, budget=2, removable="edges", **options)

    best = solve()
    first, other = best.removed_edges[0], ((2, 3), (2, 2))
    assert best.removed == []
    assert lomaxc.load(nx.restricted_view(grid, [], best.removed_edges).copy(), key=KEY).load == best.load
    assert lomaxc.load(grid, key=KEY, remove=best.removed_edges).load == best.load
    assert first not in solve(protect=[first[::-1]]).removed_edges
    assert other[::-1] in solve(require=[other]).removed_edges
    assert first not in solve(constraint=lomaxc.Constraint("{} <= 0", [first])).removed_edges
    assert first in lomaxc.emit(grid, "m.lp", key=KEY, budget=2, removable="edges").columns
    nx.set_edge_attributes(grid, 2, "price")
    assert len(solve(edge_cost_attribute="price").removed_edges) == 1


def test_a_target_and_noise(grid):
    plan = lomaxc.explain(grid, key=KEY, target="1.2x", removable="both", noise="10%", trials=3)
    assert plan.order[-1].load == plan.load >= plan.target >= 1.2 * plan.initial_load
    assert plan.share.after > plan.share.before
    assert [run.trial for run in plan.robustness.runs] == [1, 2, 3]
    assert all(best.vertex in grid or set(best.edge) <= set(grid) for best in plan.robustness.in_best)
