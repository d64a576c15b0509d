//go:build unix

// Package measure runs programs for the benchmarks, and takes their time and memory.
package measure

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// Bench is a scratch folder with a fresh build of lomaxc in it.
type Bench struct {
	Context context.Context
	Lomaxc  string
	dir     string
}

// Main runs a benchmark from the top of the repository, and cleans up after it.
func Main(benchmark func(*Bench) error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	dir, err := os.MkdirTemp("", "lomaxc-bench-")
	if err == nil {
		b := &Bench{Context: ctx, Lomaxc: filepath.Join(dir, "lomaxc"), dir: dir}
		if err = b.RunAll([]string{"go", "build", "-o", b.Lomaxc, "./cmd/lomaxc"}); err == nil {
			err = benchmark(b)
		}
		err = errors.Join(err, os.RemoveAll(dir))
	}
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// Path names a file in the scratch folder.
func (b *Bench) Path(name string) string { return filepath.Join(b.dir, name) }

// Python installs the pinned packages of bench/NAME into .tools/, and returns their interpreter.
func (b *Bench) Python(name string) (string, error) {
	environment := ".tools/bench-" + name
	python := environment + "/bin/python"
	var commands [][]string
	if _, err := os.Stat(python); err != nil {
		fmt.Fprintln(os.Stderr, "installing Python packages into", environment)
		commands = append(commands, []string{"python3", "-m", "venv", environment})
	}
	install := []string{python, "-m", "pip", "install", "-q", "-r", "bench/" + name + "/requirements.txt"}
	return python, b.RunAll(append(commands, install)...)
}

// Run is what one program took and printed.
type Run struct {
	Seconds          float64
	ProcessorSeconds float64
	PeakMB           float64 // of the program, or of its largest child
	OwnMB            float64 // of the program alone; sampled, and 0 where there is no /proc
	Output           string
}

// Run runs a program to its end.
func (b *Bench) Run(command ...string) (run Run, err error) {
	var output, diagnostics bytes.Buffer
	process := exec.CommandContext(b.Context, command[0], command[1:]...)
	process.Stdout, process.Stderr = &output, &diagnostics
	start := time.Now()
	if err := process.Start(); err != nil {
		return run, err
	}
	ended := make(chan error)
	go func() { ended <- process.Wait() }()
	for running := true; running; {
		select {
		case err = <-ended:
			running = false
		case <-time.After(50 * time.Millisecond):
			status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.Process.Pid))
			kibibytes, _ := NumberAfter(string(status), `VmHWM:\s*(\d+)`)
			run.OwnMB = max(run.OwnMB, kibibytes*1024/1e6)
		}
	}
	if err != nil {
		return run, fmt.Errorf("%s: %w\n%s%s", strings.Join(command, " "), err, &output, &diagnostics)
	}
	run.Seconds, run.Output = time.Since(start).Seconds(), output.String()
	run.ProcessorSeconds = (process.ProcessState.UserTime() + process.ProcessState.SystemTime()).Seconds()
	run.PeakMB = float64(process.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1e6
	if runtime.GOOS != "darwin" {
		run.PeakMB *= 1024 // only macOS counts in bytes
	}
	return run, nil
}

// RunAll runs programs in turn, until one fails.
func (b *Bench) RunAll(commands ...[]string) error {
	for _, command := range commands {
		if _, err := b.Run(command...); err != nil {
			return err
		}
	}
	return nil
}

// NumberAfter reads the number that the pattern's group matches.
func NumberAfter(text, pattern string) (float64, error) {
	found := regexp.MustCompile(pattern).FindStringSubmatch(text)
	if found == nil {
		return 0, fmt.Errorf("no %q in:\n%.1000s", pattern, text)
	}
	return strconv.ParseFloat(found[1], 64)
}

// Machine describes the hardware.
func Machine() string {
	description := fmt.Sprintf("%s/%s, %d cores", runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	processors, _ := os.ReadFile("/proc/cpuinfo") // absent on macOS
	if found := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(processors); found != nil {
		description += " of " + string(found[1])
	}
	return description
}
