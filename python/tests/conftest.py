import os
import sys
from pathlib import Path

import networkx as nx
import pytest


@pytest.fixture(autouse=True)
def bare_machine(monkeypatch, tmp_path):
    """Leave a test an empty folder, and neither Go nor a solver's program nor lomaxc on PATH."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(tmp_path))
    for variable in list(os.environ):
        if variable.startswith("LOMAXC_") or variable == "PYTHONPATH":
            monkeypatch.delenv(variable)


@pytest.fixture
def repository():
    return Path(__file__).parents[2]


@pytest.fixture
def program():
    return Path(sys.executable).with_name("lomaxc")


@pytest.fixture
def grid():
    return nx.grid_2d_graph(3, 4)
