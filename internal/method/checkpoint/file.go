// Package checkpoint stores the state of a long proof, so that it can be stopped, resumed and shared out.
// docs/long-proofs.md describes the search's files.
package checkpoint

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/lomaxc/lomaxc/internal/files"
	"github.com/lomaxc/lomaxc/internal/message"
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

// Header begins every stored document.
type Header struct {
	Kind    string `json:"format"`
	Version int    `json:"version"`
	Problem string `json:"problem"` // its fingerprint
}

// Seal ends it. A damaged document could prove a wrong optimum.
type Seal struct {
	Checksum string `json:"checksum"`
}

// Document is a struct that embeds a Header and a Seal.
type Document interface {
	header() *Header
	seal() *Seal
}

func (h *Header) header() *Header { return h }
func (s *Seal) seal() *Seal       { return s }

// Format is a kind of document.
type Format struct {
	Kind    string
	Title   string // for messages
	Version int    // the latest
}

// damageError is for a file that holds nothing to go on from, unlike one of another problem or a later release.
type damageError string

func (e damageError) Error() string { return string(e) }

// ErrMalformed is for a document whose content makes no sense, though its checksum matches.
var ErrMalformed error = damageError("it is damaged: its content does not fit the problem")

func isDamage(err error) bool {
	_, is := errors.AsType[damageError](err)
	return is
}

func checksum(document Document) (string, error) {
	defer func(stored Seal) { *document.seal() = stored }(*document.seal())
	*document.seal() = Seal{}
	hash := sha256.New()
	err := json.NewEncoder(hash).Encode(document)
	return hex.EncodeToString(hash.Sum(nil)), err
}

// Sealed returns the file for a document, whose checksum is set as it is written.
func Sealed(path string, document Document) files.File {
	return files.File{Path: path, Write: func(w io.Writer) error {
		sum, err := checksum(document)
		if err != nil {
			return err
		}
		document.seal().Checksum = sum
		return json.NewEncoder(w).Encode(document)
	}}
}

// Read fills in a document whose problem has one of the fingerprints. An empty file, as mktemp leaves, counts as none.
func (f Format) Read(path string, document Document, fingerprints ...string) (found bool, err error) {
	content, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) || err == nil && len(content) == 0 {
		return false, nil
	} else if err != nil {
		return false, err
	}
	err = json.Unmarshal(content, document)
	header := document.header()
	switch {
	case header.Kind == f.Kind && header.Version > f.Version:
		return false, fmt.Errorf("it has format version %d, from a later lomaxc", header.Version)
	case header.Kind != f.Kind && header.Kind != "":
		return false, damageError(fmt.Sprintf("it is not a %s: its format is %s", f.Title, message.Code(header.Kind)))
	case err != nil || header.Kind == "":
		return false, damageError(fmt.Sprintf("it is not a %s, or it is cut off", f.Title))
	}
	if sum, err := checksum(document); err != nil || sum != document.seal().Checksum {
		return false, damageError("it is damaged: its checksum does not match")
	}
	if !slices.Contains(fingerprints, header.Problem) {
		return false, errors.New("it belongs to another problem (graph, key, budget or constraints)")
	}
	return true, nil
}

// Refusal is the error for a file that cannot be used.
func Refusal(path string, cause error) error {
	return problem.Invalid(fmt.Errorf("cannot go on from %s: %w; the file is left as it is", path, cause))
}
