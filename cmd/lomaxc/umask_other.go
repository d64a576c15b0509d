//go:build !unix

package main

import "io/fs"

// withhold has nothing to do where files take their permissions from their folder.
func withhold(fs.FileMode) {}
