// Command lomaxc compiles, solves and checks LOMAX models. Run "lomaxc help" for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc/internal/files"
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
	// Otherwise there must be one for each word of arguments.
	countsItsArguments bool
	aliases            map[string]string // other names for its flags, beside those of every command
	define             func(*pflag.FlagSet) action
}

type action func(ctx context.Context, out *console, args []string) error

// commands are in the order of the help: answers, then other solvers, then the rest.
var commands = []command{
	cmdSolve, cmdExplain, cmdKeys, cmdSweep, cmdLoad, cmdDraw, cmdCheck,
	cmdEmit, cmdDecode, cmdCompare, cmdSolvers, cmdGenerate, cmdCompletion, cmdVersion,
}

func main() {
	// Without a listener, a reader of the progress lines that leaves would end the run and lose its result.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	os.Exit(run(watchInterrupts(), newConsole(os.Stdin, os.Stdout, os.Stderr), os.Args[1:]))
}

func run(ctx context.Context, out *console, args []string) int {
	if len(args) > 0 && args[0] == "--version" {
		args[0] = "version"
	}
	root := newRoot(out)
	root.SetArgs(args)
	err := root.ExecuteContext(ctx)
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

func newRoot(out *console) *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:     "lomaxc COMMAND [arguments] [flags]",
		Short:   "lomaxc finds the vertices whose removal sends the most flow through a key vertex (LOMAX)",
		Long:    "MODEL is a .lomax file, an AMPL .dat file or a graph file; - is standard input.",
		Example: "lomaxc solve examples/courier.lomax\nlomaxc explain friends.gml --key Ann --budget 3\nlomaxc help solve",

		// It runs only when no command was found, and then sees the words as they were typed.
		Args: cobra.ArbitraryArgs, DisableFlagParsing: true,
		RunE: func(root *cobra.Command, args []string) error {
			switch {
			case len(args) == 0:
				newHelpPage(out.stderr, out.errorScreen).show(root)
				return problem.Invalid(errors.New("no command given"))
			case args[0] == "-h" || args[0] == "--help":
				return showHelp(root, args[1:])
			}
			return commandError(root, args[0])
		},
		SilenceErrors: true, SilenceUsage: true, DisableFlagsInUseLine: true,
	}
	help := &cobra.Command{Use: "help", Short: "Show the help of a command", RunE: showHelp}
	for _, c := range commands {
		root.AddCommand(c.build(out))
		help.ValidArgs = append(help.ValidArgs, c.name)
	}
	root.SetOut(out.stdout)
	root.SetHelpCommand(help)
	root.SetHelpFunc(func(c *cobra.Command, _ []string) { newHelpPage(out.stdout, out.screen).show(c) })
	root.SetFlagErrorFunc(flagError)
	return root
}

func (c command) build(out *console) *cobra.Command {
	built := &cobra.Command{
		Use: c.name + " " + c.arguments, Short: c.summary, Long: c.details, Example: strings.Join(c.examples, "\n"),
	}
	flags := built.Flags()
	flags.SortFlags = false
	flags.SetNormalizeFunc(c.usualSpelling)
	act := c.define(flags)
	flags.VisitAll(refuseSecondValue)
	offerCompletions(built, c.arguments)
	if !c.countsItsArguments {
		built.Args = func(_ *cobra.Command, args []string) error {
			return wantArguments(args, strings.Fields(c.arguments)...)
		}
	}
	built.RunE = func(_ *cobra.Command, args []string) error {
		out.wantsJSON, out.wantsCSV = isOn(flags, "json"), isOn(flags, "csv")
		if out.wantsJSON && out.wantsCSV {
			return problem.Invalid(errors.New("give --json or --csv, not both"))
		}
		return act(built.Context(), out, args)
	}
	return built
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

// echoWindow is how soon a signal must follow another to count as the same one. timeout(1), for one,
// signals both the program and its group.
const echoWindow = 200 * time.Millisecond

// watchInterrupts returns a context that the first Ctrl-C cancels. The second ends the program.
func watchInterrupts() context.Context {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, stopSignals...)
	ctx, cancel := context.WithCancel(context.Background())
	go func() {
		<-signals
		first := time.Now()
		cancel()
		for received := range signals {
			if received != syscall.SIGHUP && time.Since(first) > echoWindow {
				files.Exit(exitInterrupted)
			}
		}
	}()
	return ctx
}

// stopSignals leaves out a hangup under nohup, since listening for it would undo that.
var stopSignals = func() []os.Signal {
	if signal.Ignored(syscall.SIGHUP) {
		return []os.Signal{os.Interrupt, syscall.SIGTERM}
	}
	return []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP}
}()
