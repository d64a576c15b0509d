"""The JSON of each command, as frozen dataclasses. docs/commands.md says what the fields mean."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

# A field of this type, or a list of them, comes back as the caller's own objects.
Vertex: TypeAlias = Hashable
Status: TypeAlias = Literal["optimal", "feasible", "infeasible", "unknown"]
Stop: TypeAlias = Literal["completed", "time_limit", "interrupted"]


@dataclass(frozen=True, kw_only=True)
class Remarks:
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class GraphSize:
    vertices: int
    edges: int


@dataclass(frozen=True)
class Alternative:
    removed: list[Vertex]
    load: int


@dataclass(frozen=True)
class ShardCount:
    finished: int
    total: int


@dataclass(frozen=True, kw_only=True)
class Result(Remarks):
    """A set, checked on the graph. There is none if the status is infeasible or unknown."""

    status: Status
    stop: Stop
    stop_reason: str
    key: Vertex
    budget: int
    removed: list[Vertex]
    load: int
    initial_load: int | None  # None for a key that a stopped ranking left out
    effect: int
    bound: int | None
    method: str
    solver: str | None
    solver_objective: float | None
    seconds: float
    graph: GraphSize
    alternatives: list[Alternative] = field(default_factory=list)
    alternatives_proven: bool | None = None
    clash: list[str] = field(default_factory=list)
    model_load: float | None = None
    lp_bound: float | None = None
    root_gap: float | None = None
    shards: ShardCount | None = None
    searched: float | None = None
    formulation: str | None = None
    sets_evaluated: int | None = None
    solver_seconds: float | None = None
    iterations: int | None = None
    cuts: int | None = None
    nodes: int | None = None
    proof: str | None = None
    left_out: bool = False


@dataclass(frozen=True, kw_only=True)
class Removal(Remarks):
    key: Vertex
    removed: list[Vertex]
    load: int
    initial_load: int
    effect: int
    stop: Stop | None = None


@dataclass(frozen=True)
class FurtherRemoval:
    vertex: Vertex
    load: int
    effect: int


@dataclass(frozen=True, kw_only=True)
class Load(Removal):
    each: list[FurtherRemoval] = field(default_factory=list)
    missing: list[Vertex] = field(default_factory=list)


@dataclass(frozen=True)
class Member:
    vertex: Vertex
    loss: int
    effect_alone: int


@dataclass(frozen=True)
class Sender:
    vertex: Vertex
    load: int
    initial_load: int


@dataclass(frozen=True)
class Group:
    vertices: list[Vertex]
    load: int


@dataclass(frozen=True)
class Bottleneck:
    vertices: list[Vertex]
    ties: list[tuple[Vertex, Vertex]]
    load: int


@dataclass(frozen=True, kw_only=True)
class Explanation(Removal):
    """Why a set works. A notebook shows its picture, which is `svg`."""

    members: list[Member]
    senders: list[Sender]
    groups: list[Group]
    initial_groups: int
    load_between_groups: int
    cut_off: list[Vertex]
    bottleneck: Bottleneck | None
    status: Status | None = None
    budget: int | None = None
    bound: int | None = None
    svg: str | None = field(default=None, repr=False)

    def _repr_svg_(self) -> str | None:
        return self.svg


@dataclass(frozen=True)
class ModelSize:
    rows: int
    columns: int
    nonzeros: int


@dataclass(frozen=True)
class Span:
    least: float
    most: float


@dataclass(frozen=True)
class Range:
    matrix: Span
    objective: Span
    bounds: Span


@dataclass(frozen=True)
class Start:
    file: str
    solver: str
    removed: list[Vertex]
    load: int
    usage: str


@dataclass(frozen=True, kw_only=True)
class Emitted(Remarks):
    """The files of a model. `columns` names the binary column of each vertex that has one, as `editing` describes."""

    format: str
    method: str
    formulation: str
    sets_evaluated: int
    files: list[str]
    map: str
    model: ModelSize
    range: Range
    objective_scale: float
    editable: bool
    editing: str
    subproblem: ModelSize | None = None
    start: Start | None = None
    columns: dict[Vertex, str] = field(default_factory=dict, repr=False)
    vertices: dict[str, Vertex] = field(default_factory=dict, repr=False)  # by their names in the map
