package apitest

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

// storedTops includes a list with room for every minimal set, where any work that is lost shows as a missing set.
var storedTops = []int{0, 3, 1000}

// storedProof checks each run of one proof against enumeration and against the runs before it.
type storedProof struct {
	*testing.T
	seed     int
	p        *problem.Problem
	want     []testenv.Scored
	options  lomaxc.SolveOptions
	random   *rand.Rand
	bestLoad int64
}

func eachStoredProof(t *testing.T, count int, test func(*storedProof)) {
	t.Parallel()
	for seed, p := range testenv.Mixed(testenv.Fewer(count), 9) {
		test(&storedProof{
			T: t, seed: seed, p: p, want: testenv.MinimalSets(p), random: rand.New(rand.NewPCG(uint64(seed), 0)),
			options: lomaxc.SolveOptions{Top: storedTops[seed%len(storedTops)]},
		})
	}
}

func (s *storedProof) fail(fault string, result *lomaxc.Result) {
	s.Helper()
	s.Fatalf("seed %d, %+v: %s, got %+v\n%s", s.seed, s.options.Search, fault, result, asText(s.p))
}

// run stops after so many polls of its context, on some number of threads.
func (s *storedProof) run(polls int) *lomaxc.Result {
	s.Helper()
	s.options.Threads = 1 + s.random.IntN(3)
	ctx := testenv.EndsAfter(polls)
	defer ctx.Cancel()
	result, err := lomaxc.Solve(ctx, s.p, s.options)
	switch {
	case err != nil:
		s.fail(err.Error(), result)
	case result.Load < s.bestLoad:
		s.fail(fmt.Sprintf("a load of %d was saved", s.bestLoad), result)
	case result.Status.HasSet() && (result.Load > s.want[0].Load || *result.Bound < s.want[0].Load):
		s.fail(fmt.Sprintf("the optimum is %v", s.want[0]), result)
	case result.AlternativesProven != nil && *result.AlternativesProven && s.options.Top > 1:
		s.mustBeRight(result)
	}
	s.bestLoad = result.Load
	return result
}

func (s *storedProof) mustBeRight(result *lomaxc.Result) {
	s.Helper()
	if fault := disagreement(s.p, s.want, s.options.Top, result); fault != "" {
		s.fail(fault, result)
	}
}

const neverStopped = 1 << 30

func TestASearchStoppedAgainAndAgainEndsAsOneThatWasNot(t *testing.T) {
	resumed := 0
	eachStoredProof(t, 150, func(s *storedProof) {
		s.options.Search.Checkpoint = filepath.Join(t.TempDir(), "search.json")
		var result *lomaxc.Result
		for polls := 1; result == nil || result.Stop != lomaxc.Completed; polls += 4 + polls/2 {
			result = s.run(s.random.IntN(polls))
			if result.Stop != lomaxc.Completed && result.Nodes != nil && *result.Nodes > 0 {
				resumed++
			}
		}
		s.mustBeRight(result)
		again := s.run(neverStopped)
		s.mustBeRight(again)
		if again.Nodes != nil && *again.Nodes > 0 {
			s.fail("a finished search went on", again)
		}
	})
	if resumed < testenv.Fewer(150) {
		t.Errorf("only %d runs were stopped within the search", resumed)
	}
}

func TestShardsAddUpInAnyOrder(t *testing.T) {
	unproven := 0
	eachStoredProof(t, 100, func(s *storedProof) {
		shards := 1 + s.random.IntN(6)
		var result *lomaxc.Result
		dir := t.TempDir()
		for _, shard := range s.random.Perm(shards) {
			s.options.Search = lomaxc.SearchOptions{Out: dir, Shard: shard + 1, Shards: shards}
			s.run(s.random.IntN(60))
			result = s.run(neverStopped)
			if result.Status == lomaxc.Feasible {
				unproven++
			}
		}
		s.mustBeRight(result)
	})
	if unproven < testenv.Fewer(100)/2 {
		t.Errorf("only %d shards left anything to the others", unproven)
	}
}

// spoil drops, repeats or damages one of a folder's files.
func spoil(random *rand.Rand, dir string) error {
	files, err := filepath.Glob(filepath.Join(dir, "*.json"))
	if len(files) == 0 {
		return err
	}
	victim := files[random.IntN(len(files))]
	content, err := os.ReadFile(victim)
	switch kind := random.IntN(4); {
	case err != nil || len(content) == 0:
		return err
	case kind == 0:
		return os.Remove(victim)
	case kind == 1:
		victim = files[random.IntN(len(files))]
	case kind == 2:
		content = content[:random.IntN(len(content))]
	default:
		content[random.IntN(len(content))] ^= 1 << random.IntN(8)
	}
	return os.WriteFile(victim, content, 0o666)
}

func TestSpoiledShardFilesNeverGiveAWrongAnswer(t *testing.T) {
	warned, refused := 0, 0
	eachStoredProof(t, 150, func(s *storedProof) {
		const shards = 4
		dir := t.TempDir()
		s.options.Warn = func(string) { warned++ }
		for range 6 {
			s.options.Search = lomaxc.SearchOptions{Out: dir, Shard: 1 + s.random.IntN(shards), Shards: shards}
			s.run([]int{s.random.IntN(80), neverStopped}[s.random.IntN(2)])
		}
		if err := errors.Join(spoil(s.random, dir), spoil(s.random, dir)); err != nil {
			t.Fatal(err)
		}
		s.options.Search = lomaxc.SearchOptions{Out: dir}
		result, err := lomaxc.Solve(t.Context(), s.p, s.options)
		if _, isInput := errors.AsType[*problem.InputError](err); isInput {
			refused++
			return
		} else if err != nil {
			s.fail(err.Error(), result)
		}
		s.mustBeRight(result)
	})
	if warned == 0 || refused == 0 || refused > testenv.Fewer(150) {
		t.Errorf("%d files were passed over, and %d folders refused", warned, refused)
	}
}

// Version 1 of the search's formats wrote these files: a stopped search, and shards that are finished, stopped and not begun.
// Never write them again.
func TestVersion1OfAStoredSearchOpensWhole(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(testenv.Repo("testdata", "checkpoints", "search-v1"))); err != nil {
		t.Fatal(err)
	}
	model, err := lomaxc.Open(filepath.Join(dir, "grid.lomax"), lomaxc.OpenOptions{})
	if err != nil {
		t.Fatal(err)
	}
	const want = "[{[0 7 21 27 35] [] 1252} {[1 7 21 27 35] [] 1252} {[6 7 21 27 35] [] 1206}]"
	for _, store := range []lomaxc.SearchOptions{{Checkpoint: filepath.Join(dir, "search.json")}, {Out: filepath.Join(dir, "proof")}} {
		options := lomaxc.SolveOptions{Top: 3, Search: store, Warn: func(warning string) { t.Error(warning) }}
		stopped, err := lomaxc.Solve(testenv.EndsAfter(0), model.Problem, options)
		if err != nil || fmt.Sprint(stopped.Alternatives) != want || stopped.Status != lomaxc.Feasible || store.Out != "" && stopped.Shards.Finished != 1 {
			t.Fatalf("%+v holds %+v, %v", store, stopped, err)
		}
		if got := mustSolve(t, model.Problem, options); fmt.Sprint(got.Alternatives) != want || !*got.AlternativesProven {
			t.Errorf("%+v ends in %+v", store, got)
		}
	}
}
