"""The JSON of each command, as frozen dataclasses. docs/commands.md says what the fields mean."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

# A field of this type, or a list of them, comes back as the caller's own objects.
Vertex: TypeAlias = Hashable
Edge: TypeAlias = tuple[Vertex, Vertex]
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
    removed_edges: list[Edge] = field(default_factory=list)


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
    cost: int
    removed_edges: list[Edge] = field(default_factory=list)
    target: int | None = None
    cost_bound: int | None = None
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
    removed_edges: list[Edge] = field(default_factory=list)
    stop: Stop | None = None


@dataclass(frozen=True, kw_only=True)
class VertexOrEdge:
    vertex: Vertex | None = None
    edge: Edge | None = None


@dataclass(frozen=True)
class FurtherRemoval(VertexOrEdge):
    load: int
    effect: int


@dataclass(frozen=True, kw_only=True)
class Load(Removal):
    each: list[FurtherRemoval] = field(default_factory=list)
    missing: list[Vertex] = field(default_factory=list)
    missing_edges: list[Edge] = field(default_factory=list)


@dataclass(frozen=True)
class Member(VertexOrEdge):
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
    ties: list[Edge]
    load: int


@dataclass(frozen=True)
class Share:
    before: float
    after: float


@dataclass(frozen=True)
class Step(VertexOrEdge):
    load: int


@dataclass(frozen=True)
class Spread:
    least: int
    median: float
    mean: float
    most: int


@dataclass(frozen=True)
class Frequency(VertexOrEdge):
    trials: int


@dataclass(frozen=True)
class Trial:
    trial: int
    effect: int
    best_effect: int
    status: Status
    removed: list[Vertex]
    removed_edges: list[Edge] = field(default_factory=list)


@dataclass(frozen=True)
class Robustness:
    noise: float
    rewired: int
    budget: int
    trials: int
    proven: int
    stop: Stop
    effect: Spread
    raises: int
    shortfall: Spread
    best_sets: int
    in_best: list[Frequency]
    runs: list[Trial]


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
    share: Share
    order: list[Step]
    order_proven: bool
    robustness: Robustness | None = None
    target: int | None = None
    cost: int | None = None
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
    removed_edges: list[Edge] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True)
class Emitted(Remarks):
    """The files of a model. `columns` names the binary column of each vertex or edge, as `editing` describes."""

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
    target: int | None = None
    subproblem: ModelSize | None = None
    start: Start | None = None
    columns: dict[Vertex, str] = field(default_factory=dict, repr=False)
    vertices: dict[str, Vertex] = field(default_factory=dict, repr=False)  # by their names in the map
