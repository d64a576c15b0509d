package draw

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func TestAFoldedPictureAccountsForEveryVertexAndAllTraffic(t *testing.T) {
	folds := 0
	for seed, p := range testenv.Varied(testenv.Fewer(300), 40) {
		rng := rand.New(rand.NewPCG(uint64(seed), 0))
		removed := slices.DeleteFunc(rng.Perm(len(p.Vertices))[:min(rng.IntN(7), len(p.Vertices))], func(v int) bool { return v == p.Key })
		whole, shown := newPicture(p, removed, ""), 1+rng.IntN(12)
		small := whole.folded(shown)
		var size, gone int
		var before, after int64
		for _, f := range small.figures {
			size, before, after = size+f.size, before+f.before.traffic, after+f.after.traffic
			if f.role == roleRemoved {
				gone += f.size
			}
			if f.isFold() {
				folds++
			}
		}
		const mostFolds = groupsWithOwnFold + 5
		if size != len(p.Vertices) || gone != len(removed) || before != 2*whole.loadBefore || after != 2*whole.loadAfter ||
			small.figures[small.Key].role != roleKey || len(small.figures) > shown+mostFolds {
			t.Fatalf("seed %d, showing %d: %+v", seed, shown, small.figures)
		}
		var svg bytes.Buffer
		if err := Network(&svg, p, removed, Options{Format: SVG, Shown: shown}); err != nil || bytes.Contains(svg.Bytes(), []byte("NaN")) {
			t.Fatalf("seed %d: %v in\n%s", seed, err, &svg)
		}
	}
	if folds == 0 {
		t.Error("nothing was folded")
	}
}

// Two triangles meet at the key and at 7, on which 8 hangs.
func twoCells() *problem.Problem {
	return testenv.Problem("1-2 2-3 1-3 4-5 5-6 4-6 0-1 0-2 0-4 0-5 7-3 7-6 7-8", 0, 1)
}

func TestTheLegendHasExactlyTheMarksThatOccur(t *testing.T) {
	marked := twoCells()
	marked.Vertices[1].Protected, marked.Constraints = true, []problem.Constraint{problem.Require(7)}
	some := []string{"removed", "tie cut", "group whose only link is the key", "cut off from the key", "protected", "required to go"}
	with, without := elements(t, render(t, SVG, marked, 7))["text"], elements(t, render(t, SVG, twoCells()))["text"]
	for _, meaning := range some {
		if !slices.Contains(with, meaning) || slices.Contains(without, meaning) {
			t.Errorf("%q should be among %q, and not among %q", meaning, with, without)
		}
	}
}

func TestCutTiesShowInBothPanels(t *testing.T) {
	_, panels, _ := strings.Cut(string(render(t, SVG, twoCells(), 7)), `class="panel"`)
	before, after, _ := strings.Cut(panels, `class="panel"`)
	after, _, _ = strings.Cut(after, `class="legend"`)
	if doomed, cut := strings.Count(before, edgeToCutPen.String()+"/>"), strings.Count(after, cutEdgePen.String()); doomed != 3 || cut != 3 {
		t.Errorf("%d ties are to be cut and %d are cut, want 3", doomed, cut)
	}
}

func TestOnlyAFewSendersStandOutAndNoneThatTiesWithOneThatDoesNot(t *testing.T) {
	for seed, p := range testenv.Varied(testenv.Fewer(300), 20) {
		figures := newPicture(p, nil, "").figures
		largest := slices.DeleteFunc(slices.Clone(figures), func(f figure) bool { return !f.after.isLargest })
		for _, f := range largest {
			if len(largest) > mostLargest || slices.ContainsFunc(figures, func(other figure) bool { return !other.after.isLargest && other.after.traffic >= f.after.traffic }) {
				t.Fatalf("seed %d: %+v", seed, figures)
			}
		}
	}
}

func TestGroupsThatARemovalPartsLieApart(t *testing.T) {
	pic := newPicture(twoCells(), []int{7}, "")
	s := newScene(pic)
	bounds := func(vertices ...int) box {
		return s.markBox(vertices[0], s.at[vertices[0]]).union(s.markBox(vertices[1], s.at[vertices[1]])).union(s.markBox(vertices[2], s.at[vertices[2]]))
	}
	if one, other := bounds(1, 2, 3), bounds(4, 5, 6); one.meets(other) || !pic.figures[1].after.isSetApart || pic.figures[1].before.isSetApart {
		t.Errorf("the cells lie at %v and %v, with %+v", one, other, pic.figures[1])
	}
}
