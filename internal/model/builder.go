package model

import (
	"context"
	"iter"
	"math"

	"github.com/lomaxc/lomaxc/ir"
)

// none stands for a column that does not exist; a term on it is left out.
const none = -1

var unbounded = math.Inf(1)

// modelBuilder is where a formulation writes. Without a model it only counts, so that one piece of code
// both sizes a model and builds it.
type modelBuilder struct {
	model *ir.Model
	label []string // each vertex as it appears in names
	tally

	choiceLabel []string // and in that of its binary

	// For counting only.
	numbers    ir.Range
	countLimit int64 // a count that is sure to pass so many nonzeros is cut short, and scaled up
	estimated  bool
}

type tally struct {
	size  ir.Size
	costs int64 // the columns that have one
}

func (s *modelBuilder) isCounting() bool { return s.model == nil }

// leastSample is how many nonzeros a loop counts before it may stop, which takes a few hundredths of a second.
const leastSample = 1_000_000

// extrapolate reports whether a loop that only counts may stop, having done some share of its work since start. The counts
// are then scaled up to the whole loop. Unless its steps are alike, the first may be far from typical, so it stops only
// where the model is surely too large.
func (s *modelBuilder) extrapolate(start tally, share float64, stepsAreAlike bool) bool {
	seen := float64(s.size.Nonzeros - start.size.Nonzeros)
	isTooLarge := s.size.Nonzeros > s.countLimit || seen/share > 10*float64(s.countLimit)
	if !s.isCounting() || share == 1 || seen < leastSample || !stepsAreAlike && !isTooLarge {
		return false
	}
	scale := func(count *int64, before int64) { *count = saturate(float64(before) + float64(*count-before)/share) }
	scale(&s.size.Rows, start.size.Rows)
	scale(&s.size.Columns, start.size.Columns)
	scale(&s.size.Nonzeros, start.size.Nonzeros)
	scale(&s.costs, start.costs)
	s.estimated = true
	return true
}

// sample counts up to n, for a loop of like steps, until the context ends or extrapolate lets it stop.
func (s *modelBuilder) sample(ctx context.Context, n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		start := s.tally
		for i := range n {
			if ctx.Err() != nil || !yield(i) || s.extrapolate(start, float64(i+1)/float64(n), true) {
				return
			}
		}
	}
}

func (s *modelBuilder) part(text string) ir.Part {
	if s.model == nil {
		return 0
	}
	return s.model.NewPart(text)
}

// partFor joins the labels of some vertices, each after an underscore.
func (s *modelBuilder) partFor(prefix string, vertices ...int) ir.Part {
	if s.model == nil {
		return 0
	}
	for _, v := range vertices {
		prefix += "_" + s.label[v]
	}
	return s.model.NewPart(prefix)
}

// choicePart names a vertex's binary. No other name may start with the prefix.
func (s *modelBuilder) choicePart(prefix string, v int) ir.Part {
	if s.model == nil {
		return 0
	}
	return s.model.NewPart(prefix + "_" + s.choiceLabel[v])
}

func (s *modelBuilder) column(c ir.Column) int {
	if s.model != nil {
		s.model.AddColumn(c)
	} else {
		s.numbers.AddColumn(c)
	}
	if c.Cost != 0 {
		s.costs++
	}
	s.size.Columns++
	return int(s.size.Columns - 1)
}

func (s *modelBuilder) term(column int, coefficient float64) {
	if column == none || coefficient == 0 {
		return
	}
	if s.model != nil {
		s.model.AddTerm(column, coefficient)
	} else {
		s.numbers.Matrix.Add(coefficient)
	}
	s.size.Nonzeros++
}

func (s *modelBuilder) terms(columns []int, coefficient float64) {
	for _, column := range columns {
		s.term(column, coefficient)
	}
}

func (s *modelBuilder) row(name ir.Name, sense ir.Sense, rhs float64) {
	if s.model != nil {
		s.model.EndRow(name, sense, rhs)
	} else {
		s.numbers.Bounds.Add(rhs)
	}
	s.size.Rows++
}

// arc is one direction of an edge.
type arc struct {
	tail, head int
	capacity   int64
}

func (a arc) bothWays() [2]arc { return [2]arc{a, {a.head, a.tail, a.capacity}} }
