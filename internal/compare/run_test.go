package compare

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/sync/errgroup"

	"github.com/lomaxc/lomaxc/internal/core"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

const testVersion = "test"

func design(instances int, methods ...core.Method) Design {
	d := Design{Lomaxc: testVersion, Methods: methods, Settings: Settings{Threads: 1}}
	for seed, p := range testenv.Problems(instances, 7) {
		d.Instances = append(d.Instances, Named{Name: fmt.Sprint("p", seed), Problem: p})
	}
	return d
}

func create(t *testing.T, dir string, d Design) *Folder {
	t.Helper()
	study, _, err := d.Study(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	folder, _, err := Create(dir, study, nil)
	if err != nil {
		t.Fatal(err)
	}
	return folder
}

// fresh runs the study and returns the records that were not reused.
func fresh(ctx context.Context, t *testing.T, folder *Folder) []*Record {
	t.Helper()
	var records []*Record
	if err := folder.Run(ctx, RunOptions{Lomaxc: folder.Study.Lomaxc, Jobs: 2, Done: func(done Done) {
		if !done.Reused {
			records = append(records, done.Record)
		}
	}}); err != nil {
		t.Fatal(err)
	}
	return records
}

func TestShardsPartitionEvenly(t *testing.T) {
	for count := 1; count <= 9; count++ {
		sizes := make([]int, count)
		for position := range 100 {
			owners := 0
			for i := range count {
				if (core.Shard{Index: i + 1, Count: count}).Has(position) {
					owners++
					sizes[i]++
				}
			}
			if owners != 1 {
				t.Fatalf("task %d is in %d of %d shards", position, owners, count)
			}
		}
		if slices.Max(sizes)-slices.Min(sizes) > 1 {
			t.Errorf("uneven shards: %v", sizes)
		}
	}
}

// The shards read the problems back from the folder, as a cluster's nodes do.
func TestShardsAddUpToTheWhole(t *testing.T) {
	d, dir := design(25, engine.Search, "brute"), t.TempDir()
	create(t, dir, d)
	var group errgroup.Group
	done := make([][]string, 3)
	for i := range done {
		group.Go(func() error {
			folder, err := Open(dir)
			if err != nil {
				return err
			}
			return folder.Run(t.Context(), RunOptions{Lomaxc: testVersion, Shard: core.Shard{Index: i + 1, Count: len(done)}, Done: func(run Done) {
				done[i] = append(done[i], fmt.Sprint(run.ID, run.Reused, run.Record.Status, *run.Record.Load))
			}})
		})
	}
	if err := group.Wait(); err != nil {
		t.Fatal(err)
	}
	var want []string
	for _, task := range create(t, t.TempDir(), d).Study.Tasks() {
		want = append(want, fmt.Sprint(task.ID, false, core.Optimal, testenv.Optimum(d.Instances[task.Instance].Problem)))
	}
	if diff := cmp.Diff(slices.Sorted(slices.Values(want)), slices.Sorted(slices.Values(slices.Concat(done...)))); diff != "" {
		t.Error(diff)
	}
}

func TestOnlyEqualRunsAreReused(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*Design)
		fresh  int
	}{
		"nothing":    {func(*Design) {}, 0},
		"order":      {func(d *Design) { slices.Reverse(d.Instances) }, 0},
		"new method": {func(d *Design) { d.Methods = append(d.Methods, "brute") }, 2},
		"new seed":   {func(d *Design) { d.Seeds = []int64{0, 1} }, 2},
		"limit":      {func(d *Design) { d.Settings.TimeLimit = 50 }, 2},
		"threads":    {func(d *Design) { d.Settings.Threads = 2 }, 2},
		"gap":        {func(d *Design) { d.Settings.Gap = 0.1 }, 2},
		"release":    {func(d *Design) { d.Lomaxc = "later" }, 2},
		"problem": {func(d *Design) {
			d.Instances[0] = Named{Name: d.Instances[0].Name, Problem: testenv.Problem("0-1 1-2 2-0", 0, 1)}
		}, 1},
	} {
		t.Run(name, func(t *testing.T) {
			d, dir := design(2, engine.Search), t.TempDir()
			fresh(t.Context(), t, create(t, dir, d))
			c.change(&d)
			if got := len(fresh(t.Context(), t, create(t, dir, d))); got != c.fresh {
				t.Errorf("%d runs were done, want %d", got, c.fresh)
			}
		})
	}
}

func TestDamagedAndStaleFilesAreMadeAgain(t *testing.T) {
	testenv.Solver(t, "glpk")
	d := design(4, engine.MIP)
	d.Solvers = []string{"glpk"}
	folder := create(t, t.TempDir(), d)
	records := fresh(t.Context(), t, folder)
	records[0].ModelSHA256, records[1].Stop = "of another release", core.Interrupted
	models, _ := filepath.Glob(folder.Path(modelsDir, "*"))
	for _, err := range []error{
		folder.save(records[0]), folder.save(records[1]),
		os.Truncate(folder.Path(runsDir, records[2].ID+".json"), 40), os.Truncate(models[0], 40),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	again := fresh(t.Context(), t, folder)
	if len(again) != 3 || slices.ContainsFunc(again, func(r *Record) bool { return r.ID == records[3].ID || r.Status != core.Optimal }) {
		t.Errorf("%d runs were done again, want the first three, all optimal", len(again))
	}
	if sum, err := fileHash(models[0]); err != nil || !strings.Contains(models[0], sum[:16]) {
		t.Errorf("%s was not restored: %v", models[0], err)
	}
}

func TestEachPresolveAndMIsARunOfItsOwn(t *testing.T) {
	testenv.Solver(t, "glpk")
	d := design(1, engine.MIP)
	d.Solvers, d.Formulations = []string{"glpk"}, []model.Formulation{model.Thesis, model.Tight}
	d.Presolves, d.BigMs = []bool{true, false}, []float64{1, 10}
	ids := map[string]bool{}
	for _, task := range create(t, t.TempDir(), d).Study.Tasks() {
		ids[task.ID] = true
	}
	if len(ids) != 6 {
		t.Errorf("the runs are %v, want four of thesis and two of tight", ids)
	}
}

func TestAnotherVersionIsRefused(t *testing.T) {
	err := create(t, t.TempDir(), design(1, engine.Search)).Run(t.Context(), RunOptions{Lomaxc: "later"})
	if err == nil || !strings.Contains(err.Error(), "planned with lomaxc test, but later is here") {
		t.Errorf("got %v", err)
	}
}
