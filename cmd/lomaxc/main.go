// Command lomaxc compiles, solves and checks LOMAX models. Run "lomaxc help" for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

const (
	exitResult      = 0
	exitFailed      = 1
	exitBadInput    = 2
	exitNoSet       = 3
	exitInterrupted = 130
	exitBrokenPipe  = 141
)

// command is one subcommand. define declares its flags and returns what runs once they are parsed.
type command struct {
	name      string
	arguments string // as shown in the usage line
	summary   string // one line, for the list of commands
	details   string // for the command's own help
	examples  []string
	aliases   map[string]string // other names for its flags, beside those of every command
	define    func(*pflag.FlagSet) action
}

type action func(ctx context.Context, out *console, args []string) error

// commandOrder is the order of the list of commands: answers, then other solvers, then the rest.
var commandOrder = []string{
	"solve", "explain", "keys", "sweep", "load", "draw", "check", "emit", "decode", "compare", "solvers", "generate", "completion", "version",
}

var commands []command

func register(c command) {
	commands = append(commands, c)
	slices.SortStableFunc(commands, func(a, b command) int {
		return slices.Index(commandOrder, a.name) - slices.Index(commandOrder, b.name)
	})
}

func findCommand(name string) (c command, found bool) {
	if i := slices.IndexFunc(commands, func(c command) bool { return c.name == name }); i >= 0 {
		return commands[i], true
	}
	return command{}, false
}

func main() {
	// Without a listener, a reader of the progress lines that leaves would end the run and lose its result.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	os.Exit(run(watchInterrupts(), newConsole(os.Stdin, os.Stdout, os.Stderr), os.Args[1:]))
}

func run(ctx context.Context, out *console, args []string) int {
	err := dispatch(ctx, out, args)
	unwritten := out.flush()
	if errors.Is(unwritten, syscall.EPIPE) && (err == nil || errors.Is(err, syscall.EPIPE)) {
		return exitBrokenPipe // the reader has all that it wants, as head does
	}
	err = errors.Join(err, unwritten)
	var badInput *problem.InputError
	switch {
	case ctx.Err() != nil && (err == nil || errors.Is(err, context.Canceled)):
		return exitInterrupted
	case err == nil:
		return exitResult
	}
	fmt.Fprintln(out.stderr, out.errorScreen.paint(red, "lomaxc:"), message.Lines(message.Spelled(err, message.AsFlag)))
	if errors.As(err, &badInput) {
		return exitBadInput
	} else if errors.Is(err, errNoSet) {
		return exitNoSet
	}
	return exitFailed
}

func dispatch(ctx context.Context, out *console, args []string) error {
	if len(args) == 0 {
		newHelpPage(out.stderr, out.errorScreen).overview()
		return problem.Invalid(errors.New("no command given"))
	}
	name, args := args[0], args[1:]
	switch {
	case isHelp(name):
		if len(args) == 0 || isHelp(args[0]) {
			newHelpPage(out.stdout, out.screen).overview()
			return nil
		}
		name, args = args[0], []string{"--help"}
	case name == "--version":
		name = "version"
	case name == completeCommand:
		printCompletions(out.stdout, args)
		return nil
	}
	c, found := findCommand(name)
	if !found {
		return commandError(name)
	}
	flags, act := c.flags()
	if err := parseFlags(flags, args); errors.Is(err, pflag.ErrHelp) {
		newHelpPage(out.stdout, out.screen).command(c, flags)
		return nil
	} else if err != nil {
		return flagError(c, flags, err)
	}
	out.wantsCSV = isOn(flags, "csv")
	if out.wantsCSV && isOn(flags, "json") {
		return problem.Invalid(errors.New("give --json or --csv, not both"))
	}
	return act(ctx, out, flags.Args())
}

func isHelp(word string) bool { return word == "help" || word == "-h" || word == "--help" }

func (c command) flags() (*pflag.FlagSet, action) {
	flags := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	flags.SortFlags = false
	flags.Usage = func() {}
	flags.SetNormalizeFunc(c.usualSpelling)
	return flags, c.define(flags)
}

// wantArguments checks that args are exactly the named positional arguments.
func wantArguments(args []string, names ...string) error {
	switch {
	case len(args) < len(names):
		return problem.Invalid(fmt.Errorf("%s is missing", strings.Join(names[len(args):], " ")))
	case len(args) > len(names):
		return problem.Invalid(fmt.Errorf("unexpected argument %s", message.Code(args[len(names)])))
	}
	return nil
}
