package checkpoint

import (
	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/problem"
)

// file keeps a whole search in one record.
type file struct {
	question
	path     string
	findings Findings
	share    Share
	written  *record // nil until the file has one
}

// OpenFile reads a checkpoint if it exists. One that cannot be used gives a *problem.InputError.
func OpenFile(path string, p *problem.Problem, top int) (Store, error) {
	f := &file{question: newQuestion(p, top), path: path, share: wholeSearch()}
	var err error
	if f.written, err = f.read(checkpointFormat, path); err != nil {
		return nil, Refusal(path, err)
	}
	if f.written != nil {
		f.findings, f.share = f.written.Findings, f.written.Share
	}
	return f, nil
}

func (f *file) Findings() Findings { return f.findings }

func (f *file) HasWork() bool { return len(f.share.Open) > 0 }

func (f *file) Shares(Divider) ([]Share, error) { return []Share{f.share}, nil }

func (f *file) Save(findings Findings, shares []Share) error {
	f.findings = f.findings.with(findings, f.top)
	if shares != nil {
		f.share = shares[0]
	}
	if f.written != nil && sameFindings(f.written.Findings, f.findings) && sameProgress(f.written.Share, f.share) {
		return nil
	}
	// A run on another problem may have started on the same new file.
	if _, err := f.read(checkpointFormat, f.path); err != nil && !isDamage(err) && !isUnreadable(err) {
		return Refusal(f.path, err)
	}
	next := f.newRecord(checkpointFormat, f.findings, f.share)
	err := files.Write(Sealed(f.path, next))
	if err == nil {
		f.written = next
	}
	return err
}

func (f *file) Standing() Standing {
	if f.HasWork() {
		return Standing{Total: 1}
	}
	return Standing{Finished: 1, Total: 1}
}
