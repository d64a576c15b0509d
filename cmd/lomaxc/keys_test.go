package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"testing"

	"github.com/lomaxc/lomaxc"
	"github.com/lomaxc/lomaxc/internal/testenv"
	"github.com/lomaxc/lomaxc/problem"
)

func TestKeysThatARunLeftOutAreListedAndAreNoResult(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	p := testenv.Problem("0-1 1-2 2-3", problem.NoKey, 1)
	ranking, err := lomaxc.RankKeys(ctx, p, lomaxc.SolveOptions{}, 2)
	must(t, err)
	if err := reportGaps(newConsole(nil, io.Discard, io.Discard), p, ranking); !errors.Is(err, errNoSet) {
		t.Errorf("got %v, want the error of exit code 3", err)
	}
	encoded, err := json.Marshal(keyEntries(p, ranking))
	must(t, err)
	for _, field := range []string{
		`"key":"2"`, `"status":"unknown"`, `"stop":"time_limit"`, `"initial_load":null`, `"left_out":true`,
	} {
		if !bytes.Contains(encoded, []byte(field)) {
			t.Errorf("%s lacks %s", encoded, field)
		}
	}
}
