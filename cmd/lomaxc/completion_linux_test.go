package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestTabCompletes presses Tab in real shells, and then has each print the words of the line.
func TestTabCompletes(t *testing.T) {
	const bashCompletion = "/usr/share/bash-completion/bash_completion"
	const compinit = "bindkey -e; autoload -Uz compinit; compinit -u -D"
	for name, shell := range map[string]struct{ command, setup string }{
		"bash":           {"bash --norc --noprofile -i", ". " + bashCompletion + `; eval "$(lomaxc completion bash)"`},
		"zsh":            {"zsh -f -i", compinit + `; eval "$(lomaxc completion zsh)"`},
		"zsh from fpath": {"zsh -f -i", "lomaxc completion zsh >folder/_lomaxc; fpath+=($PWD/folder); " + compinit},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			words := strings.Fields(shell.command)
			if _, err := exec.LookPath(words[0]); err != nil {
				t.Skipf("%s is not installed", words[0])
			}
			if _, err := os.Stat(bashCompletion); err != nil && name == "bash" {
				t.Skip("bash-completion is not installed")
			}
			cmd := exec.Command(words[0], words[1:]...)
			cmd.Dir = t.TempDir()
			cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + cmd.Dir, "TERM=dumb", "PS1=ready> ", "HISTFILE=", "GORACE=atexit_sleep_ms=0"}
			must(t, os.WriteFile(filepath.Join(cmd.Dir, "my $model.lomax"), nil, 0o600))
			must(t, os.WriteFile(filepath.Join(cmd.Dir, "folded.txt"), nil, 0o600))
			must(t, os.Mkdir(filepath.Join(cmd.Dir, "folder"), 0o700))
			term := startOnTerminal(t, cmd)
			term.readUntil(t, "ready> ")
			term.press(t, shell.setup+`; show() { shift; local IFS='|'; printf '%s%s%s\n' '<''<' "$*" '>''>'; }; show`+"\n")
			term.readUntil(t, "<<>>")
			for typed, want := range map[string]string{
				"sw":                      "sweep",
				"help dr":                 "help|draw",
				"solve --time":            "solve|--time-limit",
				"solve --method be":       "solve|--method|benders",
				"solve --method=be":       "solve|--method=benders",
				"solve --presolve=f":      "solve|--presolve=false",
				"solve --json my":         "solve|--json|my $model.lomax",
				"solve --budget my":       "solve|--budget|my",
				"solve --keep fo":         "solve|--keep|folder",
				"draw -o my":              "draw|-o|my $model.lomax",
				"load --input-format paj": "load|--input-format|pajek",
				"generate gr":             "generate|grid",
				"completion z":            "completion|zsh",
			} {
				term.readUntil(t, "ready> ")
				const tab, toStartOfLine = "\t", "\x01"
				term.press(t, "lomaxc "+typed+tab+toStartOfLine+"show \n")
				term.readUntil(t, "<<")
				if got := strings.TrimSuffix(term.readUntil(t, ">>"), "/"); got != want {
					t.Errorf("%q and Tab gave %q, want %q", typed, got, want)
				}
			}
		})
	}
}
