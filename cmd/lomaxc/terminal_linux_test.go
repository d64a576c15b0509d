package main

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// patience bounds a wait that only a fault makes long.
const patience = time.Minute

// pseudoTerminal is the user's side of a pseudo-terminal.
type pseudoTerminal struct {
	*os.File
	unread string
}

// startOnTerminal starts a program with a new terminal as its three streams.
func startOnTerminal(t *testing.T, cmd *exec.Cmd) *pseudoTerminal {
	t.Helper()
	fd, err := unix.Open("/dev/ptmx", unix.O_RDWR|unix.O_NOCTTY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0)
	if err != nil {
		t.Skipf("no pseudo-terminal: %v", err)
	}
	user := os.NewFile(uintptr(fd), "terminal")
	t.Cleanup(func() { _ = user.Close() })
	number, err := unix.IoctlGetInt(fd, unix.TIOCGPTN)
	must(t, err)
	must(t, unix.IoctlSetPointerInt(fd, unix.TIOCSPTLCK, 0))
	must(t, unix.IoctlSetWinsize(fd, unix.TIOCSWINSZ, &unix.Winsize{Row: 50, Col: 200}))
	program, err := os.OpenFile(fmt.Sprintf("/dev/pts/%d", number), os.O_RDWR|unix.O_NOCTTY, 0)
	must(t, err)
	defer func() { _ = program.Close() }()
	cmd.Stdin, cmd.Stdout, cmd.Stderr = program, program, program
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	startProcess(t, cmd)
	must(t, user.SetDeadline(time.Now().Add(patience)))
	return &pseudoTerminal{File: user}
}

// startProcess starts a program that will not outlive the test.
func startProcess(t *testing.T, cmd *exec.Cmd) {
	t.Helper()
	must(t, cmd.Start())
	watchdog := time.AfterFunc(patience, func() { _ = cmd.Process.Kill() })
	t.Cleanup(func() {
		watchdog.Stop()
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	})
}

func (term *pseudoTerminal) press(t *testing.T, keys string) {
	t.Helper()
	_, err := term.WriteString(keys)
	must(t, err)
}

// readUntil returns what the program writes before the mark.
func (term *pseudoTerminal) readUntil(t *testing.T, mark string) string {
	t.Helper()
	for buffer := make([]byte, 4096); ; {
		if before, after, found := strings.Cut(term.unread, mark); found {
			term.unread = after
			return before
		}
		n, err := term.Read(buffer)
		term.unread += string(buffer[:n])
		if err != nil {
			t.Fatalf("waiting for %q after %q: %v", mark, term.unread, err)
		}
	}
}
