package solvers

import (
	"fmt"
	"math"
	"regexp"
	"strings"
)

// logState is what has been learnt from a solver's output. Figures are in the file's sense.
type logState struct {
	incumbent, bound *float64
	nodes            int64
	stop             Stop   // where the log says more than the solution file
	rejected         string // the line that turned down an option
	version          string
	outOfMemory      bool
	tail             []string
}

const tailLines = 8

var memoryComplaint = regexp.MustCompile(`(?i)bad_alloc|out of memory|no memory available|` +
	`memory allocation limit exceeded|memory limit reached|cannot allocate memory|\bMemoryError\b`)

func (l *logState) remember(k *descriptor, line string) {
	if strings.TrimSpace(line) == "" {
		return
	}
	l.tail = append(l.tail, line)
	if len(l.tail) > tailLines {
		l.tail = l.tail[1:]
	}
	if l.version == "" && k.versionPattern != nil {
		if match := k.versionPattern.FindStringSubmatch(line); match != nil {
			l.version = match[1]
		}
	}
	l.outOfMemory = l.outOfMemory || memoryComplaint.MatchString(line)
}

// excerpt is the end of the log, for the end of an error message.
func (l *logState) excerpt() string {
	if len(l.tail) == 0 {
		return ""
	}
	var text strings.Builder
	text.WriteString("\nits output ends:")
	for _, line := range l.tail {
		fmt.Fprintf(&text, "\n  %.200s", line)
	}
	return text.String()
}

func (j *job) takeLine(line string) {
	if j.Log != nil {
		fmt.Fprintln(j.Log, line)
	}
	before := j.log
	j.log.remember(j.descriptor, line)
	j.descriptor.driver.readLog(j, line)
	changed := !sameFigure(before.incumbent, j.log.incumbent) || !sameFigure(before.bound, j.log.bound) ||
		before.nodes != j.log.nodes
	if changed && j.Progress != nil {
		j.Progress(Progress{Incumbent: j.flipped(j.log.incumbent), Bound: j.flipped(j.log.bound), Nodes: j.log.nodes})
	}
}

func sameFigure(a, b *float64) bool {
	return a == b || a != nil && b != nil && *a == *b
}

func (j *job) flipped(value *float64) *float64 {
	if value == nil {
		return nil
	}
	return new(j.flip(*value))
}

func (j *job) fileMaximizes() bool { return j.maximizes() && !j.negated }

// figure reads an objective value or a bound. Solvers print "none" as inf, 1e+20, 1e+50 or 1e+100.
func figure(text string) *float64 {
	value, err := parseNumber(text)
	if err != nil || math.Abs(value) >= 1e20 {
		return nil
	}
	return &value
}

// outward widens a bound that was printed with so many significant digits until it is surely valid.
func outward(bound *float64, digits int, maximize bool) *float64 {
	if bound == nil {
		return nil
	}
	return loosened(*bound, math.Abs(*bound)*5*math.Pow10(-digits), maximize)
}

func loosened(bound, by float64, maximize bool) *float64 {
	if maximize {
		return new(bound + by)
	}
	return new(bound - by)
}
