package files

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestOneFailureLeavesEveryFileAsItWas(t *testing.T) {
	dir := t.TempDir()
	old := filepath.Join(dir, "old")
	if err := Write(Bytes(old, []byte("before"))); err != nil {
		t.Fatal(err)
	}
	diskFull := errors.New("disk full")
	failing := File{Path: filepath.Join(dir, "new"), Write: func(io.Writer) error { return diskFull }}
	if err := Write(Bytes(old, []byte("after")), failing); !errors.Is(err, diskFull) {
		t.Fatalf("got %v, want the writer's error", err)
	}
	if content, _ := os.ReadFile(old); string(content) != "before" {
		t.Errorf("the old file now holds %q", content)
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("the folder holds %v, want the old file alone", entries)
	}
}

func TestAFailedRenameUndoesThoseBeforeIt(t *testing.T) {
	for _, blockedIsLast := range []bool{true, false} {
		dir := t.TempDir()
		old, blocked := filepath.Join(dir, "old"), filepath.Join(dir, "blocked")
		if err := Write(Bytes(old, []byte("before"))); err != nil {
			t.Fatal(err)
		}
		files := []File{
			Bytes(old, []byte("after")), Bytes(filepath.Join(dir, "new"), nil),
			{Path: blocked, Write: func(io.Writer) error { return os.Mkdir(blocked, 0o777) }},
		}
		if !blockedIsLast {
			files = append(files, Bytes(filepath.Join(dir, "last"), nil))
		}
		err := Write(files...)
		content, _ := os.ReadFile(old)
		if entries, _ := os.ReadDir(dir); err == nil || string(content) != "before" || len(entries) != 2 {
			t.Errorf("%v; the old file holds %q, and the folder %v", err, content, entries)
		}
	}
}

func TestAFileIsSyncedBeforeItsRenameAndItsFolderAfter(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new")
	var events []string
	original := syncFile
	t.Cleanup(func() { syncFile = original })
	syncFile = func(file *os.File) error {
		info, _ := file.Stat()
		_, missing := os.Stat(path)
		events = append(events, fmt.Sprintf("folder %v, full %v, renamed %v", info.IsDir(), info.Size() > 0 || info.IsDir(), missing == nil))
		return original(file)
	}
	err := Write(Bytes(path, []byte("text")))
	if want := []string{"folder false, full true, renamed false", "folder true, full true, renamed true"}; err != nil || !slices.Equal(events, want) {
		t.Errorf("synced %q, %v; want %q", events, err, want)
	}

	events = nil
	model := Bytes(path, []byte("model"))
	model.Reproducible = true
	if err := Write(model); err != nil || len(events) > 0 {
		t.Errorf("synced %q, %v; want no sync of a reproducible file", events, err)
	}
}

func TestKeepInputsSeesThroughLinks(t *testing.T) {
	dir := t.TempDir()
	input, link := filepath.Join(dir, "in"), filepath.Join(dir, "link")
	if err := errors.Join(Write(Bytes(input, nil)), os.Link(input, link)); err != nil {
		t.Fatal(err)
	}
	if KeepInputs([]string{input}, link) == nil {
		t.Error("a link to the input was accepted as an output")
	}
	if err := KeepInputs([]string{input}, filepath.Join(dir, "out")); err != nil {
		t.Error(err)
	}
}
