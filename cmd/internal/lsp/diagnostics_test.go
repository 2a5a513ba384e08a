package lsp

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestDiagnosticsFollowTheUnsavedText(t *testing.T) {
	e := startOn(t, dogs(nil))
	e.open("types.lex")
	e.diagnostics("types.lex", 0)
	e.replace("types.lex", "Animate", "Animated")
	wantEqual(t, e.diagnostics("rules.fundpl", 1)[0], `Animate: unknown property "Animate"; did you mean "Animated" (Sem, types.lex:4)?`)
	e.open("rules.fundpl")
	e.replace("rules.fundpl", "Animate", "Animated")
	e.diagnostics("rules.fundpl", 0)
	e.close("types.lex")
	wantParts(t, e.diagnostics("rules.fundpl", 1)[0], "Animated: ")
	e.close("rules.fundpl")
	e.diagnostics("rules.fundpl", 0)
}

func TestWarningsAndAFileThatIsNotSavedYet(t *testing.T) {
	e := startOn(t, dogs(nil))
	e.openAs("new.fundpl", "(FUNCTION: Idle (D = Place))")
	wantParts(t, e.diagnostics("new.fundpl", 1)[0], "Idle: ")
	wantEqual(t, e.definition("new.fundpl", "Place"), "types.lex:4:Place")
}

func TestWhatIsAboutNoPlaceIsStillShown(t *testing.T) {
	e := startOn(t, map[string]string{"a.lex": dogTypes})
	e.open("a.lex")
	wantParts(t, e.diagnostics("a.lex", 1)[0], "the grammar has no F_SCHEMA")
	e.set("a.lex", "(WORD: \x00")
	e.diagnostics("a.lex", 1)
	wantEqual(t, e.hover("a.lex", "WORD"), "")
	e.openAs("gone/b.lex", "")
	wantParts(t, e.diagnostics("gone/b.lex", 1)[0], "no such file")
}

func TestAChangeOnTheDiskIsNoticed(t *testing.T) {
	e := startOn(t, dogs(nil))
	e.open("rules.fundpl")
	e.diagnostics("rules.fundpl", 0)
	write(t, filepath.Join(e.folder, "types.lex"), strings.Replace(dogTypes, "Animate", "Alive", 1))
	wantParts(t, e.diagnostics("rules.fundpl", 1)[0], "Animate: ")
}

func TestASuggestionIsAQuickFix(t *testing.T) {
	for _, c := range []struct{ notation, file, right, wrong string }{
		{"rules.fundpl", "rules.fundpl", "+Sentence", "+Sentense"},
		{"rules.fundpl", "rules.fundpl", "(@Modifiers)", "(@Modifers)"},
		{"rules.fundpl", "rules.fundpl", "Obligatory", "Obligatry"},
		{"rules.fundpl", "rules.fundpl", "SLOTS", "SLOT"},
		{"rules.fundpl", "rules.fundpl", "SIDE Left", "SIDE Before"},
		{"rules.fundpl", "words.lex", "Paradigm=Dog", "Paradigm=Dgo"},
		{"rules.dpl", "rules.dpl", ":= Start?", ":= Strat?"},
		{"rules.rug", "rules.rug", "(@AnyVerb)", "(@AnyVerbs)"},
		{"rules.hays", "rules.hays", "subj::Noun", "subj::Nuon"},
	} {
		e := startOn(t, dogsWith(c.notation))
		e.open(c.file)
		before := e.text(c.file)
		e.replace(c.file, c.right, c.wrong)
		actions := e.actions(c.file, c.wrong)
		if len(actions) == 0 {
			t.Errorf("%s has no quick fix: %s", c.wrong, e.diagnostics(c.file, anyNumber))
			continue
		}
		e.apply(actions[0].Edit)
		wantEqual(t, e.text(c.file), before)
		wantEqual(t, actions[0].IsPreferred, len(actions) == 1)
	}
}

func TestAMisspeltLabelInATableHasAQuickFix(t *testing.T) {
	const table = "\n(PREFERENCE: Sides By=(SIDE) Cost=(Right=1))\n"
	e := startOn(t, dogs(nil))
	e.openAs("rules.fundpl", dogRules+strings.Replace(table, "Right", "Rihgt", 1))
	actions := e.actions("rules.fundpl", "Rihgt")
	if len(actions) != 1 {
		t.Fatalf("the actions are %+v", actions)
	}
	e.apply(actions[0].Edit)
	wantEqual(t, e.text("rules.fundpl"), dogRules+table)
}

func TestAnOlderClientsRootIsItsWorkspace(t *testing.T) {
	const words = "a/b/c/d/e/words.lex"
	folder := folderWith(t, map[string]string{words: dogWords, "types.lex": dogTypes, "rules.fundpl": dogRules + `(INCLUDE: "a/b/c/d/e")`})
	e := connect(t, folder, Options{})
	e.call("initialize", object{"capabilities": object{}, "processId": nil, "rootUri": e.uri("")})
	e.open(words)
	wantEqual(t, e.definition(words, "Nom"), "types.lex:2:Nom")
}

func TestAFileBelongsToTheGrammarThatIncludesIt(t *testing.T) {
	for name, c := range map[string]struct {
		files map[string]string
		words string
	}{
		"a subfolder":                {map[string]string{"rules.fundpl": dogRules + "(INCLUDE: words)", "types.lex": dogTypes}, "words/all.lex"},
		"a file named like the book": {map[string]string{"sentences.fundpl": dogRules, "types.lex": dogTypes + "(INCLUDE: words)", "sentences.book": dogBook}, "words/all.lex"},
		"a sibling":                  {map[string]string{"a/rules.fundpl": dogRules + `(INCLUDE: "../b")`, "a/types.lex": dogTypes}, "b/all.lex"},
		"a parent":                   {map[string]string{"a/rules.fundpl": dogRules + `(INCLUDE: "../all.lex")`, "a/types.lex": dogTypes}, "all.lex"},
		"two steps":                  {map[string]string{"rules.fundpl": dogRules + "(INCLUDE: lib)", "lib/types.lex": dogTypes + "(INCLUDE: words)"}, "lib/words/all.lex"},
		"a file's alone":             {map[string]string{"a.fundpl": dogRules + dogTypes + `(INCLUDE: "all.lex")`, "a.book": dogBook, "b.dpl": automata}, "all.lex"},
	} {
		t.Run(name, func(t *testing.T) {
			c.files[c.words] = dogWords
			e := startOn(t, c.files)
			e.open(c.words)
			wantEqual(t, len(e.diagnostics(c.words, anyNumber)), 0)
			wantParts(t, e.references(c.words, "Lemma=‸see"), ":4:see")
		})
	}
}

func TestASavedIncludeTakesAnOpenFileIn(t *testing.T) {
	e := startOn(t, map[string]string{"rules.fundpl": dogRules, "types.lex": dogTypes, "words/all.lex": dogWords})
	e.open("words/all.lex", "types.lex")
	wantParts(t, e.diagnostics("words/all.lex", anyNumber)[0], "unknown property")
	e.set("types.lex", dogTypes+"(INCLUDE: words)")
	e.save("types.lex")
	e.diagnostics("words/all.lex", 0)
	wantEqual(t, e.definition("words/all.lex", "Nom"), "types.lex:2:Nom")
}

func TestANamedGrammarHasItsFilesWhereverTheyLie(t *testing.T) {
	folder := folderWith(t, map[string]string{"a/b/c/d/e/words.lex": dogWords, "types.lex": dogTypes})
	write(t, filepath.Join(folder, "rules.fundpl"), dogRules+`(INCLUDE: "`+filepath.Join(folder, "a/b/c/d/e")+`")`)
	e := connect(t, folder, Options{Grammar: folder})
	e.initialize(able)
	e.open("a/b/c/d/e/words.lex")
	wantEqual(t, e.definition("a/b/c/d/e/words.lex", "Nom"), "types.lex:2:Nom")
}

func TestAGrammarIsOpenedThroughALink(t *testing.T) {
	link := filepath.Join(t.TempDir(), "link")
	if err := os.Symlink(folderWith(t, dogs(nil)), link); err != nil {
		t.Fatal(err)
	}
	e := start(t, link, able)
	e.openAs("new.lex", "(WORD: a [Nomm])")
	wantParts(t, e.diagnostics("new.lex", 1)[0], "Nomm: ")
	e.open("rules.fundpl")
	e.replace("rules.fundpl", "Nom", "Acc")
	wantEqual(t, e.definition("rules.fundpl", "Acc"), "types.lex:2:Acc")
}
