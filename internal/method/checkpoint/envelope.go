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
