package outline_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/internal/enginetest"
	"github.com/regent/regent/engine/internal/formalism/registry"
	"github.com/regent/regent/grammars"
)

func completions(t *testing.T, name, before, after string) (texts []string) {
	t.Helper()
	o, err := engine.ReadOutline(fstest.MapFS{name: {Data: []byte(before + after)}}, name, nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range o.Complete(name, len(before)) {
		texts = append(texts, c.Text)
	}
	return texts
}

// The compiler lists a statement's slots when it meets an unknown one. This fails if it gains a slot that no glossary has.
func TestCompletionOffersEachSlotThatTheCompilerReads(t *testing.T) {
	known, checked := regexp.MustCompile(`unknown slot "Qqqqq"; choose from (.*)`), 0
	for _, f := range registry.Formalisms {
		for _, keyword := range completions(t, "g"+f.Extension, "(", "") {
			for _, first := range []string{"", " Name", ` "a"`, " Name []"} {
				start := "(" + keyword + first + " "
				_, err := enginetest.TryLoad(f.Extension, start+"Qqqqq=1)")
				if err == nil || !known.MatchString(err.Error()) {
					continue
				}
				checked++
				offered := completions(t, "g"+f.Extension, start, ")")
				for slot := range strings.SplitSeq(known.FindStringSubmatch(err.Error())[1], ", ") {
					if first != "" && !slices.Contains(offered, slot+"=") && !slices.Contains(offered, slot) {
						t.Errorf("in %s, %s is not completed with %s", f.Name, start, slot)
					}
				}
			}
		}
	}
	if checked < 40 {
		t.Errorf("only %d statements told their slots", checked)
	}
}

func TestAGrammarAndAPartEachMeanTheirOwn(t *testing.T) {
	parts := fstest.MapFS{"part/p.fundpl": {Data: []byte("(RELATION: Near T) (RELATION: Far T) (FUNCTION: Theirs Near)")}}
	own := fstest.MapFS{"g.fundpl": {Data: []byte("(INCLUDE: part) (RELATION: Near T) (FUNCTION: Mine Near Far)")}}
	o, err := engine.ReadOutline(own, "g.fundpl", parts, nil)
	if err != nil {
		t.Fatal(err)
	}
	near, far := o.Named("Near"), o.Named("Far")
	if near[0].Scope != near[1].Scope || near[2].Scope != near[3].Scope || near[0].Scope == near[2].Scope || far[0].Scope != far[1].Scope {
		t.Errorf("the terms are %+v and %+v", near, far)
	}
}

func TestUnsavedTextsStandInForFiles(t *testing.T) {
	folder := t.TempDir()
	saved, fresh := filepath.Join(folder, "b.fundpl"), filepath.Join(folder, "a.lex")
	if err := os.WriteFile(saved, []byte("(broken"), 0o666); err != nil {
		t.Fatal(err)
	}
	disk := engine.WithUnsaved(map[string]string{saved: enginetest.Dogs, fresh: "(WORD: unsaved [Noun])"})
	g, err := engine.LoadFS(disk, folder, nil)
	if err != nil {
		t.Fatal(err)
	}
	o, err := engine.ReadOutline(disk, folder, nil, nil)
	if err != nil || !slices.Equal(o.Files(), g.Files()) || len(g.Files()) != 2 || filepath.Base(g.Files()[0].Path) != "a.lex" {
		t.Fatalf("the files are %+v: %v", g.Files(), err)
	}
	// Where both know a symbol, the outline tells what the look-up does.
	for _, name := range []string{"Nom", "Case", "Place", "amod", "NP", "unsaved"} {
		terms := o.Named(name)
		described := o.Describe(terms[slices.IndexFunc(terms, func(term engine.Term) bool { return term.IsDeclaration })])
		if got, want := described.Heading(), g.Info(name).Symbols[0].Heading(); got != want {
			t.Errorf("the outline says %q, and the look-up %q", got, want)
		}
	}
}

// A keystroke glosses only a file's declarations and the statement at the cursor. Both must agree with the whole file's glosses.
func TestTheQuickLookUpsAgreeWithTheWholeText(t *testing.T) {
	for _, name := range []string{"starter", "finnish-dpl", "finnish-rug", "english"} {
		o, err := engine.ReadOutline(grammars.Parts(), name, grammars.Parts(), nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, f := range o.Files() {
			if len(f.Text) > 10_000 {
				continue
			}
			for _, term := range o.Terms(f.Name) {
				if got, _ := o.TermAt(f.Name, term.Start+1); term.IsSymbol() && term.End > term.Start+1 && got != term {
					t.Fatalf("at %+v stands %+v", term, got)
				}
				if term.IsDeclaration != slices.Contains(o.Declaring(term.Name), term) {
					t.Fatalf("%+v is declared by %+v", term, o.Declaring(term.Name))
				}
			}
		}
	}
}
