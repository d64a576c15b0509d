package files

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// replaced is a target with the name under which its old content waits. That is empty if it had none.
type replaced struct{ target, old string }

func replaceAll(staged []stagedFile) error {
	var done []replaced
	for i, s := range staged {
		var err error
		if i < len(staged)-1 { // nothing can fail after the last
			done, err = setAside(done, s.target)
		}
		if err == nil {
			err = os.Rename(s.temporary, s.target)
		}
		if err != nil {
			return errors.Join(cannotWrite(s.target, err), restore(done))
		}
		if s.synced {
			syncFolder(filepath.Dir(s.target))
		}
	}
	for _, r := range done {
		if r.old != "" {
			_ = os.Remove(r.old)
		}
	}
	return nil
}

// setAside gives the target's content a second name, so that a reader never finds the target gone.
func setAside(done []replaced, target string) ([]replaced, error) {
	info, err := os.Lstat(target)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return append(done, replaced{target: target}), nil
	case err != nil:
		return done, err
	case info.IsDir():
		return done, errors.New("it is a folder")
	}
	old := nameBeside(target)
	if err = os.Link(target, old); err != nil {
		err = os.Rename(target, old) // not every file system has links
	}
	if errors.Is(err, fs.ErrNotExist) { // another process is replacing it too
		return append(done, replaced{target: target}), nil
	} else if err != nil {
		return done, err
	}
	return append(done, replaced{target, old}), nil
}

// restore names each file that it cannot put back.
func restore(done []replaced) (failures error) {
	for _, r := range slices.Backward(done) {
		if r.old == "" {
			if err := os.Remove(r.target); err != nil && !errors.Is(err, fs.ErrNotExist) {
				failures = errors.Join(failures, fmt.Errorf("%s was written, and could not be removed", r.target))
			}
		} else if err := os.Rename(r.old, r.target); err != nil {
			failures = errors.Join(failures, fmt.Errorf("%s was replaced; its old content is in %s", r.target, r.old))
		} else {
			_ = os.Remove(r.old) // a rename between two links to one file leaves both
		}
	}
	return failures
}
