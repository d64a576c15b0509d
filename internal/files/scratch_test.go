package files_test

import (
	"os"
	"os/exec"
	"testing"

	"github.com/lomaxc/lomaxc/internal/files"
)

func TestExitLeavesNoDirectory(t *testing.T) {
	const code = 130
	if os.Getenv("SCRATCH_CHILD") != "" {
		if _, err := files.ScratchDir("left-"); err != nil {
			t.Fatal(err)
		}
		files.Exit(code)
	}
	parent, child := t.TempDir(), exec.Command(os.Args[0], "-test.run", t.Name())
	child.Env = append(os.Environ(), "SCRATCH_CHILD=1", "TMPDIR="+parent, "TMP="+parent)
	_ = child.Run() // the exit code tells
	if left, err := os.ReadDir(parent); err != nil || len(left) > 0 || child.ProcessState.ExitCode() != code {
		t.Errorf("%v left %v (%v)", child.ProcessState, left, err)
	}
}
