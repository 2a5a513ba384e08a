package corpus_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/grammars"
)

func sharedCases(t *testing.T, pattern string) []string {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join("..", "..", "shared", "data", "conllu-cases", pattern))
	if paths == nil && os.Getenv("CI") == "" {
		t.Skip("needs ../shared/data/conllu-cases")
	} else if paths == nil {
		t.Fatal("needs ../shared/data/conllu-cases")
	}
	return paths
}

func contentOf(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func readAll(t *testing.T, name, content string) (texts []string, err error) {
	t.Helper()
	g, err := grammars.Source{Name: "starter", Bundled: true}.Load()
	if err != nil {
		t.Fatal(err)
	}
	for s, err := range corpus.NewReader(name, strings.NewReader(content), "", g).All() {
		if err == nil {
			_, err = s.Gold()
		}
		if err != nil {
			return texts, err
		}
		texts = append(texts, s.Text)
	}
	return texts, nil
}

func TestALongLineIsCutOnlyBetweenSentences(t *testing.T) {
	var want []string
	for i := range 8000 {
		want = append(want, fmt.Sprintf("Poika %d pitää virrestä.", i))
	}
	want[4000] = "Poika" + strings.Repeat(" ", 200_000) + "lauloi."
	got, err := readAll(t, "long.txt", strings.Join(want, " ")+"\nLoppu.")
	want[4000] = "Poika lauloi."
	if want = append(want, "Loppu."); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %d sentences of %d, or others: %v", len(got), len(want), err)
	}
}

func TestValidCoNLLUIsRead(t *testing.T) {
	for _, path := range sharedCases(t, "valid/*.conllu") {
		if _, err := readAll(t, path, contentOf(t, path)); err != nil {
			t.Error(err)
		}
	}
}

func TestInvalidCoNLLUIsReadOrRefusedByLine(t *testing.T) {
	refused := 0
	for _, path := range sharedCases(t, "invalid-*/*.conllu") {
		_, err := readAll(t, path, contentOf(t, path))
		if fault, ok := errors.AsType[*text.Error](err); ok && fault.File == path && fault.Line > 0 {
			refused++
		} else if err != nil {
			t.Errorf("%s: the error has no line: %v", path, err)
		}
	}
	if refused < 15 {
		t.Errorf("only %d files are refused", refused)
	}
}

func TestFormatsAreDetected(t *testing.T) {
	for content, want := range map[string]string{
		"poika lauloi\r\ntyttö nukkui\r\n":                 "poika lauloi|tyttö nukkui",
		"Poika lauloi. Tyttö\nnukkui.\n\nKirkko paloi":     "Poika lauloi.|Tyttö nukkui.|Kirkko paloi",
		"\uFEFF1\tPoika\tpoika\tNOUN\t_\t_\t0\troot\t_\t_": "Poika",
		"\xff\xfeP\x00o\x00i\x00k\x00a\x00\n\x00":          "Poika",
		"Tytto\u0308\n\n\n":                                "Tyttö",
		"":                                                 "",
	} {
		if got, err := readAll(t, "input", content); err != nil || strings.Join(got, "|") != want {
			t.Errorf("%q gives %q, %v", content, got, err)
		}
	}
}

func TestScoresAreTheOfficialScorers(t *testing.T) {
	paths := sharedCases(t, "eval/*")
	gold, system, official := contentOf(t, paths[0]), contentOf(t, paths[1]), contentOf(t, paths[2])
	result, err := corpus.Evaluate("gold", strings.NewReader(gold), "system", strings.NewReader(system))
	if err != nil {
		t.Fatal(err)
	}
	las := 0
	for _, s := range result.Scores {
		if row := fmt.Sprintf("\n%-11s|%10.2f |%10.2f |%10.2f |", s.Metric, s.Precision, s.Recall, s.F1); !strings.Contains(official, row) {
			t.Errorf("the official scorer does not have%s", row)
		}
		if s.Metric == "LAS" {
			las = s.Correct
		}
	}
	for _, s := range result.Relations {
		las -= s.Correct
	}
	if las != 0 || len(result.Scores) != 13 || result.Confusions[0].Words < result.Confusions[1].Words {
		t.Errorf("the relations are %d off LAS; the confusions start with %v", las, result.Confusions[:2])
	}
}
