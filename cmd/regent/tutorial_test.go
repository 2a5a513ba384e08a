package main

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the output that the tutorial shows")

// The tutorial's console blocks are run, and its diff blocks applied, as a reader would.
func TestTheTutorialIsTrue(t *testing.T) {
	const page = "../../docs/tutorial.md"
	written, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	folder, commands := t.TempDir(), 0
	done := regexp.MustCompile("(?s)```(console|diff)\n.*?```").ReplaceAllStringFunc(string(written), func(block string) string {
		lines := strings.Split(block, "\n")
		if lines[0] == "```diff" {
			applyDiff(t, folder, lines[1:len(lines)-1])
			return block
		}
		shown := lines[0] + "\n"
		for _, line := range lines {
			typed, isCommand := strings.CutPrefix(line, "$ ")
			if !isCommand {
				continue
			}
			shown += line + "\n"
			if below, ok := strings.CutPrefix(typed, "cd "); ok {
				folder = filepath.Join(folder, below)
				continue
			}
			command := exec.Command("sh", "-c", typed)
			command.Dir, commands = folder, commands+1
			said, _ := command.CombinedOutput() // some fail on purpose, and say so
			shown += strings.TrimRight(string(said), "\n") + "\n"
		}
		return shown + "```"
	})
	if *update {
		err = os.WriteFile(page, []byte(done), 0o666)
	} else if done != string(written) {
		t.Errorf("the commands now say otherwise; if that is meant, run go test ./cmd/regent -run Tutorial -update\n%s", done)
	}
	if output(t, "book", "run", "-g", folder); err != nil || commands < 10 {
		t.Errorf("%d commands were run; error %v", commands, err)
	}
}

func applyDiff(t *testing.T, folder string, lines []string) {
	t.Helper()
	path, sides := filepath.Join(folder, strings.TrimPrefix(lines[0], "--- ")), map[byte]string{}
	for _, line := range lines[1:] {
		sides[line[0]] += line[1:] + "\n"
	}
	before, err := os.ReadFile(path)
	if err != nil || strings.Count(string(before), sides['-']) != 1 {
		t.Fatalf("%s does not have %q once; error %v", path, sides['-'], err)
	}
	if err := os.WriteFile(path, []byte(strings.Replace(string(before), sides['-'], sides['+'], 1)), 0o666); err != nil {
		t.Fatal(err)
	}
}
