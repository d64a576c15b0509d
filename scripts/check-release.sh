#!/bin/sh
# Checks that the last commit works away from this checkout: as an archive, as an install from a git URL,
# as a library, and as a Python package. The archive and the wheel are those for this machine.
set -eu

repository=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
cd "$scratch"

# expect PATTERN COMMAND... runs the command and looks for the pattern in its output.
expect() {
	pattern=$1
	shift
	output=$("$@")
	printf '%s\n' "$output" | grep -q -- "$pattern" && return
	printf '%s\ndid not print %s, but:\n%s\n' "$*" "$pattern" "$output" >&2
	exit 1
}

git clone --quiet "file://$repository" source
version=v0.0.0-check
system=$(go env GOOS) processor=$(go env GOARCH)
release=lomaxc-$version-$system-$processor

echo "== Building"
make -s -C source dist VERSION=$version PLATFORMS="$system/$processor" DIST="$scratch/download"
make -s -C source wheel VERSION=$version PLATFORMS="$system/$processor" DIST="$scratch/wheels"
(cd source && GOBIN="$scratch/bin" go install ./cmd/lomaxc)

mkdir program
cat >program/main.go <<'GO'
package main

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/lomaxc/lomaxc"
)

func main() {
	model, err := lomaxc.Open(os.Args[1], lomaxc.OpenOptions{})
	if err != nil {
		log.Fatal(err)
	}
	result, err := lomaxc.Solve(context.Background(), model.Problem, lomaxc.SolveOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Removed, result.Load)
}
GO
(
	cd program
	go mod init example.com/outside 2>/dev/null
	go mod edit -require=github.com/lomaxc/lomaxc@v0.0.0 -replace=github.com/lomaxc/lomaxc=../source
	cp ../source/go.sum .
	go build -mod=mod -o ../bin/outside .
)
rm -rf source program # nothing below may lean on them

echo "== The archive"
cd download
if command -v sha256sum >/dev/null; then sha256sum -c SHA256SUMS; else shasum -a 256 -c SHA256SUMS; fi
tar -xzf "$release.tar.gz"
cd "$release"
expect "^lomaxc $version " ./lomaxc version
expect '"load": 2047,' ./lomaxc solve examples/les-miserables.lomax --json
expect '</svg>' ./lomaxc draw examples/courier.lomax -o -
expect '^MIT License' cat LICENSE
expect '^==== github.com/spf13/pflag' cat THIRD-PARTY-LICENSES

echo "== The install from a git URL"
expect '"load": 76,' "$scratch/bin/lomaxc" solve examples/courier.lomax --json
expect '^wrote' "$scratch/bin/lomaxc" emit examples/courier.lomax --formulation thesis -o thesis.mod # from embedded templates

echo "== A program that imports the library"
expect '^optimal \[Ivo Jun\] 76$' "$scratch/bin/outside" examples/courier.lomax

echo "== The wheel with no Go on PATH, and pip install from a git URL"
for kind in wheel url; do python3 -m venv "$scratch/$kind"; done
PATH=$scratch/wheel/bin pip install --quiet --disable-pip-version-check --no-index "$scratch"/wheels/*.whl
"$scratch/url/bin/pip" install --quiet --disable-pip-version-check "git+file://$repository"
for kind in wheel url; do
	expect '"load": 76,' env PATH="$scratch/$kind/bin" lomaxc solve examples/courier.lomax --json
	expect '^76$' "$scratch/$kind/bin/python" -I -c 'import lomaxc; print(lomaxc.solve("examples/courier.lomax").load)'
done

echo "== All of them work"
