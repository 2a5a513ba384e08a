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

var update = flag.Bool("update", false, "rewrite the output that the README, the tutorial and the guide show")

var (
	codeBlock = regexp.MustCompile("(?s)```(console|diff|fundpl)\n.*?```")
	// fileHeading is the comment that opens a fundpl block and names its file.
	fileHeading = regexp.MustCompile(`^# (\w+\.(?:fundpl|lex))$`)
)

// Each page is followed as a reader would follow it. Its commands must print what
// the page shows, and the grammar that results must have no regressions
// and parse none of its starred sentences.
func TestTheTutorialAndTheGuideAreTrue(t *testing.T) {
	docs, err := filepath.Abs("../../docs")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"tutorial.md", "guide.md"} {
		t.Run(name, func(t *testing.T) {
			r := pageReader{t: t, docs: docs, folder: t.TempDir()}
			r.followPage(filepath.Join(docs, name))
			if r.commands < 10 {
				t.Errorf("only %d commands were run", r.commands)
			}
			output(t, "book", "run", "-g", r.folder)
			if parsed := output(t, "book", "list", "-g", r.folder, "--filter", "is:starred is:parsed"); parsed != "" {
				t.Errorf("the page accepted starred sentences that parse:\n%s", parsed)
			}
		})
	}
}

func TestTheReadmeIsAsTrueAsTheTutorial(t *testing.T) {
	r := pageReader{t: t, folder: t.TempDir()}
	if r.followPage("../../README.md"); r.commands == 0 {
		t.Error("no command was run")
	}
}

// pageReader does what the code blocks of a page say, in a folder of its own.
type pageReader struct {
	t *testing.T
	// docs is the folder of the manual, which commands know as $DOCS.
	docs     string
	folder   string
	commands int
}

func (r *pageReader) followPage(page string) {
	written, err := os.ReadFile(page)
	if err != nil {
		r.t.Fatal(err)
	}
	if followed := codeBlock.ReplaceAllStringFunc(string(written), r.follow); *update {
		writePageFile(r.t, page, followed)
	}
}

// follow carries out one block, and returns the block as the page should show it.
func (r *pageReader) follow(block string) string {
	lines := strings.Split(block, "\n")
	fence, body := lines[0], lines[1:len(lines)-1]
	switch fence {
	case "```fundpl":
		r.createFile(body)
	case "```diff":
		r.applyDiff(body)
	default:
		actual := fence + "\n" + r.runCommands(body) + "```"
		if actual != block && !*update {
			r.t.Errorf("the page shows\n%s\nbut the commands print\n%s\nIf that is meant, run go test ./cmd/regent -run Tutorial -update", block, actual)
		}
		return actual
	}
	return block
}

// runCommands runs the lines that start with "$ ", and returns each with its output.
func (r *pageReader) runCommands(lines []string) string {
	var transcript strings.Builder
	for _, line := range lines {
		typed, isCommand := strings.CutPrefix(line, "$ ")
		if !isCommand {
			continue
		}
		transcript.WriteString(line + "\n")
		if subfolder, ok := strings.CutPrefix(typed, "cd "); ok {
			r.folder = filepath.Join(r.folder, subfolder)
			continue
		}
		command := exec.Command("sh", "-c", typed)
		command.Dir, command.Env = r.folder, append(os.Environ(), "DOCS="+r.docs)
		r.commands++
		printed, _ := command.CombinedOutput() // some fail on purpose, and say so
		if text := strings.TrimRight(string(printed), "\n"); text != "" {
			transcript.WriteString(text + "\n")
		}
	}
	return transcript.String()
}

func (r *pageReader) createFile(lines []string) {
	heading := fileHeading.FindStringSubmatch(lines[0])
	if heading == nil {
		r.t.Fatalf("a fundpl block starts with %q, and not with a comment that names its file", lines[0])
	}
	writePageFile(r.t, filepath.Join(r.folder, heading[1]), strings.Join(lines, "\n")+"\n")
}

// applyDiff makes the changes of a block. Each change starts with "--- FILE", and its
// other lines start with "-" if they go, "+" if they come, and a space if they stay.
func (r *pageReader) applyDiff(lines []string) {
	for _, change := range strings.Split("\n"+strings.Join(lines, "\n"), "\n--- ")[1:] {
		name, changedLines, _ := strings.Cut(change, "\n")
		var before, after string
		for line := range strings.SplitSeq(changedLines, "\n") {
			if line[0] != '+' {
				before += line[1:] + "\n"
			}
			if line[0] != '-' {
				after += line[1:] + "\n"
			}
		}
		path := filepath.Join(r.folder, name)
		text, err := os.ReadFile(path)
		if err != nil || strings.Count(string(text), before) != 1 {
			r.t.Fatalf("%s does not have %q once; error %v", path, before, err)
		}
		writePageFile(r.t, path, strings.Replace(string(text), before, after, 1))
	}
}

func writePageFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}
