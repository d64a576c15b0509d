package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

// No method proves hardModel within minutes, yet its linear model is small.
const hardModel = "graph random(n = 45, p = 0.15, max_capacity = 9, seed = 1) key by degree budget 20"

// longRun is lomaxc at work on hardModel, in a session and a temporary folder of its own.
type longRun struct {
	*exec.Cmd
	stdout bytes.Buffer
	stderr *bufio.Reader
	shown  int64 // the best load on the progress line, if it had one
}

func startLongRun(t *testing.T, line string) *longRun {
	t.Helper()
	if _, solver, named := strings.Cut(line, "--solver "); named {
		testenv.Solver(t, strings.Fields(solver)[0])
	}
	words := strings.Fields(line + " - --json --threads 1")
	run := &longRun{Cmd: exec.Command(words[0], words[1:]...)}
	run.Dir = t.TempDir()
	run.Env = append(os.Environ(), "TMPDIR="+run.Dir)
	run.Stdin, run.Stdout, run.SysProcAttr = strings.NewReader(hardModel), &run.stdout, &syscall.SysProcAttr{Setsid: true}
	stderr, err := run.StderrPipe()
	must(t, err)
	run.stderr = bufio.NewReader(stderr)
	startProcess(t, run.Cmd)
	return run
}

func (r *longRun) awaitProgress(t *testing.T) {
	t.Helper()
	for {
		line, err := r.stderr.ReadString('\n')
		if err != nil {
			t.Fatalf("the run ended with no progress line: %s", line)
		}
		if strings.Contains(line, " s  ") {
			if _, figures, found := strings.Cut(line, " best "); found {
				r.shown, err = strconv.ParseInt(strings.Fields(figures)[0], 10, 64)
				must(t, err)
			}
			return
		}
	}
}

// wantStopped checks the exit code, the answer, and that nothing is left behind.
func (r *longRun) wantStopped(t *testing.T, code int, stop lomaxc.Stop) {
	t.Helper()
	messages, _ := io.ReadAll(r.stderr)
	_ = r.Wait()
	if r.ProcessState.ExitCode() != code {
		t.Fatalf("%v, want exit code %d\n%s", r.ProcessState, code, messages)
	}
	results := make([]lomaxc.Result, 1)
	if r.Args[1] == "sweep" {
		must(t, json.Unmarshal(r.stdout.Bytes(), &results))
	} else {
		must(t, json.Unmarshal(r.stdout.Bytes(), &results[0]))
	}
	result := results[len(results)-1]
	model, err := lomaxc.OpenReader(strings.NewReader(hardModel), "hard.lomax", lomaxc.OpenOptions{})
	must(t, err)
	removed, err := model.Find(result.Removed...)
	must(t, err)
	must(t, model.Problem.CheckRemoval(removed))
	load, err := lomaxc.Load(t.Context(), model.Problem, removed...)
	must(t, err)
	if result.Stop != stop || result.Status != lomaxc.Feasible || result.Load != load || result.Effect < 0 ||
		result.Bound != nil && *result.Bound < load {
		t.Errorf("want a feasible set of load %d, stopped as %s; got\n%s", load, stop, &r.stdout)
	}
	if result.Load < r.shown {
		t.Errorf("the progress line had a load of %d already, but the result is\n%s", r.shown, &r.stdout)
	}
	if left, _ := os.ReadDir(r.Dir); len(left) > 0 {
		t.Errorf("files are left: %v", left)
	}
	if left := processesInSession(r.Process.Pid); len(left) > 0 {
		t.Errorf("processes are left: %v", left)
	}
}

func processesInSession(session int) (found []string) {
	paths, _ := filepath.Glob("/proc/[0-9]*/stat")
	for _, path := range paths {
		stat, _ := os.ReadFile(path)
		// After the name come the state, the parent, the group and the session.
		fields := strings.Fields(string(stat[bytes.LastIndexByte(stat, ')')+1:]))
		if len(fields) > 3 && fields[0] != "Z" && fields[3] == strconv.Itoa(session) {
			found = append(found, string(stat))
		}
	}
	return found
}

func TestAStoppedRunGivesTheBestSetSoFar(t *testing.T) {
	runs := []string{"solve", "solve --solver highs", "solve --method benders --solver highs"}
	if !testing.Short() {
		runs = append(runs, "sweep", "solve --solver cbc", "solve --solver glpk")
	}
	for _, line := range runs {
		t.Run(line+" at the time limit", func(t *testing.T) {
			t.Parallel()
			startLongRun(t, "lomaxc "+line+" --time-limit 0.3").wantStopped(t, exitResult, lomaxc.TimeLimit)
		})
		t.Run(line+" on Ctrl-C", func(t *testing.T) {
			t.Parallel()
			run := startLongRun(t, "lomaxc "+line)
			run.awaitProgress(t)
			must(t, syscall.Kill(-run.Process.Pid, syscall.SIGINT))
			run.wantStopped(t, exitInterrupted, lomaxc.Interrupted)
		})
	}
}

func TestOneSignalSentTwiceStillGivesAnAnswer(t *testing.T) {
	t.Parallel()
	run := startLongRun(t, "lomaxc solve")
	run.awaitProgress(t)
	must(t, run.Process.Signal(syscall.SIGTERM))
	must(t, syscall.Kill(-run.Process.Pid, syscall.SIGTERM))
	run.wantStopped(t, exitInterrupted, lomaxc.Interrupted)
}

func TestAHangupLeavesARunUnderNohupAlone(t *testing.T) {
	t.Parallel()
	run := startLongRun(t, "nohup lomaxc solve --time-limit 2")
	run.awaitProgress(t)
	must(t, run.Process.Signal(syscall.SIGHUP))
	run.wantStopped(t, exitResult, lomaxc.TimeLimit)
}

func TestASecondCtrlCExitsAtOnce(t *testing.T) {
	t.Parallel()
	cmd := exec.Command("lomaxc", "solve", "hard.lomax", "--threads", "1", "--draw", "unread.svg")
	cmd.Dir = t.TempDir()
	must(t, os.WriteFile(filepath.Join(cmd.Dir, "hard.lomax"), []byte(hardModel), 0o600))
	must(t, syscall.Mkfifo(filepath.Join(cmd.Dir, "unread.svg"), 0o600)) // writing to it waits for ever
	term := startOnTerminal(t, cmd)
	const ctrlC = "\x03"
	term.readUntil(t, " s  ")
	term.press(t, ctrlC)
	term.readUntil(t, "not proven optimal; interrupted")
	time.Sleep(2 * echoWindow)
	term.press(t, ctrlC)
	_ = cmd.Wait()
	if cmd.ProcessState.ExitCode() != exitInterrupted {
		t.Errorf("%v, want exit code %d", cmd.ProcessState, exitInterrupted)
	}
}
