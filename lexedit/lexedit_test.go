package lexedit_test

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/grammars"
	"github.com/regent/regent/lexedit"
)

const types = `(CATEGORY: Cat <Noun Verb>) (VALUE: Number <Sing Plur>) (FEATURE: Marks <Phrase Sentence>)
(LEXICON-ENTRY: (Cat Number)) (UD: NOUN [Noun]) (UD: Number=Plur [Plur])
(PARADIGM: Y Ending=y (* [Sing]) (ies [Plur]))
(F_SCHEMA: NP When=[Noun] Assume=[+Phrase +Sentence])
`

const words = "# Mine.\r\n(WORD: dog   [Noun Sing])  # barks\r\n\r\n(WORD: dogs Lemma=dog\r\n   [Noun Plur])\r\n"

// folder is a grammar on the disk.
type folder struct {
	*testing.T
	source grammars.Source
}

func newFolder(t *testing.T) folder {
	t.Helper()
	f := folder{t, grammars.Source{Name: t.TempDir()}}
	f.write("types.fundpl", types)
	f.write("words.lex", words)
	return f
}

func (f folder) write(name, content string) {
	if err := os.WriteFile(filepath.Join(f.source.Name, name), []byte(content), 0o666); err != nil {
		f.Fatal(err)
	}
}

func (f folder) words() string {
	data, _ := os.ReadFile(filepath.Join(f.source.Name, "words.lex"))
	return string(data)
}

func (f folder) open() *lexedit.Lexicon {
	g, err := f.source.Load()
	if err != nil {
		f.Fatal(err)
	}
	return lexedit.New(f.source, g)
}

func word(form, properties string) lexedit.Change {
	return lexedit.Change{New: engine.Entry{Form: form, Lemma: form, Properties: properties}}
}

func TestAnEditTouchesOnlyItsOwnLinesAndIsUndoneToTheByte(t *testing.T) {
	f := newFolder(t)
	lexicon := f.open()
	changes, err := lexicon.Amend(lexicon.Select("Form=dog"), "Plur")
	if err != nil {
		t.Fatal(err)
	}
	edit, err := lexicon.Save(append(changes, word("a (b)", "Noun"))...)
	want := strings.Replace(words, "Sing", "Plur", 1) + "(WORD: \"a (b)\" [Noun])\r\n"
	if err != nil || len(f.words()) != len(want) || !strings.Contains(f.words(), "(WORD: dog   [Noun Plur])  # barks\r\n") {
		t.Fatalf("the file is %q; %v", f.words(), err)
	}
	edited := f.words()
	if edit, err = f.open().Undo(edit); err != nil || f.words() != words {
		t.Fatalf("undone, the file is %q; %v", f.words(), err)
	}
	if _, err = f.open().Undo(edit); err != nil || f.words() != edited {
		t.Errorf("redone, the file is %q; %v", f.words(), err)
	}
}

func TestAnInvalidEntryIsNeverSaved(t *testing.T) {
	f := newFolder(t)
	for want, change := range map[string]lexedit.Change{
		`did you mean "Noun"`:     word("cat", "Nuon"),
		"values of one attribute": word("cat", "Noun Sing Plur"),
		"LEXICON-ENTRY":           word("cat", "Noun +Phrase"),
		"repeats the one at":      word("dog", "Noun Sing"),
		"does not fit":            {New: engine.Entry{Lemma: "cat", Paradigm: "Y", Properties: "Noun"}},
		"":                        word("cat", "Noun]) (WORD: x [Noun"),
	} {
		if _, err := f.open().Save(change); err == nil || !strings.Contains(err.Error(), want) || f.words() != words {
			t.Errorf("%v gives %v, wanted %s", change.New, err, want)
		}
	}
	if problems := f.open().Check(word("run", "Verb")); len(problems) != 1 || problems.Refuse() {
		t.Errorf("an entry that no rule can use gives %v", problems)
	}
}

func TestAnotherEditorsChangeIsKept(t *testing.T) {
	f := newFolder(t)
	lexicon := f.open()
	changes, _ := lexicon.Amend(lexicon.Select("Form=dog"), "Plur")
	theirs := "(WORD: cat [Noun])\r\n" + words
	f.write("words.lex", theirs)
	if _, err := lexicon.Save(changes...); err != nil || f.words() != strings.Replace(theirs, "Sing", "Plur", 1) {
		t.Errorf("the file is %q; %v", f.words(), err)
	}
	theirs = strings.Replace(words, "Noun Sing", "Verb Sing", 1)
	f.write("words.lex", theirs)
	if _, err := lexicon.Save(changes...); err == nil || f.words() != theirs {
		t.Errorf("a change of the same entry gives %q, %v", f.words(), err)
	}
}

func TestAReadOnlyFileIsLeftAlone(t *testing.T) {
	f := newFolder(t)
	if err := os.Chmod(filepath.Join(f.source.Name, "words.lex"), 0o444); err != nil {
		t.Fatal(err)
	}
	if _, err := f.open().Save(word("cat", "Noun")); !errors.Is(err, fs.ErrPermission) || f.words() != words {
		t.Errorf("the file is %q; %v", f.words(), err)
	}
}

func TestImportsTellWhatTheySkipAndAddNothingTwice(t *testing.T) {
	for name, data := range map[string]string{
		"a.csv":    "\uFEFFform;lemma;properties\r\ncats;cat;\"Noun Plur\"\r\ncow;;Nuon\r\n",
		"a.tsv":    "Form\tLemma\tProperties\ncats\tcat\tNoun Plur\ncow\t\tNuon",
		"a.conllu": "1\tcats\tcat\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_\n2\tgo\tgo\tAUX\t_\t_\t1\tx\t_\t_\n",
	} {
		f := newFolder(t)
		changes, skipped, err := f.open().Import(name, []byte(data), lexedit.ImportOptions{})
		if err != nil || len(changes) != 1 || len(skipped) != 1 || skipped[0].Line < 2 {
			t.Fatalf("%s: %v, skipping %v; %v", name, changes, skipped, err)
		}
		if _, err := f.open().Save(changes...); err != nil || !strings.Contains(f.words(), "(WORD: cats Lemma=cat [Noun Plur])\r\n") {
			t.Fatalf("%s: %q, %v", name, f.words(), err)
		}
		if changes, _, err := f.open().Import(name, []byte(data), lexedit.ImportOptions{}); len(changes) > 0 || err != nil {
			t.Errorf("%s adds %v the second time; %v", name, changes, err)
		}
	}
}

func TestAnExportIsNoFormulaAndComesBackWhole(t *testing.T) {
	f := newFolder(t)
	if _, err := f.open().Save(word("=1+1", "Noun"), word(`a"b`, "Noun <Sing Plur>")); err != nil {
		t.Fatal(err)
	}
	var table bytes.Buffer
	if lexicon := f.open(); lexicon.Export(&table, lexicon.Select("")) != nil || strings.Contains(table.String(), "\n=") {
		t.Fatalf("the table is\n%s", &table)
	}
	changes, _, err := newFolder(t).open().Import("a.tsv", table.Bytes(), lexedit.ImportOptions{})
	if err != nil || len(changes) != 2 || !strings.Contains(f.words(), changes[0].New.String()) || !strings.Contains(f.words(), changes[1].New.String()) {
		t.Errorf("it comes back as %v, %v", changes, err)
	}
}
