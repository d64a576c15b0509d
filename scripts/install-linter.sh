#!/bin/sh
# Installs one version of golangci-lint into .tools, unless it is there: from conda-forge, or else from source, which
# takes two minutes.
set -eu

version=$1
tools=$(cd "$(dirname "$0")/.." && pwd)/.tools

# shellcheck source=scripts/installers.sh
. "$(dirname "$0")/installers.sh"

prefix=$tools/golangci-lint-$version
[ -x "$prefix/bin/golangci-lint" ] && exit 0
if has_conda; then
	conda_install "$prefix" "golangci-lint=$version" --no-deps
else
	echo "Installing golangci-lint $version into $prefix"
	GOBIN="$prefix/bin" go install -ldflags='-s -w' "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$version"
fi
