#!/bin/sh
# Fails if the exported Go API has changed in a way that could break a program written against the given commit.
set -eu

module=$(go list -m)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git archive -o "$work/release.tar" "$1"
tar -xf "$work/release.tar" -C "$work"
# apidiff names each internal package that it leaves out.
(cd "$work" && apidiff -m -w api "$module") 2>"$work/log" || { cat "$work/log" >&2; exit 1; }
apidiff -m -incompatible "$work/api" "$module" >"$work/changes" 2>"$work/log" || { cat "$work/log" >&2; exit 1; }
if [ -s "$work/changes" ]; then
	echo "These changes break programs written against $1:" >&2
	cat "$work/changes" >&2
	exit 1
fi
echo "The API of $1 still works."
