package graphfile

import (
	"testing"

	"github.com/lomaxc/lomaxc/internal/input/graphfile/build"
)

func where(conditions ...string) build.Options { return build.Options{Where: conditions} }

const (
	contacts  = "from,to,kind,weight,date\na,b,call,3,2004-03-10\nb,c,Email,10,2004-03-11 09:30\nc,d,,1,2004-04-01"
	relations = "*Vertices 3\n*Edges :1 \"trusts\"\n1 2\n*Matrix :2 \"avoids\"\n0 0 0\n0 0 1\n0 1 0\n*Edges\n1: 1 3"
)

var whereCases = []readCase{
	{name: "relations united", text: contacts, want: "a-b b-c c-d",
		note: "`call` (1), `Email` (1); --where kind=VALUE"},
	{name: "equal", text: contacts, opts: where("Kind = email"), want: "b-c a d", note: "kept 1 of 3 ties"},
	{name: "list of values", text: contacts, opts: where("kind=call, email"), want: "a-b b-c d"},
	{name: "unequal keeps a tie with no value", text: contacts, opts: where("kind!=call"), want: "b-c c-d a"},
	{name: "numbers", text: contacts, opts: where("weight>=3", "weight<10"), want: "a-b c d"},
	{name: "before a day", text: contacts, opts: where("date<2004-03-11"), want: "a-b c d"},
	{name: "up to a day", text: contacts, opts: where("date<=2004-03-11"), want: "a-b b-c d"},
	{name: "a month", text: contacts, opts: where("date=2004-04"), want: "c-d a b"},
	{name: "day first", text: "from,to,date\na,b,04/03/2004\nb,c,03/04/2004\nc,d,13/04/2004",
		opts: where("date<2004-04"), want: "a-b c d"},
	{name: "month first", text: "from,to,date\na,b,4/3/04\nb,c,3/4/04 1:30 PM\nc,d,4/13/04",
		opts: where("date<2004-04"), want: "b-c a d"},
	{name: "day or month first", text: "from,to,date\na,b,04/03/2004", opts: where("date<2005"),
		fails: "the day or the month first"},
	{name: "dates in words", text: "from,to,date\na,b,10-Mar-04\nb,c,\"March 12, 2004\"",
		opts: where("date>2004-03-11"), want: "b-c a"},
	{name: "Unix time", text: "% sym positive\n1 2 1 1078900000\n2 3 1 1079100000", opts: where("time<2004-03-11"),
		want: "1-2 3"},
	{name: "no date", text: contacts, opts: where("kind<2004"), fails: "cannot be tested on the value `call`"},
	{name: "no order", text: contacts, opts: where("kind<call"), fails: "< takes a number, or a date"},
	{name: "no operator", text: contacts, opts: where("call"), fails: "give an attribute"},
	{name: "no such attribute", text: contacts, opts: where("kinds=call"),
		fails: "`to`, `kind`, `weight`, `date`); did you mean `kind`?"},
	{name: "no tie left", text: contacts, opts: where("kind=fax"), fails: "`kind` has `call` (1), `Email` (1)"},
	{name: "faults of other ties", text: "from,to,kind,weight\na,b,x,2\nb,c,y,-1.5",
		opts: build.Options{Where: []string{"kind=x"}, Capacities: new(true)}, want: "a-b:2 c"},
	{name: "column by number", text: "a,b,1,kin\nb,c,2,work", opts: where("4=kin", "weight=1.0"), want: "a-b c"},
	{name: "weights of a matrix", text: ",a,b,c\na,0,1,5\nb,1,0,0\nc,5,0,0", opts: where("weight>1"), want: "a-c b"},
	{name: "dictionaries", text: "a b {'kind': 'x, y'}\nb c {'kind': 'z'}", opts: where(`kind="x, y"`), want: "a-b c"},
	{name: "Pajek relations", text: relations, opts: where("relation=trusts"), want: "1-2 1-3"},
	{name: "Pajek matrix", text: relations, opts: where("relation=avoids"), want: "2-3 1"},
	{name: "Pajek attributes", text: "*Vertices 3\n*Edges\n1 2 1.0 kind x\n2 3 1.0", opts: where("kind=x"),
		want: "1-2 3"},
	{name: "DL matrices", text: "dl n=2 nm=2\nmatrix labels:\nkin,work\ndata:\n0 0\n0 0\n0 1\n1 0",
		opts: where("relation=work"), want: "1-2"},
	{name: "SIF kinds", text: "a pp b c\nb pd c", opts: where("relation=pd"), want: "b-c a"},
	{name: "DOT defaults", text: "graph g { edge [kind=x]; a -- b; b -- c [kind=y] }", opts: where("kind=x"),
		want: "a-b c"},
	{name: "GML", text: "graph [ node [id 1] node [id 2] node [id 3] edge [source 1 target 2 n 1] edge [source 2 " +
		"target 3 n 2] ]",
		opts: where("n=2"), want: "2-3 1"},
	{name: "GEXF kinds", text: `<gexf><graph><nodes><node id="a"/><node id="b"/><node id="c"/></nodes><edges>` +
		`<edge source="a" target="b" kind="x"/><edge source="b" target="c" kind="y"/></edges></graph></gexf>`,
		opts: where("kind=y"), want: "b-c a"},
	{name: "JSON", text: `[{"source":"a","target":"b","on":true},{"source":"b","target":"c","on":false}]`,
		opts: where("on=true"), want: "a-b c"},
	{name: "before a projection", text: "from,to,kind\na,x,1\nb,x,1\nc,x,2",
		opts: build.Options{Where: []string{"kind=1"}, TwoMode: build.OnRows}, want: "a-b c"},
}

func TestWhere(t *testing.T) { checkAll(t, whereCases) }
