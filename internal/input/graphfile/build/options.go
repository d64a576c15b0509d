package build

// Format is a kind of graph file, spelled as --input-format takes it.
type Format = string

// The formats of tables. A workbook holds an EdgeList or a Matrix, and takes either as its Options.Format.
const (
	EdgeList      Format = "edgelist"
	Matrix        Format = "matrix"
	AdjacencyList Format = "adjlist"
	XLSX          Format = "xlsx"
)

// The values of the options that have only a few.
const (
	MergeSum = "sum"
	MergeMax = "max"

	Yes = "yes"
	No  = "no"

	Bipartite = "bipartite" // both kinds are vertices
	OnRows    = "rows"      // two rows are joined if they share a column
	OnColumns = "columns"

	NoMarker = "none" // as NoEdge or NoVertex: every value means what it says
)

// Options settle what a file leaves open. The zero value works everything out from the file.
// Each takes what the flag of the same name takes, as docs/graph-files.md describes.
type Options struct {
	Format     Format // --input-format
	Capacities *bool  // edge weights are capacities
	Merge      string // the capacity of an edge that is listed more than once; without it, repeats must agree
	Header     string // whether the first row of a table names the columns; without it, the content decides
	// Columns are the two ends of an edge and, if there is a third, its weight. Each is
	// a name in the header or a number from 1. Of an AdjacencyList they are the vertex and its neighbours.
	Columns  []string
	Where    []string // conditions such as "kind=call" or "weight>=3", all of which a tie must meet to count
	Comments string   // whether a line of a table that starts like #name is a comment
	Sheet    string   // a name, or a number from 1
	Encoding string   // of every file read that has no byte-order mark
	TwoMode  string   // what graph to make of rows and columns of different kinds; without it, they are refused
	NoEdge   string   // the weight that stands for no edge
	NoVertex string   // the end that stands for no vertex

	// Either of these turns Capacities on, unless that is set.
	CapacityAttribute string
	Scale             float64 // multiplies the capacities, unless it is 0

	EdgeCostAttribute string

	// The attributes of the vertices, in the graph file or in the table at the path VertexTable.
	CostAttribute, WeightAttribute, ProtectAttribute, NameAttribute string
	VertexTable                                                     string
}
