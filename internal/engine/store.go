package engine

import (
	"fmt"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/internal/method"
	"github.com/lomaxc/lomaxc/internal/method/checkpoint"
	"github.com/lomaxc/lomaxc/problem"
)

// openStore returns nil for a request that stores nothing. It comes before any other work, so that a file of another
// problem is refused even where that work would settle this one.
func openStore(p *problem.Problem, request method.Request) (checkpoint.Store, error) {
	options := request.Search
	if err := checkSearchOptions(request); err != nil {
		return nil, problem.Invalid(err)
	}
	switch {
	case options.Checkpoint != "":
		return checkpoint.OpenFile(options.Checkpoint, p, request.Top)
	case options.Out != "":
		return checkpoint.OpenFolder(p, request.Top, options, request.Warning)
	}
	return nil, nil
}

func checkSearchOptions(request method.Request) error {
	switch o := request.Search; {
	case o == checkpoint.Options{}:
		return nil
	case o.Checkpoint != "" && request.Method != Search && request.Method != Benders:
		return message.OptionError("", "{Checkpoint} belongs to {Method search} or benders")
	case request.Method != Search:
		return message.OptionError("", fmt.Sprintf("{Out} and the search's checkpoint belong to {Method search}, not to %s", request.Method))
	case o.Checkpoint != "" && o.Out != "":
		return message.OptionError("", "{Out} keeps its own checkpoints, so leave out {Checkpoint}")
	case o.Out == "" && o != checkpoint.Options{Checkpoint: o.Checkpoint}:
		return message.OptionError("", "shards need {Out}, the folder that they share")
	case o.Shards < 0 || o.Shards > checkpoint.MaxShards:
		return fmt.Errorf("%d shards were asked for; give 1 to %d", o.Shards, checkpoint.MaxShards)
	case o.Shard < 0 || o.Shard > o.Shards:
		return fmt.Errorf("there is no shard %d of %d; they are counted from 1", o.Shard, o.Shards)
	}
	return nil
}

func storedBest(store checkpoint.Store) *checkpoint.Set {
	if store == nil {
		return nil
	}
	return store.Findings().Best
}
