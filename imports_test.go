package lomaxc_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const modulePath = "github.com/lomaxc/lomaxc"

// helpers know nothing of models, and any package with an entry in mayImport that is not empty may use them.
var helpers = []string{"internal/atomicfile", "internal/safetext", "internal/scratch", "internal/suggest", "internal/textio", "internal/timelimit"}

// mayImport holds the directions of docs/architecture.md. An entry covers the folders below it, which
// may import each other. "*" is everything.
var mayImport = map[string]string{
	"problem":   "",
	"ir":        "",
	"templates": "",

	"internal/atomicfile": "",
	"internal/safetext":   "",
	"internal/scratch":    "",
	"internal/timelimit":  "",
	"internal/suggest":    "internal/safetext",
	"internal/textio":     "problem",

	"internal/generate":   "problem",
	"internal/centrality": "problem internal/generate",
	"internal/graphfile":  "problem",
	"dsl":                 "problem internal/centrality internal/generate internal/graphfile",

	"internal/verify":   "problem",
	"internal/flow":     "problem",
	"internal/presolve": "problem internal/flow",
	"internal/search":   "problem internal/flow internal/presolve",
	"internal/draw":     "problem internal/flow",
	"internal/namemap":  "problem",
	"internal/model":    "problem ir internal/flow internal/presolve",
	"lower":             "problem ir internal/model",

	"emit":      "ir",
	"emit/ampl": "ir problem templates emit/internal",
	"solvers":   "ir emit problem", // problem for its InputError alone

	"internal/mip":     "problem ir lower solvers internal/verify",
	"internal/benders": "problem ir lower solvers internal/flow internal/mip internal/model internal/presolve internal/verify",

	".": "problem ir dsl lower emit solvers internal/benders internal/centrality internal/flow internal/mip " +
		"internal/model internal/namemap internal/presolve internal/search internal/verify",

	"internal/compare":           ". problem ir dsl lower solvers templates internal/benders internal/mip internal/model internal/search internal/verify",
	"internal/testenv":           "problem internal/verify",
	"cmd":                        "*",
	"examples":                   "*",
	"internal/testenv/installed": "solvers internal/testenv",
	"bench":                      "*",
	"scripts":                    "*",
}

func within(folder, parent string) bool {
	return folder == parent || strings.HasPrefix(folder, parent+"/")
}

// ruleFor returns the nearest entry at or above a folder.
func ruleFor(folder string) (owner string, allowed []string, found bool) {
	for owner = folder; owner != "." || folder == "."; owner = path.Dir(owner) {
		if rule, found := mayImport[owner]; found {
			if allowed = strings.Fields(rule); rule != "" {
				allowed = append(allowed, helpers...)
			}
			return owner, allowed, true
		}
	}
	return "", nil, false
}

func TestImportsPointDownward(t *testing.T) {
	checked := 0
	err := filepath.WalkDir(".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != "." && (entry.Name() == "testdata" || entry.Name()[0] == '.'):
			return fs.SkipDir
		case !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		owner, allowed, found := ruleFor(filepath.ToSlash(filepath.Dir(name)))
		if !found {
			t.Errorf("%s is in a package that mayImport does not place", name)
		}
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			if !found || !within(imported, modulePath) {
				continue
			}
			checked++
			imported = path.Clean("./" + strings.TrimPrefix(imported, modulePath))
			if !within(imported, owner) && !slices.ContainsFunc(allowed, func(a string) bool { return a == "*" || within(imported, a) }) {
				t.Errorf("%s must not import %s", name, imported)
			}
		}
		return nil
	})
	if err != nil || checked == 0 {
		t.Fatalf("checked %d imports: %v", checked, err)
	}
}
