package lexedit_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/grammars"
	"github.com/regent/regent/lexedit"
)

// What an import or an amendment lets through is read back from a file as the same entry.
func FuzzImportAndAmend(f *testing.F) {
	f.Add("Title\nForm;Lemma;Properties\n\"a b\";c;[Noun <Sing Plur>]\n", "Plur -Noun Lemma=x")
	f.Add("lemma,paradigm,cat\ncity,Y,Noun\n", `Form="a \" b" [Verb]`)
	f.Add("Hakusana\tHomonymia\tSanaluokka\tTaivutustiedot\ncity\t\tsubstantiivi\t5*A, 6\n", "d* Paradigm=Y")
	f.Add("1\tcats\tcat\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_\n", "Frame=x")
	g, err := engine.LoadFS(fstest.MapFS{"g.fundpl": {Data: []byte(types + words + "(WORD-LIST: kotus (substantiivi [Noun]) (5 Y) (50 *))")}}, "g.fundpl", nil)
	if err != nil {
		f.Fatal(err)
	}
	lexicon := lexedit.New(grammars.Source{Name: "g.fundpl"}, g)
	f.Fuzz(func(t *testing.T, table, change string) {
		changes, _, _ := lexicon.Import("in", []byte(table), lexedit.ImportOptions{})
		if amended, _ := lexicon.Amend(append(lexicon.Search(change), 0)[:1], change); !lexicon.Check(amended...).Refuse() {
			changes = append(changes, amended...)
		}
		for _, c := range changes {
			read, err := g.ReadEntries(c.New.String())
			if err != nil || len(read) != 1 || read[0].Lemma != c.New.Lemma || read[0].Form != c.New.Form || strings.TrimSpace(c.New.Frame) != "" {
				t.Fatalf("%#v is read back as %#v, %v", c.New, read, err)
			}
		}
	})
}
