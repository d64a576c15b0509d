package main

import (
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/lomaxc/lomaxc/internal/testenv"
)

func (term *pseudoTerminal) resize(t *testing.T, columns uint16) {
	t.Helper()
	connection, err := term.SyscallConn()
	must(t, err)
	must(t, connection.Control(func(fd uintptr) {
		must(t, unix.IoctlSetWinsize(int(fd), unix.TIOCSWINSZ, &unix.Winsize{Row: 50, Col: columns}))
	}))
}

func TestProgressFitsANarrowTerminal(t *testing.T) {
	t.Parallel()
	const columns = 24
	command := exec.Command("sh", "-c", "read go; echo '"+hardModel+"' | exec lomaxc solve - --threads 1")
	command.Env = append(os.Environ(), "TERM=xterm")
	term := startOnTerminal(t, command)
	term.resize(t, columns)
	term.press(t, "\n")
	term.readUntil(t, "best ")
	term.readUntil(t, "\x1b[K")
	for range 3 {
		redrawn := term.readUntil(t, "\x1b[K")
		if line := redrawn[strings.LastIndex(redrawn, "\r")+1:]; len(line) >= columns || line != "" && !strings.Contains(line, "best ") {
			t.Errorf("the line %q does not suit %d columns", line, columns)
		}
	}
	term.press(t, "\x03")
	term.readUntil(t, "interrupted")
}

func TestColourIsOnlyForATerminalThatWantsIt(t *testing.T) {
	t.Parallel()
	model := testenv.Repo("examples", "courier.lomax")
	for script, want := range map[string]bool{
		`lomaxc solve "$0"`: true, `lomaxc keys "$0"`: true, `lomaxc help`: true, `lomaxc solve missing.lomax`: true,
		`NO_COLOR=1 lomaxc keys "$0"`: false, `TERM=dumb lomaxc solve "$0"`: false, `lomaxc keys "$0" | cat`: false,
		`lomaxc keys "$0" --csv`: false, `lomaxc solve "$0" --json`: false, `lomaxc solve missing.lomax 2>&1 | cat`: false,
	} {
		command := exec.Command("sh", "-c", script, model)
		command.Env = append(os.Environ(), "TERM=xterm", "NO_COLOR=")
		shown, _ := io.ReadAll(startOnTerminal(t, command)) // it ends in an error as the terminal closes
		if got := strings.Contains(string(shown), "\x1b[0m"); got != want || len(shown) == 0 {
			t.Errorf("%s shows %q", script, shown)
		}
	}
}
