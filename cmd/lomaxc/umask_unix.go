//go:build unix

package main

import (
	"io/fs"
	"syscall"
)

// withhold takes permissions from every file and folder that is made from now on, by a solver too.
func withhold(permissions fs.FileMode) {
	const private = 0o077 // for the moment between the two calls
	syscall.Umask(syscall.Umask(private) | int(permissions))
}
