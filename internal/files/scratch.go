package files

import (
	"os"
	"path/filepath"
	"sync"
)

// The temporary directories are listed, so that a program that must exit at once can still remove them.
var (
	mutex sync.Mutex
	live  = map[string]bool{}
)

// ScratchDir makes a temporary directory and returns its absolute path.
func ScratchDir(prefix string) (string, error) {
	parent, err := filepath.Abs(os.TempDir())
	if err != nil {
		return "", err
	}
	mutex.Lock()
	defer mutex.Unlock()
	dir, err := os.MkdirTemp(parent, prefix)
	if err == nil {
		live[dir] = true
	}
	return dir, err
}

// RemoveScratch deletes a directory from ScratchDir. It reports no failure: the answer matters more than a leftover.
func RemoveScratch(dir string) {
	mutex.Lock()
	defer mutex.Unlock()
	_ = os.RemoveAll(dir)
	delete(live, dir)
}

// Exit deletes every directory that is left, and ends the program.
func Exit(code int) {
	mutex.Lock() // for good, so that no other is made
	for dir := range live {
		_ = os.RemoveAll(dir)
	}
	os.Exit(code)
}
