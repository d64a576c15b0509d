package main

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
)

func commandIn(t *testing.T, dir, line string) *exec.Cmd {
	command := exec.CommandContext(t.Context(), "lomaxc", strings.Fields(line)...)
	command.Dir = dir
	return command
}

func TestNothingMadeFromAPrivateInputIsReadableByOthers(t *testing.T) {
	testenv.Solver(t, "glpk")
	dir := t.TempDir()
	must(t, os.WriteFile(filepath.Join(dir, "m.lomax"), []byte("graph grid(rows = 4, cols = 4) key 5 budget 2"), 0o600))
	must(t, os.WriteFile(filepath.Join(dir, "m.lp.map.json"), nil, 0o644))
	for _, line := range []string{
		"emit m.lomax -o m.lp", "solve m.lomax --out proof --draw p.svg", "compare m.lomax --methods search --out study",
		"solve m.lomax --method benders --solver glpk --keep kept --checkpoint c.json --trace t.csv",
	} {
		must(t, commandIn(t, dir, line).Run())
	}
	must(t, filepath.Walk(dir, func(path string, info fs.FileInfo, err error) error {
		if err == nil && path != dir && info.Mode()&0o077 != 0 {
			t.Errorf("%s has the mode %v", path, info.Mode())
		}
		return err
	}))
}

func pipeWithoutReader(t *testing.T) *os.File {
	reader, writer, err := os.Pipe()
	must(t, err)
	must(t, reader.Close())
	t.Cleanup(func() { _ = writer.Close() })
	return writer
}

func TestARunOutlivesTheReaderOfItsNotes(t *testing.T) {
	testenv.Solver(t, "glpk")
	command := commandIn(t, testenv.Repo("examples"),
		"solve courier.lomax --key-by degree --solver glpk --method benders --verbose")
	command.Stderr = pipeWithoutReader(t)
	if result, err := command.Output(); err != nil || !strings.Contains(string(result), "optimal") {
		t.Errorf("got %q and %v", result, err)
	}
}

func TestAResultThatNobodyReadsEndsQuietly(t *testing.T) {
	var stderr strings.Builder
	command := commandIn(t, testenv.Repo("examples"), "generate grid --rows 50 --cols 50 --key 0")
	command.Stdout, command.Stderr = pipeWithoutReader(t), &stderr
	if err := command.Run(); command.ProcessState.ExitCode() != exitBrokenPipe || stderr.Len() > 0 {
		t.Errorf("got %v and %q", err, stderr.String())
	}
}

// A name that is too long stands in for a read-only folder, in which root could write.
func TestAPictureThatCannotBeWrittenFailsBeforeTheSearch(t *testing.T) {
	for _, line := range []string{"draw - -o", "solve - --draw", "sweep - --draw", "explain - --draw"} {
		command := commandIn(t, t.TempDir(), line+" "+strings.Repeat("p", 300)+".svg --time-limit 5")
		command.Stdin = strings.NewReader(hardModel)
		if result, err := command.Output(); command.ProcessState.ExitCode() != exitFailed || len(result) > 0 {
			t.Errorf("%s: got %q and %v", line, result, err)
		}
	}
}
