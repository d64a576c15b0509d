package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/lomaxc/lomaxc/internal/files"
)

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
