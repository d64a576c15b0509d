// Command dist builds the release archives. "make dist" runs it from the root of the repository:
//
//	go run ./scripts/dist FOLDER VERSION OS/ARCH...
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

func main() {
	if len(os.Args) < 4 {
		fmt.Fprintln(os.Stderr, "usage: dist FOLDER VERSION OS/ARCH...")
		os.Exit(2)
	}
	if err := release(os.Args[1], os.Args[2], os.Args[3:]); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

func release(folder, version string, platforms []string) error {
	if version == "" || strings.ContainsAny(version, ` /\'"`) {
		return fmt.Errorf("the version %q cannot be part of a file name", version)
	}
	manual, err := readFiles("LICENSE", "*.md", "docs", "examples")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	var checksums []byte
	for _, platform := range platforms {
		name, archive, err := pack(platform, version, manual)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		if err := os.WriteFile(filepath.Join(folder, name), archive, 0o666); err != nil {
			return err
		}
		fmt.Println(filepath.Join(folder, name))
		checksums = fmt.Appendf(checksums, "%x  %s\n", sha256.Sum256(archive), name)
	}
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), checksums, 0o666)
}

// member is a file of an archive.
type member struct {
	path    string
	mode    fs.FileMode
	content []byte
}

// readFiles reads the files and whole folders that match the patterns.
func readFiles(patterns ...string) (members []member, err error) {
	for _, pattern := range patterns {
		matches, _ := filepath.Glob(pattern) // the patterns are well formed
		for _, match := range matches {
			err = errors.Join(err, filepath.WalkDir(match, func(path string, entry fs.DirEntry, err error) error {
				if err != nil || entry.IsDir() {
					return err
				}
				content, err := os.ReadFile(path)
				members = append(members, member{filepath.ToSlash(path), 0o644, content})
				return err
			}))
		}
	}
	return members, err
}

func pack(platform, version string, manual []member) (name string, archive []byte, err error) {
	system, processor, _ := strings.Cut(platform, "/")
	program, extension, compress := "lomaxc", ".tar.gz", tarball
	if system == "windows" {
		program, extension, compress = "lomaxc.exe", ".zip", zipFile
	}
	scratch, err := os.MkdirTemp("", "lomaxc-dist-")
	if err != nil {
		return "", nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	target := goTool{"GOOS=" + system, "GOARCH=" + processor, "CGO_ENABLED=0"}
	built := filepath.Join(scratch, program)
	linking := "-ldflags=-s -w -X main.stampedVersion=" + version
	if _, err := target.run("build", "-trimpath", linking, "-o", built, "./cmd/lomaxc"); err != nil {
		return "", nil, err
	}
	binary, err := os.ReadFile(built)
	if err != nil {
		return "", nil, err
	}
	notices, err := target.licences()
	if err != nil {
		return "", nil, err
	}
	root := fmt.Sprintf("lomaxc-%s-%s-%s", version, system, processor)
	members := []member{{program, 0o755, binary}, {"THIRD-PARTY-LICENSES", 0o644, notices}}
	archive, err = compress(root, append(members, manual...))
	return root + extension, archive, err
}

// goTool is the go command with some more environment.
type goTool []string

func (g goTool) run(arguments ...string) (string, error) {
	cmd := exec.Command("go", arguments...)
	cmd.Env, cmd.Stderr = append(os.Environ(), g...), os.Stderr
	output, err := cmd.Output()
	return strings.TrimSpace(string(output)), err
}

// licences collects the notices that the code linked into the program asks to travel with it.
func (g goTool) licences() (notices []byte, err error) {
	const template = "{{if .Standard}}Go\t{{.Root}}{{else if not .Module.Main}}{{.Module.Path}}\t{{.Module.Dir}}{{end}}"
	listing, err := g.run("list", "-deps", "-f", template, "./cmd/lomaxc")
	if err != nil {
		return nil, err
	}
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(listing, "\n"))) {
		module, folder, _ := strings.Cut(line, "\t")
		paths := []string{filepath.Join(folder, "LICENSE*"), filepath.Join(folder, "COPYING*"),
			filepath.Join(folder, "THIRD_PARTY_LICENSES")}
		if module == "Go" { // Homebrew keeps it one folder up
			paths = append(paths, filepath.Join(folder, "..", "LICENSE"))
		}
		files, err := readFiles(paths...)
		if err != nil || len(files) == 0 {
			return nil, errors.Join(fmt.Errorf("cannot read the licence of %s in %s", module, folder), err)
		}
		for _, file := range files {
			notices = fmt.Appendf(notices, "==== %s: %s\n\n%s\n", module, filepath.Base(file.path), file.content)
		}
	}
	return notices, nil
}

// fileTime is the same for every member, so that one commit always gives the same archives.
var fileTime = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)

func tarball(root string, members []member) ([]byte, error) {
	var out bytes.Buffer
	compressor := gzip.NewWriter(&out)
	archive := tar.NewWriter(compressor)
	for _, m := range members {
		header := &tar.Header{Name: root + "/" + m.path, Mode: int64(m.mode), Size: int64(len(m.content)), ModTime: fileTime}
		if err := archive.WriteHeader(header); err != nil {
			return nil, err
		}
		if _, err := archive.Write(m.content); err != nil {
			return nil, err
		}
	}
	err := errors.Join(archive.Close(), compressor.Close())
	return out.Bytes(), err
}

func zipFile(root string, members []member) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, m := range members {
		header := &zip.FileHeader{Name: root + "/" + m.path, Method: zip.Deflate, Modified: fileTime}
		header.SetMode(m.mode)
		file, err := archive.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := file.Write(m.content); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}
