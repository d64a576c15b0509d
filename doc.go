// Package lomaxc compiles and solves LOMAX: in an undirected network, remove vertices within a budget
// so that as much all-pairs maximum flow as possible must pass through a key vertex.
//
// [Open] reads a model, [Solve] finds the best set, [Emit] writes the model for a solver of your own,
// and [Decode] turns that solver's solution back into vertices. Every answer is checked on the graph.
//
// [Sweep], [Load], [Rank] and [RankKeys] ask the same question at other budgets, for given sets and for other
// keys. [Check], [Explain], [Draw] and [Plot] describe a problem and its answer, and [Compare] runs solvers side by side.
//
// The problem is from Alice Paul, "Detecting Covert Members of Terrorist Networks", HMC Senior
// Theses 39, 2012.
package lomaxc
