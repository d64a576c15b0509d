package main

import (
	"cmp"
	"context"
	"fmt"
	"runtime"

	"github.com/spf13/pflag"

	"github.com/lomaxc/lomaxc"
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

func version() string { return cmp.Or(stampedVersion, lomaxc.Version()) }
