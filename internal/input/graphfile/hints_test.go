package graphfile

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

// hint matches one or more flags with their values, as a message offers them together.
var hint = regexp.MustCompile(`(?:--(?:columns|header|input-format|two-mode|no-edge|no-vertex|comments|sheet|scale|merge|\w+-attribute) [^\s;,)]+(?:,[^\s;,)]+)* ?)+`)

// follow returns the options with each hint of a message in turn.
func follow(t *testing.T, opts build.Options, message string) (followed []build.Options) {
	t.Helper()
	for _, flags := range hint.FindAllString(message, -1) {
		o := opts
		for pair := range slices.Chunk(strings.Fields(flags), 2) {
			row := slices.IndexFunc(Options, func(row Option) bool { return "--"+row.Flag() == pair[0] })
			_ = Options[row].Set(&o, strings.Trim(pair[1], "'")) // reading refuses a bad value too
		}
		followed = append(followed, o)
	}
	return followed
}

// readFollowing reads a text and, where that is refused, follows each hint. It returns what the hints give.
func readFollowing(t *testing.T, text, name string, opts build.Options, depth int) (files []*build.File, refusal error) {
	t.Helper()
	file, refusal := ReadBytes([]byte(text), name, opts)
	if refusal == nil {
		return []*build.File{file}, nil
	}
	for _, followed := range follow(t, opts, message.Spelled(refusal, message.AsFlag)) {
		if depth > 0 {
			more, _ := readFollowing(t, text, name, followed, depth-1)
			files = append(files, more...)
		}
	}
	return files, refusal
}

func TestFilesThatPeopleSave(t *testing.T) {
	const folder = "../../../testdata/files"
	causes := map[string]string{
		"minus-one-matrix.csv": "-1 may stand for no edge", "two-mode.csv": "two-mode", "sndlib-native.txt": "SNDlib", "metis-cut-short.graph": "cut short",
	}
	for _, row := range tsvRows(t, filepath.Join(folder, "EXPECTED.tsv")) {
		name, verdict, vertices, edges, vertex := row[0], row[1], row[2], row[3], row[4]
		t.Run(name, func(t *testing.T) {
			data, err := os.ReadFile(filepath.Join(folder, name))
			if err != nil {
				t.Fatal(err)
			}
			files, refusal := readFollowing(t, string(data), name, build.Options{}, 1)
			if cause := causes[name]; refusal == nil && cause != "" || refusal != nil && (cause == "" || verdict == "read" || !strings.Contains(refusal.Error(), cause)) {
				t.Fatalf("error %v, want one with %q", refusal, cause)
			}
			if verdict == "refuse" || name == "sndlib-native.txt" {
				if len(files) > 0 {
					t.Errorf("a hint of %q leads to a graph", refusal)
				}
				return
			}
			// The first hint is the likeliest reading.
			g := &files[0].Problem.Graph
			v, found := g.Find(vertex)
			if fmt.Sprint(len(g.Vertices), len(g.Edges)) != vertices+" "+edges || !found || g.Vertices[v].Name != vertex || len(files[0].Warnings) > 0 {
				t.Errorf("read %s with %q, want %s vertices, %s edges and the vertex %s", describe(g), files[0].Warnings, vertices, edges, vertex)
			}
		})
	}
}

// TestExportsOfOtherPrograms reads what surveys, spreadsheets, Gephi, Neo4j, Cytoscape and networkx write.
func TestExportsOfOtherPrograms(t *testing.T) {
	const folder = "../../../testdata/files/exports"
	for _, row := range tsvRows(t, filepath.Join(folder, "EXPECTED.tsv")) {
		name, flags, counts, vertex, key, load, says, refusal := row[0], row[1], row[2]+" "+row[3], row[4], row[5],
			row[6], row[7], row[8]
		t.Run(name, func(t *testing.T) {
			data, err := os.ReadFile(filepath.Join(folder, name))
			if err != nil {
				t.Fatal(err)
			}
			opts := append(follow(t, build.Options{}, flags), build.Options{})[0]
			opts.Capacities = new(strings.Contains(flags, "--capacities"))
			file, err := ReadBytes(data, name, opts)
			if err != nil || refusal != "-" {
				if err == nil || refusal == "-" || !strings.Contains(message.Spelled(err, message.AsFlag), refusal) {
					t.Fatalf("error %v, want %q", err, refusal)
				}
				return
			}
			p := file.Problem
			if _, found := p.Find(vertex); !found || fmt.Sprint(len(p.Vertices), len(p.Edges)) != counts ||
				len(file.Warnings) > 0 || !strings.Contains(strings.Join(file.Notes, ""), says) {
				t.Errorf("read %s with %q and %q", describe(&p.Graph), file.Notes, file.Warnings)
			}
			p.Key, _ = p.Find(key)
			if key != "" && fmt.Sprint(testenv.QuickLoad(p, nil)) != load {
				t.Errorf("load %d, want %s", testenv.QuickLoad(p, nil), load)
			}
		})
	}
}

// TestEveryHintOfTheCasesWorks follows each hint that any case prints: lomaxc must then get past what the hint was about.
func TestEveryHintOfTheCasesWorks(t *testing.T) {
	followed := 0
	for _, c := range textCases() {
		file, err := c.read()
		var messages []string
		if err != nil {
			messages = []string{message.Spelled(err, message.AsFlag)}
		} else {
			messages = slices.Concat(file.Notes, file.Warnings)
		}
		for _, message := range messages {
			if strings.Contains(message, " picks ") || strings.Contains(message, "as in --columns from,to,weight") || strings.Contains(message, "takes a") ||
				strings.Contains(message, " has no effect") || strings.Contains(message, " says") || strings.Contains(message, "larger --scale") {
				continue // these name a flag and offer no value
			}
			for _, opts := range follow(t, c.opts, message) {
				followed++
				again := readCase{text: c.text, file: c.file, opts: opts}
				if _, againErr := again.read(); againErr != nil && err != nil && againErr.Error() == err.Error() {
					t.Errorf("%s: %+v changes nothing about %q", c.name, opts, message)
				} else if files, _ := readFollowing(t, c.text, "g"+filepath.Ext(c.file), opts, 1); err != nil && len(files) == 0 {
					t.Errorf("%s: %+v, from %q, leads to %v", c.name, opts, message, againErr)
				}
			}
		}
	}
	if followed < 100 {
		t.Errorf("followed only %d hints", followed)
	}
}

// messyTable puts something beside, above or below the rows of an edge list. Each row is two ends and a weight.
type messyTable struct {
	name           string
	above, below   []string
	row            func(i int, edge []string) []string
	isAlwaysRead   bool // and never refused
	needsNumbering bool // the vertices are 1 to n
}

func leading(cell func(i int) string, width int) func(int, []string) []string {
	return func(i int, edge []string) []string { return append([]string{cell(i)}, edge[:width]...) }
}

func from(first, step int) func(int) string {
	return func(i int) string { return strconv.Itoa(first + i*step) }
}

func asItIs(_ int, edge []string) []string { return edge }

var messyTables = []messyTable{
	{name: "plain", row: asItIs, isAlwaysRead: true},
	{name: "own header", above: []string{"who,whom,calls"}, row: asItIs, isAlwaysRead: true},
	{name: "row number", row: leading(from(1, 1), 2)},
	{name: "row number and weight", row: leading(from(0, 1), 3)},
	{name: "id with gaps", row: leading(from(5000, 3), 2)},
	{name: "id of text", above: []string{"line,left,right,km"}, row: leading(func(i int) string { return "L" + strconv.Itoa(i) }, 3)},
	{name: "seconds", row: leading(func(i int) string { return strconv.Itoa(20 + i/2*20) }, 2)},
	{name: "fractional time", row: leading(func(i int) string { return fmt.Sprintf("%d.25", i) }, 2)},
	{name: "year", row: leading(func(i int) string { return strconv.Itoa(1990 + i/3) }, 2)},
	{name: "Unix time", row: leading(from(1_700_000_000, 7), 2), isAlwaysRead: true},
	{name: "date", row: leading(func(i int) string { return fmt.Sprintf("2024-%02d-%02d", 1+i/28, 1+i%28) }, 3), isAlwaysRead: true},
	{name: "t, i and j", above: []string{"t,i,j"}, row: leading(from(1, 1), 2), isAlwaysRead: true},
	{name: "commented header", above: []string{"# weight,source,target"}, row: func(_ int, e []string) []string { return []string{e[2], e[0], e[1]} }, isAlwaysRead: true},
	{name: "relation", row: func(i int, e []string) []string { return []string{e[0], []string{"knows", "pays"}[i%2], e[1]} }},
	{name: "index of pandas", above: []string{",0,1,2"}, row: leading(from(0, 1), 3), isAlwaysRead: true},
	{name: "units", above: []string{"from,to,capacity", "name,name,MW"}, row: asItIs, isAlwaysRead: true},
	{name: "total", above: []string{"from,to,weight"}, below: []string{"Total,,99"}, row: asItIs, isAlwaysRead: true},
	{name: "counts", above: []string{"N,M,2"}, row: asItIs, needsNumbering: true},
}

// connectedGraph has a cycle and so more edges than vertices.
func connectedGraph(rng *rand.Rand, n int, name func(v int) string) *problem.Graph {
	g := &problem.Graph{}
	joined := map[[2]int]bool{}
	for v := range n {
		g.Vertices = append(g.Vertices, problem.NewVertex(name(v)))
		if v > 0 {
			joined[[2]int{rng.IntN(v), v}] = true
		}
	}
	for edges := n + 1 + rng.IntN(n); len(joined) < edges; {
		if u, v := rng.IntN(n), rng.IntN(n); u < v {
			joined[[2]int{u, v}] = true
		}
	}
	for _, ends := range slices.SortedFunc(maps.Keys(joined), func(a, b [2]int) int { return slices.Compare(a[:], b[:]) }) {
		g.Edges = append(g.Edges, problem.Edge{U: ends[0], V: ends[1], Capacity: 1})
	}
	if rng.IntN(2) == 0 {
		rng.Shuffle(len(g.Edges), func(i, j int) { g.Edges[i], g.Edges[j] = g.Edges[j], g.Edges[i] })
	}
	return g
}

var namings = []func(int) string{
	from(1, 1), from(0, 1), from(101, 1), func(v int) string {
		return string([]byte{'B' + byte(v%20), "aeiou"[v/20],
			'x'})
	},
}

// TestMessyTablesAreReadOrAHintLeadsThere is the promise for each kind of table, whatever the graph and its names.
func TestMessyTablesAreReadOrAHintLeadsThere(t *testing.T) {
	for _, kind := range messyTables {
		for seed := range 60 {
			rng := rand.New(rand.NewPCG(uint64(seed), 2))
			naming := namings[seed%len(namings)]
			if kind.needsNumbering {
				naming = namings[0]
			}
			g := connectedGraph(rng, []int{7, 12, 40}[seed%3], naming)
			counts := strings.NewReplacer("N,M", fmt.Sprintf("%d,%d", len(g.Vertices), len(g.Edges)))
			text := counts.Replace(strings.Join(kind.above, "\n")) + "\n"
			for i, e := range g.Edges {
				text += strings.Join(kind.row(i, append(g.Names([]int{e.U, e.V}), strconv.Itoa(1+rng.IntN(9)))), ",") + "\n"
			}
			text += strings.Join(kind.below, "\n")
			files, refusal := readFollowing(t, text, "g", build.Options{}, 1)
			isRight := func(file *build.File) bool { return maps.Equal(edgesByName(&file.Problem.Graph), edgesByName(g)) }
			if !slices.ContainsFunc(files, isRight) || kind.isAlwaysRead && refusal != nil {
				t.Errorf("%s, seed %d: refusal %v, and %d readings of\n%s", kind.name, seed, refusal, len(files), text)
			}
		}
	}
}
