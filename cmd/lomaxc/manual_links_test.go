package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/testenv"
)

func manualPages(t *testing.T) (pages []string) {
	t.Helper()
	for _, pattern := range []string{"*.md", "docs/*.md", "examples/*/*.md"} {
		found, err := fs.Glob(os.DirFS(testenv.Repo()), pattern)
		must(t, err)
		pages = append(pages, found...)
	}
	return pages
}

var (
	link      = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading   = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInSlug = regexp.MustCompile(`[^\w\- ]`)
)

func TestLinksInTheManualLeadSomewhere(t *testing.T) {
	repository := os.DirFS(testenv.Repo())
	for _, page := range manualPages(t) {
		text, err := fs.ReadFile(repository, page)
		must(t, err)
		for _, found := range link.FindAllStringSubmatch(string(text), -1) {
			target, anchor := page, found[2]
			if found[1] != "" {
				target = filepath.Join(filepath.Dir(page), found[1])
			}
			content, _ := fs.ReadFile(repository, target) // a folder has none
			if _, err := fs.Stat(repository, target); err != nil || anchor != "" && !hasHeading(string(content), anchor) {
				t.Errorf("%s: %s leads nowhere", page, found[0])
			}
		}
	}
}

func hasHeading(page, anchor string) bool {
	for _, found := range heading.FindAllStringSubmatch(page, -1) {
		if strings.ReplaceAll(notInSlug.ReplaceAllString(strings.ToLower(found[1]), ""), " ", "-") == anchor {
			return true
		}
	}
	return false
}
