//go:build unix

// Command emit times how long lomaxc, glpsol, Pyomo and linopy take to build Equation 3.10 on a grid
// and write it to a file, and prints Markdown tables. Run it from the top of the repository:
//
//	go run ./bench/emit
//
// It needs glpsol and python3, and installs the pinned Python packages into .tools/.
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"math"
	"os"
	"slices"
	"strconv"

	"github.com/lomaxc/lomaxc/bench/internal/measure"
	"github.com/lomaxc/lomaxc/ir"
)

var (
	side    = flag.Int("side", 8, "vertices along the grid that every tool writes")
	largest = flag.Int("largest", 12, "vertices along the largest grid that lomaxc alone writes")
	runs    = flag.Int("runs", 3, "times to run each command; the median counts")
)

func main() {
	flag.Parse()
	measure.Main(run)
}

type bench struct {
	*measure.Bench
	python string
}

func run(scratch *measure.Bench) (err error) {
	if *side < 3 || *runs < 1 {
		return errors.New("-side is at least 3, and -runs at least 1")
	}
	b := &bench{Bench: scratch}
	if b.python, err = b.Python("emit"); err != nil {
		return err
	}
	for _, step := range []func() error{b.checkOptima, b.compare, b.scale} {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

// writeGrid makes the instance in the form that each tool reads.
func (b *bench) writeGrid(side int) error {
	n := strconv.Itoa(side)
	return b.RunAll(
		[]string{b.Lomaxc, "generate", "grid", "--rows", n, "--cols", n, "--budget", n, "-o", b.Path("grid.lomax")},
		[]string{b.Lomaxc, "emit", b.Path("grid.lomax"), "--formulation", "thesis", "-o", b.Path("grid.mod")},
	)
}

// writer is a command that writes the model to a file.
type writer struct {
	tool, format string
	command      []string
	stamp        ir.Size // what the stamp adds to Equation 3.10
}

func (b *bench) writers() []writer {
	lpFile, mpsFile := b.Path("out.lp"), b.Path("out.mps")
	lomaxc := func(file string) []string {
		return []string{b.Lomaxc, "emit", b.Path("grid.lomax"), "--formulation", "thesis", "-o", file}
	}
	glpsol := func(flag, file string) []string {
		return []string{"glpsol", "--math", b.Path("grid.mod"), "-d", b.Path("grid.dat"), "--check", flag, file}
	}
	python := func(script string) []string {
		return []string{b.python, "bench/emit/" + script, b.Path("grid.mod.map.json"), lpFile}
	}
	fixedColumn, columnAndRow := ir.Size{Columns: 1}, ir.Size{Rows: 1, Columns: 1, Nonzeros: 1}
	return []writer{
		{"lomaxc", "LP", lomaxc(lpFile), fixedColumn},
		{"glpsol", "LP", glpsol("--wlp", lpFile), columnAndRow},
		{"Pyomo", "LP", python("with_pyomo.py"), ir.Size{}},
		{"linopy", "LP", python("with_linopy.py"), ir.Size{}},
		{"lomaxc", "MPS", lomaxc(mpsFile), fixedColumn},
		{"glpsol", "MPS", glpsol("--wfreemps", mpsFile), columnAndRow},
	}
}

func (w writer) file() string { return w.command[len(w.command)-1] }

// checkOptima has every tool write a grid small enough to solve, since equal sizes alone do not make
// equal models.
func (b *bench) checkOptima() error {
	if err := b.writeGrid(3); err != nil {
		return err
	}
	var want float64
	for i, w := range b.writers() {
		if w.format != "LP" { // glpsol's MPS loses the sense
			continue
		}
		if err := b.RunAll(w.command); err != nil {
			return err
		}
		optimum, err := b.optimum(w.file())
		if err != nil {
			return err
		}
		if i == 0 {
			want = optimum
		} else if math.Abs(optimum-want) > 1e-6 {
			return fmt.Errorf("on a 3x3 grid the model of %s has the optimum %v, not %v", w.tool, optimum, want)
		}
	}
	return nil
}

func (b *bench) compare() error {
	if err := b.writeGrid(*side); err != nil {
		return err
	}
	var table string
	var want ir.Size
	var ours measurement
	for i, w := range b.writers() {
		m, err := b.median(w)
		if err != nil {
			return err
		}
		size, err := b.size(w)
		if err != nil {
			return err
		}
		if i == 0 {
			want = size
		} else if size != want {
			return fmt.Errorf("the %s file of %s has %+v, not %+v", w.format, w.tool, size, want)
		}
		if w.tool == "lomaxc" {
			ours = m
		}
		table += fmt.Sprintf("| %s | %s | %.2f | %.1f | %.0f | %.1f | %.0f |\n", w.tool, w.format,
			m.Seconds, m.Seconds/ours.Seconds, m.PeakMB, m.PeakMB/ours.PeakMB, m.fileMB)
	}
	fmt.Printf("Equation 3.10 on the %dx%[1]d grid. GLPK counts %d rows, %d columns and %d nonzeros in every file,\n"+
		"the stamp aside. Median of %d; %s. Python's start and imports are not timed.\n\n",
		*side, want.Rows, want.Columns, want.Nonzeros, *runs, measure.Machine())
	fmt.Print("| Tool | Format | Seconds | x lomaxc | Peak MB | x lomaxc | File MB |\n|---|---|--:|--:|--:|--:|--:|\n",
		table)
	return nil
}

func (b *bench) scale() error {
	fmt.Print("\n| Grid | Format | Nonzeros | Seconds | Peak MB | ns a nonzero | Bytes a nonzero |\n" +
		"|---|---|--:|--:|--:|--:|--:|\n")
	for n := *side; n <= *largest; n += 2 {
		if err := b.writeGrid(n); err != nil {
			return err
		}
		for _, w := range b.writers() {
			if w.tool != "lomaxc" {
				continue
			}
			m, err := b.median(w)
			if err != nil {
				return err
			}
			nonzeros, err := measure.NumberAfter(m.Output, `(\d+) nonzeros`)
			if err != nil {
				return err
			}
			fmt.Printf("| %dx%[1]d | %s | %.0f | %.2f | %.0f | %.0f | %.0f |\n",
				n, w.format, nonzeros, m.Seconds, m.PeakMB, 1e9*m.Seconds/nonzeros, 1e6*m.PeakMB/nonzeros)
		}
	}
	return nil
}

type measurement struct {
	measure.Run
	fileMB float64
}

// median returns the run with the median time. A Python script reports its own.
func (b *bench) median(w writer) (measurement, error) {
	var all []measurement
	for range *runs {
		// Replacing a file would add the time to free the old one.
		if err := os.Remove(w.file()); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return measurement{}, err
		}
		m, err := b.Run(w.command...)
		if err == nil && w.command[0] == b.python {
			m.Seconds, err = measure.NumberAfter(m.Output, `seconds (\S+)`)
		}
		if err != nil {
			return measurement{}, err
		}
		info, err := os.Stat(w.file())
		if err != nil {
			return measurement{}, err
		}
		all = append(all, measurement{m, float64(info.Size()) / 1e6})
		fmt.Fprintf(os.Stderr, "%s %s: %.2f s\n", w.tool, w.format, m.Seconds)
	}
	slices.SortFunc(all, func(a, b measurement) int { return cmp.Compare(a.Seconds, b.Seconds) })
	return all[len(all)/2], nil
}

// size has GLPK read a file, so that one program counts for every tool.
func (b *bench) size(w writer) (ir.Size, error) {
	m, err := b.Run("glpsol", "--check", map[string]string{"LP": "--lp", "MPS": "--freemps"}[w.format], w.file())
	if err != nil {
		return ir.Size{}, err
	}
	rows, rowsErr := measure.NumberAfter(m.Output, `Number of rows += +(\d+)`)
	columns, columnsErr := measure.NumberAfter(m.Output, `Number of columns += +(\d+)`)
	nonzeros, nonzerosErr := measure.NumberAfter(m.Output, `Number of non-zeros \(matrix\) += +(\d+)`)
	return ir.Size{
		Rows: int64(rows) - w.stamp.Rows, Columns: int64(columns) - w.stamp.Columns,
		Nonzeros: int64(nonzeros) - w.stamp.Nonzeros,
	}, cmp.Or(rowsErr, columnsErr, nonzerosErr)
}

func (b *bench) optimum(lpFile string) (float64, error) {
	solution := b.Path("out.sol")
	if err := b.RunAll([]string{"glpsol", "--lp", lpFile, "-w", solution}); err != nil {
		return 0, err
	}
	content, err := os.ReadFile(solution)
	if err != nil {
		return 0, err
	}
	return measure.NumberAfter(string(content), `s mip \d+ \d+ o (\S+)`)
}
