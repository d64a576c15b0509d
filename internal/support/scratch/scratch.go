// Package scratch keeps track of temporary directories, so that a program that must exit at once can
// still remove them.
package scratch

import (
	"os"
	"path/filepath"
	"sync"
)

var (
	mutex sync.Mutex
	live  = map[string]bool{}
)

// Dir makes a temporary directory and returns its absolute path.
func Dir(prefix string) (string, error) {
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

// Remove deletes a directory from Dir. It reports no failure: the answer matters more than a leftover.
func Remove(dir string) {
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
