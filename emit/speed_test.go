package emit_test

import (
	"io"
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/generate"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/problem"
)

// BenchmarkGrid times each phase of writing Equation 3.10 on an 8x8 grid, without the disk.
func BenchmarkGrid(b *testing.B) {
	grid, err := generate.Grid(8, 8)
	if err != nil {
		b.Fatal(err)
	}
	p, options := &problem.Problem{Graph: grid, Key: 27, Budget: 8}, model.Options{Formulation: model.Thesis}
	build := func() (*model.Built, error) {
		plan, err := model.Prepare(b.Context(), p, options)
		if err != nil {
			return nil, err
		}
		return plan.MIP(b.Context())
	}
	built, err := build()
	if err != nil {
		b.Fatal(err)
	}
	phase := func(name string, run func() error) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := run(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	phase("build", func() error {
		_, err := build()
		return err
	})
	phase("validate", built.Model.Validate)
	for _, d := range dialects {
		phase(d.name, func() error { return d.write(io.Discard, built.Model) })
	}
}
