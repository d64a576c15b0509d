package emit_test

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/emit/mps"
	"github.com/lomaxc/lomaxc/internal/testenv/byhand"
	"github.com/lomaxc/lomaxc/ir"
)

// chain has n columns, each at most the one before it plus 1, so the last reaches n-1. The first half
// are integers.
func chain(n int) *ir.Model {
	b := builder{&ir.Model{Maximize: true}}
	b.integer("x0", 0, 0, 0)
	for i := 1; i < n; i++ {
		b.AddTerm(b.column(fmt.Sprint("x", i), 0, float64(n), 0), 1)
		b.Integer[i] = i < n/2
		b.AddTerm(i-1, -1)
		b.EndRow(b.NewName(fmt.Sprint("r", i)), ir.AtMost, 1)
	}
	b.Cost[n-1] = 1
	return b.Model
}

func TestLargeModelsAreTheSameOnAnyNumberOfCores(t *testing.T) {
	const n = 7000 // several blocks
	m := chain(n)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, d := range dialects {
		runtime.GOMAXPROCS(1)
		serial := d.text(t, m)
		runtime.GOMAXPROCS(3)
		if d.text(t, m) != serial {
			t.Errorf("%s differs between 1 and 3 cores", d.name)
		}
		t.Run(d.name, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "m"+d.extension)
			if err := os.WriteFile(path, []byte(serial), 0o600); err != nil {
				t.Fatal(err)
			}
			if answer := byhand.Solve(t, d.solvers[0], path); math.Abs(answer.Objective) != n-1 || len(answer.Point) != n {
				t.Errorf("objective %v over %d columns", answer.Objective, len(answer.Point))
			}
		})
	}
}

// fullDisk takes so many bytes and then fails.
type fullDisk struct{ room int }

var errFull = errors.New("disk full")

func (d *fullDisk) Write(p []byte) (int, error) {
	d.room -= len(p)
	if d.room < 0 {
		return 0, errFull
	}
	return len(p), nil
}

func TestAFailedWriteIsReported(t *testing.T) {
	m := chain(7000)
	for _, d := range dialects {
		size := len(d.text(t, m))
		for _, room := range []int{0, size / 2, size - 1} {
			if err := d.write(&fullDisk{room}, m); !errors.Is(err, errFull) {
				t.Errorf("%s with room for %d of %d bytes: %v", d.name, room, size, err)
			}
		}
	}
}

// HiGHS calls a model with a NaN in it optimal.
func TestAnInvalidModelWritesNothing(t *testing.T) {
	m := chain(3)
	m.RHS[0] = math.NaN()
	for _, d := range dialects {
		if err := d.write(&fullDisk{}, m); err == nil || !strings.Contains(err.Error(), "NaN") {
			t.Errorf("%s: %v", d.name, err)
		}
	}
}

func TestNumbersAreExact(t *testing.T) {
	for number, want := range map[float64]string{
		1.0 / 3: "0.3333333333333333", 1e-7: "1e-07", 1<<52 + 1: "4.503599627370497e+15", 123456789012345: "123456789012345",
	} {
		m := chain(2)
		m.RHS[0] = number
		if got := dialects[0].text(t, m); !strings.Contains(got, " <= "+want+"\n") {
			t.Errorf("no %s in\n%s", want, got)
		}
	}
}

// GLPK rejects a number that overruns its fixed column.
func TestFixedColumnsRefuseLongNumbers(t *testing.T) {
	m := chain(2)
	m.Cost[1] = 123456789012
	if err := mps.Write(io.Discard, m, mps.Options{FixedColumns: true, ObjSense: true}); err != nil {
		t.Errorf("12 characters: %v", err)
	}
	if err := mps.Write(io.Discard, m, mps.Options{FixedColumns: true}); err == nil || !strings.Contains(err.Error(), "-123456789012") {
		t.Errorf("13 characters once negated: %v", err)
	}
}
