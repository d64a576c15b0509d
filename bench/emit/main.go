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

// interpreter is the Python that has the pinned packages.
var interpreter string

func main() {
	flag.Parse()
	measure.Main(func() {
		if *side < 3 || *runs < 1 {
			measure.Check(errors.New("-side is at least 3, and -runs at least 1"))
		}
		interpreter = measure.Python("emit")
		checkOptima()
		compare()
		scale()
	})
}

// writeGrid makes the instance in the form that each tool reads.
func writeGrid(side int) {
	n := strconv.Itoa(side)
	measure.Run(measure.Lomaxc, "generate", "grid", "--rows", n, "--cols", n, "--budget", n,
		"-o", measure.Path("grid.lomax"))
	measure.Run(emitTo(measure.Path("grid.mod"))...)
}

func emitTo(file string) []string {
	return []string{measure.Lomaxc, "emit", measure.Path("grid.lomax"), "--formulation", "thesis", "-o", file}
}

// writer is a command that writes the model to a file.
type writer struct {
	tool, format string
	command      []string
	stamp        ir.Size // what the stamp adds to Equation 3.10
}

func writers() []writer {
	lpFile, mpsFile := measure.Path("out.lp"), measure.Path("out.mps")
	glpsol := func(flag, file string) []string {
		return []string{"glpsol", "--math", measure.Path("grid.mod"), "-d", measure.Path("grid.dat"),
			"--check", flag, file}
	}
	python := func(script string) []string {
		return []string{interpreter, "bench/emit/" + script, measure.Path("grid.mod.map.json"), lpFile}
	}
	fixedColumn, columnAndRow := ir.Size{Columns: 1}, ir.Size{Rows: 1, Columns: 1, Nonzeros: 1}
	return []writer{
		{"lomaxc", "LP", emitTo(lpFile), fixedColumn},
		{"glpsol", "LP", glpsol("--wlp", lpFile), columnAndRow},
		{"Pyomo", "LP", python("with_pyomo.py"), ir.Size{}},
		{"linopy", "LP", python("with_linopy.py"), ir.Size{}},
		{"lomaxc", "MPS", emitTo(mpsFile), fixedColumn},
		{"glpsol", "MPS", glpsol("--wfreemps", mpsFile), columnAndRow},
	}
}

func (w writer) file() string { return w.command[len(w.command)-1] }

// checkOptima has every tool write a grid small enough to solve, since equal sizes alone do not make
// equal models.
func checkOptima() {
	writeGrid(3)
	var want float64
	for i, w := range writers() {
		if w.format != "LP" { // glpsol's MPS loses the sense
			continue
		}
		measure.Run(w.command...)
		optimum := w.optimum()
		if i == 0 {
			want = optimum
		} else if math.Abs(optimum-want) > 1e-6 {
			measure.Check(fmt.Errorf("on a 3x3 grid the model of %s has the optimum %v, not %v", w.tool, optimum, want))
		}
	}
}

func compare() {
	writeGrid(*side)
	var table string
	var want ir.Size
	var ours measurement
	for i, w := range writers() {
		m, size := w.median(), w.size()
		if i == 0 {
			want = size
		} else if size != want {
			measure.Check(fmt.Errorf("the %s file of %s has %+v, not %+v", w.format, w.tool, size, want))
		}
		if w.tool == "lomaxc" {
			ours = m
		}
		table += fmt.Sprintf("| %s | %s | %.2f | %.1f | %.0f | %.1f | %.0f |\n", w.tool, w.format,
			m.Seconds, m.Seconds/ours.Seconds, m.PeakMB, m.PeakMB/ours.PeakMB, m.fileMB)
	}
	fmt.Printf("Equation 3.10 on the %dx%[1]d grid. GLPK counts %d rows, %d columns and %d nonzeros in every file,\n"+
		"the stamp and the load aside. Median of %d; %s. Python's start and imports are not timed.\n\n",
		*side, want.Rows, want.Columns, want.Nonzeros, *runs, measure.Machine())
	fmt.Print("| Tool | Format | Seconds | x lomaxc | Peak MB | x lomaxc | File MB |\n|---|---|--:|--:|--:|--:|--:|\n",
		table)
}

func scale() {
	fmt.Print("\n| Grid | Format | Nonzeros | Seconds | Peak MB | ns a nonzero | Bytes a nonzero |\n" +
		"|---|---|--:|--:|--:|--:|--:|\n")
	for n := *side; n <= *largest; n += 2 {
		writeGrid(n)
		for _, w := range writers() {
			if w.tool != "lomaxc" {
				continue
			}
			m := w.median()
			nonzeros := measure.NumberAfter(m.Output, `(\d+) nonzeros`)
			fmt.Printf("| %dx%[1]d | %s | %.0f | %.2f | %.0f | %.0f | %.0f |\n",
				n, w.format, nonzeros, m.Seconds, m.PeakMB, 1e9*m.Seconds/nonzeros, 1e6*m.PeakMB/nonzeros)
		}
	}
}

type measurement struct {
	measure.Ran
	fileMB float64
}

// median returns the run with the median time. A Python script reports its own.
func (w writer) median() measurement {
	var all []measurement
	for range *runs {
		// Replacing a file would add the time to free the old one.
		measure.Check(os.RemoveAll(w.file()))
		m := measure.Run(w.command...)
		if w.command[0] == interpreter {
			m.Seconds = measure.NumberAfter(m.Output, `seconds (\S+)`)
		}
		info, err := os.Stat(w.file())
		measure.Check(err)
		all = append(all, measurement{m, float64(info.Size()) / 1e6})
		fmt.Fprintf(os.Stderr, "%s %s: %.2f s\n", w.tool, w.format, m.Seconds)
	}
	slices.SortFunc(all, func(a, b measurement) int { return cmp.Compare(a.Seconds, b.Seconds) })
	return all[len(all)/2]
}

// size has GLPK read the file, so that one program counts for every tool.
func (w writer) size() ir.Size {
	m := measure.Run("glpsol", "--check", map[string]string{"LP": "--lp", "MPS": "--freemps"}[w.format], w.file())
	count := func(what string) int64 { return int64(measure.NumberAfter(m.Output, `Number of `+what+` += +(\d+)`)) }
	size := ir.Size{Rows: count("rows"), Columns: count("columns"), Nonzeros: count(`non-zeros \(matrix\)`)}
	if w.stamp != (ir.Size{}) { // such a file also has the column load, and a row that sets it to the objective
		size.Rows -= w.stamp.Rows + 1
		size.Columns -= w.stamp.Columns + 1
		size.Nonzeros -= w.stamp.Nonzeros + count(`non-zeros \(objrow\)`) + 1
	}
	return size
}

func (w writer) optimum() float64 {
	measure.Run("glpsol", "--lp", w.file(), "-w", measure.Path("out.sol"))
	content, err := os.ReadFile(measure.Path("out.sol"))
	measure.Check(err)
	return measure.NumberAfter(string(content), `s mip \d+ \d+ o (\S+)`)
}
