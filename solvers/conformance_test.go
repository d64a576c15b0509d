package solvers

import (
	"context"
	"errors"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lomaxc/lomaxc/ir"
)

// conformance is what every solver must do in every format that it reads. Most cases stand for a
// fault that has been reported against a solver or a modelling tool. Those that need a misbehaving
// program are in standin_test.go, and run over the same pairings.
var conformance = []struct {
	name string
	slow bool
	test func(pairing)
}{
	{name: "the sense survives export", test: func(p pairing) {
		result := p.optimum(smallKnapsack(), Options{}, 23, 0, 1, 1, 0)
		if result.Version == "" || result.Status == "" || result.Seconds <= 0 || result.Format != p.format ||
			result.Duals != nil || len(result.Notes) > 0 {
			p.Errorf("result %+v", result)
		}
	}},
	{name: "a constant keeps its sign", test: func(p pairing) {
		p.optimum(build(maximize, []column{{3, 0, inf, false}, {2, 1, 1, false}}, row{[]float64{1}, ir.AtMost, 2}), Options{}, 8)
	}},
	{name: "no bound is left to a default", test: func(p pairing) {
		p.optimum(build(maximize, []column{{1, 0, inf, true}, {-1, -inf, inf, false}},
			row{[]float64{1}, ir.AtMost, 7.5}, row{[]float64{0, 1}, ir.AtLeast, -3}), Options{}, 10, 7, -3)
	}},
	{name: "a constant in a row is kept", test: func(p pairing) {
		p.optimum(build(minimize, []column{{1, 0, inf, false}, {0, 1, 1, false}},
			row{[]float64{1, -1}, ir.AtLeast, 2}), Options{}, 3, 3, 1)
	}},
	{name: "columns are matched by name", test: matchesByName},
	{name: "a column that nothing mentions has a value", test: func(p pairing) {
		p.optimum(build(maximize, []column{{0, 4, 4, false}, {1, 0, 2, true}}), Options{}, 2, 4, 2)
	}},
	{name: "no digits are lost", test: func(p pairing) {
		p.optimum(build(maximize, []column{{1, 0, inf, true}}, row{[]float64{1}, ir.AtMost, 123456789.5}),
			Options{}, 123456789, 123456789)
		p.optimum(build(maximize, []column{{1, 0, inf, false}}, row{[]float64{3}, ir.AtMost, 1}), Options{}, 1.0/3, 1.0/3)
		result := p.optimum(build(maximize, []column{{1, 0, inf, false}}, row{[]float64{7}, ir.AtMost, 7}), Options{}, 1)
		p.near("the dual", result.Duals[0], 1.0/7)
	}},
	{name: "infeasible is reported", test: func(p pairing) {
		for _, integer := range []bool{false, true} {
			result := p.solve(build(maximize, []column{{1, 0, 9, integer}, {1, 0, 9, integer}},
				row{[]float64{1, 1}, ir.AtMost, 1}, row{[]float64{1, 1}, ir.AtLeast, 3}), Options{}, Infeasible)
			if result.Values != nil || result.Bound != nil || result.Duals != nil {
				p.Errorf("result %+v", result)
			}
		}
		p.solve(build(maximize, []column{{1, 0, 9, true}, {1, 0, 9, true}}, row{[]float64{2, 2}, ir.Equal, 3}), Options{}, Infeasible)
	}},
	{name: "unbounded is not infeasible", test: func(p pairing) {
		result := p.solve(build(maximize, []column{{1, 0, inf, false}, {1, 0, inf, false}},
			row{[]float64{1, -1}, ir.AtMost, 1}), Options{}, Unbounded)
		if result.Values != nil || result.Bound != nil {
			p.Errorf("result %+v", result)
		}
	}},
	{name: "a start never changes the optimum", test: survivesStarts},
	{name: "seeded masters match enumeration", test: matchesEnumeration},
	{name: "duals are slopes of the objective", test: dualsAreSlopes},
	{name: "a gap is not a proof", test: func(p pairing) {
		result := p.solve(hardKnapsack(), Options{Gap: 0.05, AbsoluteGap: 0.99}, GapReached)
		if b := result.Bound; b == nil || *b < result.Objective+1 || *b > 1.0501*result.Objective {
			p.Errorf("objective %v, bound %s", result.Objective, show(b))
		}
	}},
	{name: "an absolute gap below one loses nothing", test: func(p pairing) {
		for items := 8; items <= 12; items++ {
			m := knapsack(3, items)
			p.optimum(m, Options{AbsoluteGap: 0.99, Threads: 1 + items%2, Seed: int64(10 - items)}, enumerate(m))
		}
	}},
	{name: "a written file is solved as it is", test: solvesWrittenFile},
	{name: "a wide row is kept to", test: keepsToAWideRow},
	{name: "options are obeyed or refused", test: obeysOptions},
	{name: "threads and the largest seed are taken", test: func(p pairing) {
		p.optimum(smallKnapsack(), Options{Threads: 2, Seed: math.MaxInt32, ProofOnly: true, Start: map[int]float64{0: 1, 1: 0, 2: 0, 3: 1}}, 23)
	}},
	{name: "a short limit never means infeasible", slow: true, test: func(p pairing) {
		m := knapsack(10, 40)
		for _, limit := range []time.Duration{0, 2, 4, 7, 10, 15, 25} {
			if p.solver.Name == "glpk" && limit > 2 {
				break // it counts whole seconds
			}
			ctx, cancel := context.WithTimeout(p.Context(), limit*time.Millisecond)
			result, err := p.solver.Solve(ctx, m, Options{Format: p.format})
			cancel()
			if err != nil || result.Stop != TimeLimit && result.Stop != Optimal {
				p.Fatalf("with %d ms: %+v, %v", limit, result, err)
			}
		}
	}},
	{name: "a time limit keeps the incumbent", slow: true, test: stopsAtDeadline},
	{name: "a time limit holds in the root LP", slow: true, test: stopsInRootLP},
	{name: "an interrupt keeps the incumbent", slow: true, test: stopsOnInterrupt},
}

func TestConformance(t *testing.T) {
	for _, c := range conformance {
		t.Run(c.name, func(t *testing.T) {
			if c.slow && testing.Short() {
				t.Skip("waits for time limits")
			}
			forEachPairing(t, c.test)
		})
	}
}

// The first column has no cost, and the rows name the columns backwards.
func matchesByName(p pairing) {
	var columns []column
	var rows []row
	var want []float64
	for i := range 12 {
		columns, want = append(columns, column{float64(min(i, 1)), 0, 99, i%2 == 0}), append(want, float64(20+i))
		coefficients := make([]float64, 12)
		coefficients[11-i] = 1
		rows = append(rows, row{coefficients, ir.Equal, float64(31 - i)})
	}
	p.optimum(build(maximize, columns, rows...), Options{}, 286, want...)
}

// The objective is always negative, which is when CBC takes a start for the optimum.
func survivesStarts(p pairing) {
	m := knapsack(3, 12)
	best := enumerate(m) - 20000
	constant := m.AddColumn(ir.Column{Name: m.NewName("one"), Lower: 1, Upper: 1, Cost: -20000})
	poor, tooFull, optimal := map[int]float64{constant: 1}, map[int]float64{constant: 1}, map[int]float64{}
	for item := range 12 {
		poor[item], tooFull[item] = 0, 1
	}
	for item, value := range p.optimum(m, Options{}, best).Values {
		optimal[item] = value
	}
	for name, start := range map[string]map[int]float64{
		"poor": poor, "optimal": optimal, "partial": {0: 1, 1: 0}, "infeasible": tooFull, "out of bounds": {0: -1},
	} {
		var log strings.Builder
		notes := strings.Join(p.optimum(m, Options{Start: start, Log: &log}, best).Notes, "\n")
		isBad := name == "infeasible" || name == "out of bounds"
		if strings.Contains(notes, "the start was dropped") != isBad {
			p.Errorf("%s start: notes %q", name, notes)
		}
		sign := map[string]string{
			"highs": "Assessing feasibility of MIP", "cbc": "MIPStart provided solution", "glpk": "Reading MIP solution",
			"scip": "feasible solution given by solution candidate storage", "gurobi": "Loaded user MIP start", "cplex": "defined initial solution",
		}[p.solver.Name]
		if strings.Contains(log.String(), sign) != (!isBad && p.format != AMPL) {
			p.Errorf("%s start: log\n%s", name, &log)
		}
	}
}

// With a budget of 1 and a start, CBC's default preprocessing aborts.
func matchesEnumeration(p pairing) {
	seeds := 4
	if os.Getenv("LOMAXC_TEST_LONG") != "" {
		seeds = 200
	}
	for seed := range seeds {
		m, best := master(seed)
		opts := Options{AbsoluteGap: 0.99, NoPresolve: seed%2 == 1}
		if seed%4 < 2 {
			opts.Start = map[int]float64{0: 0, 1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0, 7: 1, 8: 0}
		}
		if result := p.solve(m, opts, Optimal); math.Abs(result.Objective-best) > 1e-5 || *result.Bound < best-1e-5 {
			p.Errorf("seed %d: objective %v, bound %v, want %v", seed, result.Objective, *result.Bound, best)
		}
	}
}

func dualsAreSlopes(p pairing) {
	for _, sense := range []bool{maximize, minimize} {
		sign := map[bool]float64{maximize: 1, minimize: -1}[sense]
		m := build(sense, []column{{3 * sign, 0, inf, false}, {-2 * sign, 0, inf, false}, {sign, -inf, inf, false}},
			row{[]float64{2, 1}, ir.AtMost, 10}, row{[]float64{0, 1}, ir.AtLeast, 2},
			row{[]float64{1, 0, -4}, ir.Equal, 8}, row{[]float64{1, 1, 1}, ir.AtMost, 50})
		base := p.optimum(m, Options{}, 7*sign, 4, 2, -1)
		if len(base.Duals) != m.Rows() {
			p.Fatalf("duals %v", base.Duals)
		}
		for r, dual := range base.Duals {
			m.RHS[r] += 0.5
			p.near("the dual of "+m.RowName(r), dual, (p.solve(m, Options{}, Optimal).Objective-base.Objective)/0.5)
			m.RHS[r] -= 0.5
		}
	}
}

// At the usual tolerances, x0 = 0.0000005 would pass for 0 and let x1 be 1. GLPK's cannot be set, so its answer must be refused.
func keepsToAWideRow(p pairing) {
	m := build(maximize, []column{{-2, 0, 1, true}, {1, 0, 1, false}, {1, 1, 1, false}}, row{[]float64{-2e6, 1}, ir.AtMost, 0})
	result, err := p.solver.Solve(p.Context(), m, Options{Format: p.format, NoPresolve: true})
	if p.solver.Name == "glpk" && errors.Is(err, ErrFailed) {
		return
	}
	if err != nil || result.Stop != Optimal || math.Abs(result.Objective-1) > 1e-6 {
		p.Errorf("%+v, %v", result, err)
	}
}

// ownOptions are in each solver's words.
var ownOptions = map[string]struct {
	stops, widens, badValue Option
	stop                    Stop
}{
	"highs":  {Option{"mip_max_nodes", "3"}, Option{"mip_rel_gap", "0.1"}, Option{"threads", "many"}, OtherLimit},
	"cbc":    {Option{"maxNodes", "3"}, Option{"ratioGap", "0.1"}, Option{"cuts", "many"}, OtherLimit},
	"glpk":   {Option{"tmlim", "0"}, Option{"mipgap", "0.1"}, Option{"memlim", "many"}, TimeLimit},
	"scip":   {Option{"limits/totalnodes", "3"}, Option{"limits/gap", "0.1"}, Option{"limits/nodes", "many"}, OtherLimit},
	"gurobi": {Option{"NodeLimit", "3"}, Option{"MIPGap", "0.1"}, Option{"Threads", "many"}, OtherLimit},
	"cplex":  {Option{"mip.limits.nodes", "3"}, Option{"mip.tolerances.mipgap", "0.1"}, Option{"threads", "many"}, OtherLimit},
}

func obeysOptions(p pairing) {
	if p.format != LP {
		p.Skip("one format is enough")
	}
	own := ownOptions[p.solver.Name]
	if stopped := p.solve(knapsack(10, 60), Options{Extra: []Option{own.stops}}, own.stop); own.stop == OtherLimit && stopped.Nodes == 0 {
		p.Error("no nodes are counted")
	}
	p.solve(knapsack(10, 60), Options{Extra: []Option{own.widens}, AbsoluteGap: 0.99}, GapReached)
	for _, bad := range []Option{own.badValue, {"nonsense", "1"}} {
		// CBC and SCIP would go on to solve this for hours.
		_, err := p.solver.Solve(p.Context(), hardKnapsack(), Options{Extra: []Option{bad}})
		wantInputError(p.T, err, "does not accept an option")
	}
}

func solvesWrittenFile(p pairing) {
	m, path := smallKnapsack(), filepath.Join(p.TempDir(), "my 100% 'model'"+p.format.Extension())
	var text strings.Builder
	if err := p.format.Write(&text, m); err != nil {
		p.Fatal(err)
	}
	writeFile(p.T, path, text.String())
	result, err := p.solver.Solve(p.Context(), m, Options{File: path, Start: map[int]float64{0: 0, 1: 0, 2: 0, 3: 1}})
	if err != nil || result.Objective != 23 || result.Format != p.format {
		p.Fatalf("%+v, %v", result, err)
	}
	m.Cost[1] = 30
	if _, err := p.solver.Solve(p.Context(), m, Options{File: path}); err == nil {
		p.Error("the answer to another model was accepted")
	}
}

// lateness is far above the second that Solve promises, so that a busy machine passes.
const lateness = 10 * time.Second

func stopsAtDeadline(p pairing) {
	keep := p.TempDir()
	// A busy machine may need a longer limit to find any point.
	for limit := time.Second; ; limit *= 3 {
		ctx, cancel := context.WithTimeout(p.Context(), limit)
		began := time.Now()
		result, err := p.solver.Solve(ctx, hardKnapsack(), Options{Format: p.format, Keep: keep})
		cancel()
		if err != nil || result.Stop != TimeLimit || time.Since(began) > limit+lateness {
			p.Fatalf("after %v: %+v, %v", time.Since(began), result, err)
		}
		if result.Values != nil && result.Bound != nil || limit > lateness {
			p.checkStopped(result)
			break
		}
	}
	command, _ := os.ReadFile(filepath.Join(keep, commandFile))
	if p.solver.Name == "cbc" && !strings.Contains(string(command), "-timeMode elapsed") {
		p.Errorf("CBC counts processor time: %s", command)
	}
}

func stopsInRootLP(p pairing) {
	if p.format != LP {
		p.Skip("one format is enough")
	}
	m := slowRootLP()
	ctx, cancel := context.WithTimeout(p.Context(), time.Second)
	defer cancel()
	began := time.Now()
	result, err := p.solver.Solve(ctx, m, Options{Format: p.format})
	p.skipPastLicence(err)
	if err != nil || result.Stop != TimeLimit || time.Since(began) > lateness {
		p.Fatalf("after %v: %+v, %v", time.Since(began), result, err)
	}
}

func (p pairing) interrupt() (result *Result, seen []Progress) {
	ctx, cancel := context.WithTimeout(p.Context(), time.Minute)
	defer cancel()
	result, err := p.solver.Solve(ctx, hardKnapsack(), Options{Format: p.format, Improving: true, Progress: func(now Progress) {
		seen = append(seen, now)
		if now.Incumbent != nil && *now.Incumbent > 0 && now.Bound != nil {
			time.AfterFunc(300*time.Millisecond, cancel)
		}
	}})
	if err != nil || result.Stop != Interrupted {
		p.Fatalf("%+v, %v", result, err)
	}
	return result, seen
}

func stopsOnInterrupt(p pairing) {
	result, seen := p.interrupt()
	// On a busy machine a solver may be killed before it has written its file.
	for tries := 1; result.Values == nil && tries < 4; tries++ {
		result, seen = p.interrupt()
	}
	p.checkStopped(result)
	for _, now := range seen {
		if now.Incumbent != nil && (*now.Incumbent < 0 || *now.Incumbent > *result.Bound) || now.Bound != nil && *now.Bound < result.Objective {
			p.Errorf("progress showed incumbent %s, bound %s", show(now.Incumbent), show(now.Bound))
		}
	}
	if last := len(result.Improving) - 1; p.solver.Name != "cbc" && p.solver.Name != "scip" && (last < 0 || !slices.Equal(result.Improving[last], result.Values)) {
		p.Errorf("the %d improving solutions do not end with the best", last+1)
	}
}

func (p pairing) checkStopped(result *Result) {
	p.Helper()
	m := hardKnapsack()
	if err := m.CheckPoint(result.Values, 1e-9); err != nil {
		p.Fatal(err)
	}
	if math.Abs(m.Objective(result.Values)-result.Objective) > 1e-3 || result.Bound == nil || *result.Bound <= result.Objective {
		p.Fatalf("objective %v, bound %s", result.Objective, show(result.Bound))
	}
}

func writeFile(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}
