package graphfile

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/testenv"
)

func tsvRows(t *testing.T, path string) (rows [][]string) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows
}

func loadWithCounts(t *testing.T, path, vertices, edges string) *build.File {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	file, err := ReadBytes(data, path, build.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if err := file.Problem.Validate(); err != nil {
		t.Fatal(err)
	}
	if v, e := len(file.Problem.Vertices), len(file.Problem.Edges); strconv.Itoa(v) != vertices || strconv.Itoa(e) != edges {
		t.Fatalf("%d vertices and %d edges, want %s and %s", v, e, vertices, edges)
	}
	if len(file.Warnings) > 0 {
		t.Errorf("warnings: %q", file.Warnings)
	}
	return file
}

func TestPublishedNetworks(t *testing.T) {
	isPublished := func(row testenv.Listed) bool { return !strings.HasPrefix(row.File, "random/") }
	testenv.EachListed(t, isPublished, func(t *testing.T, row testenv.Listed) {
		file := loadWithCounts(t, row.Path(), strconv.Itoa(row.Vertices), strconv.Itoa(row.Edges))
		p := file.Problem
		key, found := p.Find(row.Key)
		if !found {
			t.Fatalf("no vertex %q", row.Key)
		}
		if file.Format == Dat && (p.Key != key || p.Budget != row.Budget) {
			t.Errorf("key %d and budget %d, want %d and %d", p.Key, p.Budget, key, row.Budget)
		}
		p.Key = key
		if load := testenv.QuickLoad(p, nil); load != row.InitialLoad {
			t.Errorf("load %d, want %d", load, row.InitialLoad)
		}
	})
}

func TestFilesOfOtherProjects(t *testing.T) {
	for _, row := range tsvRows(t, testenv.Data(t, "formats", "EXPECTED.tsv")) {
		t.Run(row[0], func(t *testing.T) { loadWithCounts(t, testenv.Data(t, "formats", row[0]), row[1], row[2]) })
	}
}
