package main

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/engine"
	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// formulationFlags declares the flags that choose a linear model. An option stays zero unless its flag is
// given.
func formulationFlags(flags *pflag.FlagSet) *lomaxc.ModelOptions {
	defer underHeading(flags, formulationHeading)()
	options := &lomaxc.ModelOptions{}
	names, titles := engine.Formulations()
	choiceFlag(flags, &options.Formulation, "formulation",
		message.Or(titles)+"; by default the first, unless solve finds that only the last would finish", names...)
	const presolveHelp = "shrink the model, which then cannot be edited; off by default for emit and --formulation thesis"
	flags.BoolFunc("presolve", presolveHelp, func(text string) error {
		on, err := parseSwitch(text)
		options.Presolve = &on
		return err
	})
	flags.Func("big-m", "use `N` as the M of the thesis formulation (default 1, which is enough)", func(text string) (err error) {
		options.BigM, err = parseBigM(text)
		return err
	})
	flags.Var(either{"pairs", "unordered", "ordered", &options.OrderedPairs}, "pairs",
		"count each pair once, or in both orders, which doubles the objective")
	flags.Func("max-nonzeros", "refuse a model with more than `N` nonzeros (default 1e8)", func(text string) error {
		limit, err := strconv.ParseFloat(text, 64)
		if err != nil || limit != math.Trunc(limit) || limit < 1 || limit > math.MaxInt32 {
			return fmt.Errorf("give a whole number from 1 to %d, such as 500000 or 2e8", math.MaxInt32)
		}
		options.MaxNonzeros = int64(limit)
		return nil
	})
	return options
}

func parseSwitch(text string) (bool, error) {
	if word := strings.ToLower(text); word == "on" || word == "off" {
		return word == "on", nil
	}
	on, err := strconv.ParseBool(text)
	if err != nil {
		return false, errors.New("give true or false")
	}
	return on, nil
}

func parseBigM(text string) (float64, error) {
	m, err := strconv.ParseFloat(text, 64)
	if err != nil || !(m >= 1 && m <= problem.MaxValue) {
		return 0, fmt.Errorf("give a number from 1 to %d", problem.MaxValue)
	}
	return m, nil
}
