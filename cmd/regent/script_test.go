package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"regent": main})
}

// TestScripts runs the commands as a user does. In a script, "status N regent …" wants an exit status.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata", RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Setenv("XDG_DATA_HOME", filepath.Join(env.WorkDir, "data"))
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": func(ts *testscript.TestScript, _ bool, args []string) {
				got := 0
				if exit, ok := errors.AsType[*exec.ExitError](ts.Exec(args[1], args[2:]...)); ok {
					got = exit.ExitCode()
				}
				if strconv.Itoa(got) != args[0] {
					ts.Fatalf("the exit status is %d", got)
				}
			},
			"replace": func(ts *testscript.TestScript, _ bool, args []string) {
				before := ts.ReadFile(args[0])
				if !strings.Contains(before, args[1]) {
					ts.Fatalf("%s lacks %q", args[0], args[1])
				}
				ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.Replace(before, args[1], args[2], 1)), 0o666))
			},
		},
	})
}

// need skips a test for want of a file or a program. CI has them all, so there it fails.
func need(tb testing.TB, what string, err error) {
	tb.Helper()
	if err != nil && os.Getenv("CI") != "" {
		tb.Fatalf("needs %s: %v", what, err)
	} else if err != nil {
		tb.Skip("needs " + what)
	}
}

func output(tb testing.TB, args ...string) string {
	tb.Helper()
	var stdout, stderr strings.Builder
	if status := run(args, strings.NewReader(""), &stdout, &stderr); status != success {
		tb.Fatalf("regent %v exits with %d: %s", args, status, &stderr)
	}
	return stdout.String()
}

func TestGraphvizDrawsThePictures(t *testing.T) {
	_, err := exec.LookPath("dot")
	need(t, "dot, from Debian's graphviz", err)
	odd := filepath.Join(t.TempDir(), "odd.fundpl")
	if err := os.WriteFile(odd, []byte(`(FEATURE: F <Phrase Sentence>) (F_SCHEMA: a\N&lt When=["\\\"}"] Assume=[+Phrase])`), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, test := range [][3]string{{"finnish-dpl", "?VS", "BuildPhraseOn"}, {"starter", "Cat", "Noun"}, {odd, `a\N&lt`, `a\N&amp;lt`}} {
		dot := exec.Command("dot", "-Tsvg")
		dot.Stdin = strings.NewReader(output(t, "info", "-g", test[0], test[1], "--format", "dot"))
		if svg, err := dot.CombinedOutput(); err != nil || !strings.Contains(string(svg), test[2]) {
			t.Errorf("%s: %v\n%s", test[1], err, svg)
		}
	}
}

func treebank(tb testing.TB, name string) string {
	tb.Helper()
	path := filepath.Join("..", "..", "..", "shared", "data", "treebanks", name)
	_, err := os.Stat(path)
	need(tb, "../shared/data/treebanks/"+name, err)
	return path
}

func TestATreebankIsParsedWithoutItsHeadsOnAnyNumberOfCores(t *testing.T) {
	path := treebank(t, "fi_tdt-ud-dev.conllu")
	data, _ := os.ReadFile(path)
	headless := filepath.Join(t.TempDir(), "headless.conllu")
	blanked := regexp.MustCompile(`(?m)^(\d+(?:\t[^\t]*){5})(?:\t[^\t]*){3}`).ReplaceAll(data, []byte("$1\t_\t_\t_"))
	if err := os.WriteFile(headless, blanked, 0o666); err != nil {
		t.Fatal(err)
	}
	parsed := output(t, "parse", "-f", path, "--format", "conllu")
	if parsed != output(t, "parse", "-f", headless, "--format", "conllu", "--jobs", "1") {
		t.Error("the trees depend on the input's heads, or on --jobs")
	}
	if sentences, roots := strings.Count(parsed, "# parse = "), strings.Count(parsed, "\t0\troot\t"); sentences != 1364 || roots != sentences {
		t.Errorf("%d sentences have %d roots", sentences, roots)
	}
}
