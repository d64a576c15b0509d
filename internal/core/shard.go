package core

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Shard is part Index of Count, from 1. The zero value is the whole. It serves as a flag.
type Shard struct{ Index, Count int }

// Has reports whether the task at a position of a list belongs to the shard. Each round of the
// deal starts one shard further on, or with as many shards as a study has configurations each would get only one.
func (s Shard) Has(position int) bool {
	return s.Count == 0 || (position+position/s.Count)%s.Count == s.Index-1
}

// Type is the form in which a shard is written.
func (*Shard) Type() string { return "I/N" }

func (s *Shard) String() string {
	if s.Count == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.Index, s.Count)
}

// Set reads I/N.
func (s *Shard) Set(text string) error {
	left, right, _ := strings.Cut(text, "/")
	index, indexErr := strconv.Atoi(left)
	count, countErr := strconv.Atoi(right)
	if indexErr != nil || countErr != nil || index < 1 || index > count {
		return errors.New("write I/N with I from 1 to N, such as 2/8")
	}
	*s = Shard{index, count}
	return nil
}
