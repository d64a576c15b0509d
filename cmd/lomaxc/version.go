package main

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/pflag"
)

// stampedVersion is set by "make dist" through the linker.
var stampedVersion string

var cmdVersion = command{
	name:     "version",
	summary:  "Print the version",
	examples: []string{"lomaxc version --json"},
	define:   defineVersion,
}

func defineVersion(flags *pflag.FlagSet) action {
	jsonFlag(flags)
	return func(_ context.Context, out *console, _ []string) error {
		info := struct {
			Version  string `json:"version"`
			Go       string `json:"go"`
			Platform string `json:"platform"`
		}{version(), runtime.Version(), runtime.GOOS + "/" + runtime.GOARCH}
		if out.wantsJSON {
			return out.json().Encode(info)
		}
		fmt.Fprintf(out.stdout, "lomaxc %s (%s, %s)\n", info.Version, info.Go, info.Platform)
		return nil
	}
}

func version() string {
	if stampedVersion != "" {
		return stampedVersion
	}
	if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" && build.Main.Version != "(devel)" {
		return build.Main.Version
	}
	return "devel"
}
