package solvers

import (
	"os"
	"strconv"
	"strings"
	"syscall"
)

func groupAttributes() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
}

func (g *processGroup) sampleMemory() {
	g.sampledPeak = max(g.sampledPeak, residentPeak(strconv.Itoa(g.leader)))
}

// peakMemory trusts the kernel's count only above our own peak, because a child starts with that.
func (g *processGroup) peakMemory(usage *syscall.Rusage) int64 {
	const slack = 1 << 20                // the kernel's counters lag a little
	counted := int64(usage.Maxrss) << 10 //nolint:unconvert // int32 on 32-bit systems
	if counted > residentPeak("self")+slack {
		return counted
	}
	return g.sampledPeak
}

func residentPeak(process string) int64 {
	status, _ := os.ReadFile("/proc/" + process + "/status")
	_, rest, _ := strings.Cut(string(status), "VmHWM:")
	text, _, _ := strings.Cut(rest, "kB")
	kibibytes, _ := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
	return kibibytes << 10
}
