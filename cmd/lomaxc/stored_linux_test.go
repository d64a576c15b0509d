package main

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

// At budget 6 a proof of this takes about a second. Its list is long enough that the heuristic cannot fill it, so work that is lost shows.
const (
	gridModel = "graph grid(rows = 6, cols = 6, max_capacity = 6, seed = 1) key by degree budget %d require 35"
	gridSolve = "lomaxc solve grid.lomax --top 300 --json "
)

// gridProof is a folder with that model.
type gridProof struct {
	*testing.T
	dir    string
	random *rand.Rand
}

func newGridProof(t *testing.T, budget int) gridProof {
	t.Parallel()
	g := gridProof{t, t.TempDir(), rand.New(rand.NewPCG(1, 0))}
	if testing.Short() {
		budget = min(budget-1, 4) // the race detector slows the search fifteenfold
	}
	must(t, os.WriteFile(filepath.Join(g.dir, "grid.lomax"), fmt.Appendf(nil, gridModel, budget), 0o600))
	return g
}

func (g gridProof) command(script string) *exec.Cmd {
	command := exec.CommandContext(g.Context(), "sh", "-c", script)
	command.Dir = g.dir
	return command
}

func (g gridProof) run(script string, code int) (result lomaxc.Result, messages string) {
	g.Helper()
	var stderr strings.Builder
	command := g.command(script)
	command.Stderr = &stderr
	output, _ := command.Output() // the exit code tells
	if command.ProcessState.ExitCode() != code {
		g.Fatalf("%s: %v, want exit code %d\n%s", script, command.ProcessState, code, &stderr)
	}
	must(g.T, json.Unmarshal(output, &result))
	return result, stderr.String()
}

func (g gridProof) mustEndAsTheWhole(flags string) {
	g.Helper()
	want, _ := g.run(gridSolve, exitResult)
	got, messages := g.run(gridSolve+flags, exitResult)
	if diff := cmp.Diff(want.Alternatives, got.Alternatives); diff != "" || got.Status != lomaxc.Optimal || !*got.AlternativesProven || strings.Contains(messages, "warning") {
		g.Errorf("%s, with %s(-whole +in pieces):\n%s", got.Status, messages, diff)
	}
}

// stored is what the tests read of a file, which is zero if there is none.
type stored struct {
	checkpoint.Findings
	checkpoint.Share
}

func readStored(t *testing.T, path string) (s stored) {
	t.Helper()
	if content, err := os.ReadFile(path); err == nil {
		must(t, json.Unmarshal(content, &s))
	}
	return s
}

// killAtRandom aims near the end of a short run, which is when that saves.
func (g gridProof) killAtRandom(lines ...string) {
	var killers sync.WaitGroup
	for _, flags := range lines {
		limit := time.Duration(20+g.random.IntN(100)) * time.Millisecond
		command := g.command(fmt.Sprintf("exec %s%s --threads %d --time-limit %s", gridSolve, flags, 1+g.random.IntN(3), limit))
		delay := limit + time.Duration(g.random.IntN(60_000)-20_000)*time.Microsecond
		must(g.T, command.Start())
		killers.Go(func() {
			time.Sleep(delay)
			_ = command.Process.Kill() // it may have ended
			_ = command.Wait()
		})
	}
	killers.Wait()
}

func (g gridProof) mustNotFallBehind(name string, before stored) stored {
	g.Helper()
	now := readStored(g.T, filepath.Join(g.dir, name))
	if now.Nodes < before.Nodes || before.Best != nil && (now.Best == nil || now.Best.Load < before.Best.Load) {
		g.Fatalf("%s fell from %d nodes and %+v to %d and %+v", name, before.Nodes, before.Best, now.Nodes, now.Best)
	}
	return now
}

func TestASearchThatIsKilledAtRandomMomentsGoesOn(t *testing.T) {
	g := newGridProof(t, 6)
	var last stored
	for range testenv.Fewer(30) {
		g.killAtRandom("--checkpoint search.json")
		last = g.mustNotFallBehind("search.json", last)
	}
	t.Logf("%d sets were done before the last run", last.Nodes)
	g.mustEndAsTheWhole("--checkpoint search.json")
}

func TestShardsThatAreKilledAtRandomMomentsGoOn(t *testing.T) {
	g := newGridProof(t, 6)
	var last stored
	for range testenv.Fewer(20) {
		g.killAtRandom("--out proof --shard 1/3", "--out proof --shard 2/3", "--out proof --shard 2/3")
		last = g.mustNotFallBehind("proof/shard-1-of-3.json", last)
	}
	t.Logf("%d sets of the first shard were done before the merge", last.Nodes)
	g.mustEndAsTheWhole("--out proof")
}

func TestASearchIsSavedAtIntervalsAndOnASignal(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		t.Run(signal.String(), func(t *testing.T) {
			if testing.Short() && signal == syscall.SIGTERM {
				t.Skip("takes the same way through the program as an interrupt")
			}
			t.Parallel()
			path := filepath.Join(t.TempDir(), "search.json")
			run := startLongRun(t, "lomaxc solve --checkpoint "+path)
			var meanwhile stored
			for deadline := time.Now().Add(2 * time.Minute); meanwhile.Nodes == 0 && time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
				meanwhile = readStored(t, path)
			}
			must(t, run.Process.Signal(signal))
			run.wantStopped(t, exitInterrupted, lomaxc.Interrupted)
			var printed lomaxc.Result
			must(t, json.Unmarshal(run.stdout.Bytes(), &printed))
			if last := readStored(t, path); meanwhile.Nodes == 0 || last.Nodes < meanwhile.Nodes || last.Best.Load != printed.Load || len(last.Open) == 0 {
				t.Errorf("saved %d nodes on the way, and at the end %+v; printed the load %d", meanwhile.Nodes, last, printed.Load)
			}
		})
	}
}

// withoutRoom holds ways to run the command %s where nothing more can be written in the folder disk.
var withoutRoom = map[string]string{
	"file too large": `ulimit -f 0; %s`,
	"no space left": `mv disk files; mkdir disk
		unshare -rm sh -c 'mount -t tmpfs -o size=1m none disk; cp -r files/. disk; cat /dev/zero >disk/filler 2>/dev/null
			%s; code=$?; rm -r files disk/filler; cp -r disk files; exit $code'
		code=$?; rmdir disk; mv files disk; exit $code`,
}

func TestAFullDiskLosesNothingThatWasSaved(t *testing.T) {
	for cause, script := range withoutRoom {
		for flags, partly := range map[string]string{"--checkpoint disk/search.json": " --time-limit 0.000001", "--out disk": " --shard 1/2"} {
			t.Run(cause+" "+flags, func(t *testing.T) {
				g := newGridProof(t, 4)
				must(t, os.Mkdir(filepath.Join(g.dir, "disk"), 0o700))
				if strings.Contains(script, "unshare") && g.command("unshare -rm mount -t tmpfs none disk").Run() != nil {
					t.Skip("this user cannot mount a small file system")
				}
				if _, messages := g.run(fmt.Sprintf(script, gridSolve+flags), exitFailed); !strings.Contains(messages, cause) {
					t.Errorf("a first run says %q", messages)
				}
				saved, _ := g.run(gridSolve+flags+partly, exitResult)
				before, _ := g.command("ls -A disk; cat disk/*").Output()
				result, messages := g.run(fmt.Sprintf(script, gridSolve+flags), exitFailed)
				after, _ := g.command("ls -A disk; cat disk/*").Output()
				if result.Load < saved.Load || !strings.Contains(messages, cause) || string(before) != string(after) {
					t.Errorf("the load went from %d to %d, with %q, and the files from\n%s\nto\n%s", saved.Load, result.Load, messages, before, after)
				}
				g.mustEndAsTheWhole(flags)
			})
		}
	}
}
