"""The wheel is whole, and the package keeps up with the program."""

import dataclasses
import importlib.metadata
import re
import subprocess
import sys

import pytest

from lomaxc import _call, results

# The Go structs that each dataclass is encoded from, as package.Type.
STRUCTS = {
    "Result": ["lomaxc.Result", "main.keyEntry"],
    "Alternative": ["lomaxc.Alternative"],
    "ShardCount": ["lomaxc.ShardCount"],
    "GraphSize": ["core.GraphSize"],
    "Remarks": ["main.remarks"],
    "Load": ["main.loadReport"],
    "FurtherRemoval": ["main.eachReport"],
    "Explanation": ["explain.Explanation", "main.explanation"],
    "Member": ["explain.Member"],
    "Sender": ["explain.Sender"],
    "Group": ["explain.Group"],
    "Bottleneck": ["explain.Bottleneck"],
    "Emitted": ["modelfile.Emitted"],
    "Start": ["modelfile.EmittedStart"],
    "ModelSize": ["ir.Size"],
    "Range": ["ir.Range"],
    "Span": ["ir.Span"],
}


def test_the_dataclasses_have_every_field_of_the_json(repository):
    """The source is read because no run prints all the optional fields."""
    tags = {}
    for file in [*repository.glob("*.go"), *repository.glob("[!.]*/**/*.go")]:
        source = file.read_text("utf-8")
        for name, body in re.findall(r"(?ms)^type (\w+) struct \{$(.*?)^\}", source):
            package = re.search(r"(?m)^package (\w+)", source)[1]
            tags.setdefault(f"{package}.{name}", set()).update(re.findall(r'json:"(\w+)', body))
    for kind, structs in STRUCTS.items():
        fields = {field.name for field in dataclasses.fields(getattr(results, kind))}
        for struct in structs:
            assert tags.get(struct), f"{struct} has moved; correct STRUCTS"
            assert not tags[struct] - fields, f"results.{kind} lacks fields of {struct}"


def test_every_flag_that_takes_vertices_is_converted(program):
    commands = ["solve", "explain", "sweep", "keys", "load", "emit", "decode"]
    helps = "".join(subprocess.check_output([program, "help", command], text=True) for command in commands)
    flags = {flag.replace("-", "_") for flag in re.findall(r"--([a-z-]+) NAMES", helps)}
    assert flags - {"columns", "key"} == _call.VERTEX_LISTS


@pytest.mark.parametrize("name", ["lomaxc", "py.typed", "LICENSE", "THIRD-PARTY-LICENSES"])
def test_the_wheel_holds(name):
    assert name in [file.name for file in importlib.metadata.files("lomaxc")]


def test_no_other_package_is_needed():
    assert not importlib.metadata.requires("lomaxc")
    script = """
import sys
sys.modules.update(networkx=None, pandas=None, numpy=None)
import lomaxc
print(lomaxc.load([(1, 2), (2, 3)], key=2).load)
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "1\n"
