package compare

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"os"
	"sync"

	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/model"
	"github.com/lomaxc/lomaxc/ir"
	"github.com/lomaxc/lomaxc/problem"
	"github.com/lomaxc/lomaxc/solvers"
)

// modelFile is the file that every solver gets for one instance, variant and format.
type modelFile struct {
	*model.Built
	path, sha256 string
	relaxation   *relaxation // shared by the formats
	refusal      error       // why it cannot be built, which fails its runs and not the study
}

type modelKind struct {
	variant Variant
	format  solvers.Format
}

// modelsOf returns builders that each do their work once, when a run first needs it.
func (f *Folder) modelsOf(ctx context.Context, name string, p *problem.Problem) map[modelKind]func() (modelFile, error) {
	builders := map[Variant]func() (*model.Built, error){}
	relaxations := map[Variant]*relaxation{}
	models := map[modelKind]func() (modelFile, error){}
	for _, c := range f.Study.Configurations {
		variant := f.Study.Settings.Variant(c)
		if builders[variant] == nil {
			relaxations[variant] = &relaxation{}
			builders[variant] = sync.OnceValues(func() (*model.Built, error) {
				plan, err := model.Prepare(ctx, p, f.Study.Settings.modelOptions(c))
				if err != nil {
					return nil, err
				}
				plan.Work.Threads = f.Study.Settings.Threads
				return plan.MIP(ctx)
			})
		}
		models[modelKind{variant, c.Format}] = sync.OnceValues(func() (modelFile, error) {
			built, err := builders[variant]()
			if err != nil {
				return modelFile{refusal: err}, nil
			}
			stored, err := f.storeModel(slug(name)+"."+string(c.Formulation), built, c.Format)
			stored.relaxation = relaxations[variant]
			return stored, err
		})
	}
	return models
}

// storeModel names the file by its content, and believes one that is there only if it matches.
func (f *Folder) storeModel(stem string, built *model.Built, format solvers.Format) (modelFile, error) {
	write := func(w io.Writer) error { return format.Write(w, built.Model) }
	hash := sha256.New()
	if err := write(hash); err != nil {
		return modelFile{refusal: err}, nil
	}
	m := modelFile{Built: built, sha256: hex.EncodeToString(hash.Sum(nil))}
	m.path = f.Path(modelsDir, stem+"."+m.sha256[:16]+format.Extension())
	switch stored, err := fileHash(m.path); {
	case err != nil:
		return m, files.WriteOnce(files.File{Path: m.path, Write: write})
	case stored != m.sha256:
		return m, files.Write(files.File{Path: m.path, Write: write})
	}
	return m, nil
}

func fileHash(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return hex.EncodeToString(hash.Sum(nil)), err
}

// size is nil where there is no model.
func (m modelFile) size() *ir.Size {
	if m.Built == nil {
		return nil
	}
	return new(m.Model.Size())
}

// relaxation is a model's LP bound. The first run that ends with an answer has its solver find it, for all the others too.
type relaxation struct {
	once  sync.Once
	bound *float64 // nil if the solver did not finish
}

// relax takes a time limit of its own, and adds to the run's log. It returns an error only if that cannot be kept.
func (t *trial) relax(ctx context.Context, logPath string) (err error) {
	t.model.relaxation.once.Do(func() {
		var log *os.File
		if log, err = os.OpenFile(logPath, os.O_WRONLY|os.O_APPEND, 0); err != nil {
			return
		}
		fmt.Fprintln(log, "lomaxc: the run has ended; the LP relaxation follows, and is not timed")
		ctx, cancel := t.limit(ctx)
		defer cancel()
		request := t.request()
		request.Relax, request.SolverOptions.Log = true, log
		if result, failure := engine.Run(ctx, t.problem, request); failure != nil {
			fmt.Fprintln(log, "lomaxc:", message.Lines(failure.Error()))
		} else {
			t.model.relaxation.bound = result.Relaxation
		}
		err = log.Close()
	})
	t.LPBound = t.model.relaxation.bound
	return err
}
