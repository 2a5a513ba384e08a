package main

import (
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"
)

func TestArgumentsAreReadAsIfEveryCommandWereKnown(t *testing.T) {
	for _, typed := range []string{
		"", "parse a b --strict", "-g starter parse check", "-g parse check", "-g check", "-f parse", "book run --jobs 2", "lex add x",
		"--encoding mixed eval a b", "eval a", "parse --nothing", "parse --help", "--help parse", "--version parse", "manual", "pars a",
	} {
		var whole commandLine
		var got, want strings.Builder
		line, command, exited, err := readArguments(strings.Fields(typed), &got, io.Discard)
		wanted, wantsExit, wantedErr := parseInto(&whole, strings.Fields(typed), &want, io.Discard)
		if exited != wantsExit || fmt.Sprint(err) != fmt.Sprint(wantedErr) || got.String() != want.String() {
			t.Errorf("%q gives %v and %q", typed, err, &got)
		} else if err == nil && !exited {
			chosen := command.Selected().Target.Interface()
			if command.Command() != wanted.Command() || !reflect.DeepEqual(chosen, wanted.Selected().Target.Interface()) ||
				line.Grammar != whole.Grammar || line.Encoding != whole.Encoding || line.AnalyserTimeout != whole.AnalyserTimeout {
				t.Errorf("%q is read as %s, with %+v", typed, command.Command(), chosen)
			}
		}
	}
}

func TestAStrayFirstWordGetsAdvice(t *testing.T) {
	for typed, want := range map[string]string{
		"prase": `did you mean "parse"?`, "Poika lauloi.": `write regent parse "Poika lauloi."`, "testdata": "-g opens a grammar", "qqqqqq": `unknown command "qqqqqq"`,
	} {
		if _, _, _, err := readArguments([]string{typed}, io.Discard, io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v", typed, err)
		}
	}
}

func TestHelpIsAlsoAWord(t *testing.T) {
	var out strings.Builder
	if _, _, exited, _ := readArguments([]string{"help", "book", "run"}, &out, io.Discard); !exited || !strings.HasPrefix(out.String(), "Usage: regent book run") {
		t.Errorf("the help is %q", &out)
	}
}
