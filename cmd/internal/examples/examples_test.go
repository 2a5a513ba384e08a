package examples

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/regent/regent/corpus/table"
)

// spell gives each example as "*text [tags] {notes}", and then each remark's line.
func spell(r Reading) string {
	var all []string
	for _, e := range r.Examples {
		spelled := map[bool]string{true: "*"}[e.Starred] + e.Text
		if len(e.Tags) > 0 {
			spelled += fmt.Sprint(" ", e.Tags)
		}
		if len(e.Notes) > 0 {
			spelled += " {" + strings.Join(e.Notes, "; ") + "}"
		}
		all = append(all, spelled)
	}
	for _, remark := range r.Remarks {
		all = append(all, fmt.Sprint("line ", remark.Line))
	}
	return strings.Join(all, " | ")
}

var lists = [][2]string{
	{"# Agreement\n(12) a. Poika lauloi virren.\n     b. *Pojat lauloi kiekon.\n", "Poika lauloi virren. [Agreement] {(12a)} | *Pojat lauloi kiekon. [Agreement] {(12b)}"},

	// Markdown's emphasis.
	{"(1) *A b.* ‘C d.’\n(2) **E f.**\n(3) *\\*G h.*\n(4) *I* **j** k.\n(5) *L **m**.", "A b. {(1); ‘C d.’} | E f. {(2)} | *G h. {(3)} | I j k. {(4)} | *L m. {(5)}"},

	// Labels.
	{"(1) A b.\n(2a) *C d.\n(3.12') E f.\n[4] G h.\n5) I j.\n6. *K l.\n7a. M n.\n8\tO p.", "A b. {(1)} | *C d. {(2a)} | E f. {(3.12')} | G h. {(4)} | I j. {(5)} | *K l. {(6)} | M n. {(7a)} | O p. {(8)}"},
	{"(1)\ta.\tA b.\n\tb.\t* C d.\n\tb'.\tE f.\n\tc)\tG h.\n\t(d)\tI j.", "A b. {(1a)} | *C d. {(1b)} | E f. {(1b')} | G h. {(1c)} | I j. {(1d)}"},
	{"(1)a.*A b.\nb.?C d.", "*A b. {(1a)} | C d. [doubtful] {(1b); judged ?}"},
	{"(i) A b.\n(ii) *C d.\niii. E f.", "A b. {(i)} | *C d. {(ii)} | E f. {(iii)}"},
	{"(7)\na. A b.\n(8)\n*C d.", "A b. {(7a)} | *C d. {(8)}"},
	{"(7) Finnish (Virtanen 2004: 12)\n a. A b.\n b. C d.\n(8) E f.", "A b. {(7a); Finnish (Virtanen 2004: 12)} | C d. {(7b); Finnish (Virtanen 2004: 12)} | E f. {(8)}"},
	{"1. poika lauloi\n2. *pojat lauloi", "poika lauloi {(1)} | *pojat lauloi {(2)}"},
	{"(3) a. the boy sang\nb. *the boys sings\nc. boys sang", "the boy sang {(3a)} | *the boys sings {(3b)} | boys sang {(3c)}"},
	{"*(4) A b.\n1. a. C d.", "*A b. {(4)} | C d. {(1a)}"},
	{"• A b.\n• *C d.", "A b. | *C d."},
	{"- A b.\n- *C d.", "A b. | *C d."},

	// What only looks like a label.
	{"6. joulukuuta on juhla.\n3.5. on kokous.\n1990 oli hyvä vuosi.\nn. 20 tuli.\nA. Virtanen lauloi.\nJ. K. Paasikivi tuli.", "6. joulukuuta on juhla. | 3.5. on kokous. | 1990 oli hyvä vuosi. | n. 20 tuli. | A. Virtanen lauloi. | J. K. Paasikivi tuli."},
	{"- Tule tänne!\n\"Tule tänne!\"\n(Hän tuli.)\n#metoo on aihe.\n% on merkki", "- Tule tänne! | \"Tule tänne!\" | (Hän tuli.) | #metoo on aihe. | line 5"},
	{"poika lauloi\ntyttö nukkui\nEU-maa ja NATO-joukot\nthe catch-all rule works", "poika lauloi | tyttö nukkui | EU-maa ja NATO-joukot | the catch-all rule works"},

	// Judgements.
	{"?A b.\n?? C d.\n?*E f.\n*?G h.\n∗I j.\n**K l.\n#M n.\n%O p.\n(?)Q r.\n✓ S t.", "A b. [doubtful] {judged ?} | C d. [doubtful] {judged ??} | *E f. {judged ?*} | *G h. {judged *?} | *I j. | *K l. | " +
		"M n. [infelicitous] {judged #} | O p. [variable] {judged %} | Q r. [doubtful] {judged (?)} | S t."},
	{"(1) # A b.", "A b. [infelicitous] {(1); judged #}"},
	{"Poika (*ei) lauloi.", "Poika lauloi. {from Poika (*ei) lauloi.} | *Poika ei lauloi. {from Poika (*ei) lauloi.}"},
	{"*(It) rains.", "It rains. {from *(It) rains.} | *rains. {from *(It) rains.}"},
	{"He sleeps/*sleep.", "He sleeps. {from He sleeps/*sleep.} | *He sleep. {from He sleeps/*sleep.}"},
	{"He saw {*she / her}.", "*He saw she. {from He saw {*she / her}.} | He saw her. {from He saw {*she / her}.}"},
	{"He (*do) saw *(the) dog.\nIt is 2 * 3 and/or 6.", "It is 2 * 3 and/or 6. | line 1"},

	// Headings and comments.
	{"# Case\n## 3.1 The object's case\nA b.\n## Subjects ##\nC d.\n#Order\nE f.", "A b. [Case The-object-s-case] | C d. [Case Subjects] | E f. [Order]"},
	{"## One\nA b.\n## Two\nC d.", "A b. [One] | C d. [Two]"},
	{"Agreement\n=========\nA b.\nWord order:\nC d.", "A b. [Agreement] | C d. [Word-order]"},
	{"3.1 Agreement\n(1) A b.\n\nNegation\n(2) C d.", "A b. [Agreement] {(1)} | C d. [Negation] {(2)}"},
	{"# These were checked by two speakers.\nConsider now the following pair of sentences from the corpus:\n(1) A b.", "A b. {(1)} | line 1 | line 2"},

	// Glosses and translations.
	{"(1) Poika lauloi virren.\n    boy.NOM sing.PST hymn.GEN\n    ‘The boy sang a hymn.’\n(2) A b.", "Poika lauloi virren. {(1); boy.NOM sing.PST hymn.GEN; ‘The boy sang a hymn.’} | A b. {(2)}"},
	{"(1) Poika laulo-i linja-auto-ssa.\nboy.nom sing-pst line-car-ine\n'The boy sang.'", "Poika lauloi linja-autossa. {(1); Poika laulo-i linja-auto-ssa.; boy.nom sing-pst line-car-ine; 'The boy sang.'}"},
	{"a. Poika lauloi.\nboy sang\n\"The boy sang.\"\nb. *Pojat lauloi.\nboys sang\nIntended: ‘The boys sang.’", "Poika lauloi. {(a); boy sang; \"The boy sang.\"} | *Pojat lauloi. {(b); boys sang; Intended: ‘The boys sang.’}"},
	{"Poika lauloi.\nboy.NOM sang\n“The boy sang.”\nTyttö nukkui.\n‘The girl slept.’", "Poika lauloi. {boy.NOM sang; “The boy sang.”} | Tyttö nukkui. {‘The girl slept.’}"},
	{"(1) Poika lauloi.\npoika laula-i\nboy.NOM sing-PST\n‘The boy sang.’ (Virtanen 2004)", "Poika lauloi. {(1); boy.NOM sing-PST; poika laula-i; ‘The boy sang.’ (Virtanen 2004)}"},
	{"(1) Poika lauloi\nboy.NOM sing.PST\nvirren.\nhymn.GEN\n‘The boy sang\na hymn.’\nA b.", "Poika lauloi virren. {(1); boy.NOM sing.PST hymn.GEN; ‘The boy sang; a hymn.’} | A b."},
	{"(1) Poika lauloi.\n\nboy.NOM sing.PST\n\n‘The boy sang.’", "Poika lauloi. {(1); boy.NOM sing.PST; ‘The boy sang.’}"},
	{"(1) Poika lauloi. ‘The boy sang.’\n(2) A b. (Virtanen 2004: 12)\nC d.  # odd\nE f.\tgood", "Poika lauloi. {(1); ‘The boy sang.’} | A b. {(2); (Virtanen 2004: 12)} | C d. {odd} | E f. {good}"},
	{"(1) Nuori poika lauloi virren eilen\n    Oulun kirkossa.\n(2) A b.\nC d.", "Nuori poika lauloi virren eilen Oulun kirkossa. {(1)} | A b. {(2)} | C d."},
	{"(5) A b.\n    x y\n    The x is y.\n(6) C d\n\tThe c is d", "A b. {(5); x y; The x is y.} | C d {(6); The c is d}"},
	{"(3) A b. (Finnish)\n    x.NOM y.PST\n    ‘X y.’", "A b. {(3); x.NOM y.PST; (Finnish); ‘X y.’}"},
	{"A b.\nx y\n‘X y.’\n\n*C d.\nz w", "A b. {x y; ‘X y.’} | *C d. {z w}"},

	// Other people's markup.
	{"**Order**\nEx. 3: A b.\nExample 4. \\*C d.\n\\ex *E f.", "A b. [Order] {(3)} | *C d. [Order] {(4)} | *E f. [Order]"},
	{"(2) a.A b. b. *C d.", "A b. {(2a)} | *C d. {(2b)}"},
	{"*Whoᵢ did [NP the man ] see __?\nHe saw *she.", "*Who did the man see? {Whoᵢ did [NP the man ] see __?} | He saw *she. | line 2"},
	{"A b.\u2029*C d.\vE f.", "A b. | *C d. | E f."},
}

func TestAListIsReadAsItIsCopiedFromAPaper(t *testing.T) {
	for _, c := range lists {
		if got := spell(List(c[0])); got != c[1] {
			t.Errorf("%q:\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestATypedSentenceKeepsItsStarBehindALabel(t *testing.T) {
	for typed, want := range map[string]string{"b. *A b.": "*A b. {(b)}", "*A b.": "*A b.", "# A": "# A", "A b. (C d)": "A b. (C d)"} {
		if got := spell(Reading{Examples: Typed(typed)}); got != want {
			t.Errorf("%q: got %s", typed, got)
		}
	}
}

func TestATableOfExamples(t *testing.T) {
	for _, c := range [][2]string{
		{"No.,Sentence,Grammatical?,Phenomenon,Translation\n1,A b.,yes,Word order,x\n2,\"C, d.\",no,,\n3,*E f.,,,\n4,G h.,3,,\n5,,,,", "A b. [Word-order] {1; x} | *C, d. {2} | *E f. {3} | line 5 | line 6"},
		{"sentence_good\tsentence_bad\nA b.\tA c.", "A b. | *A c."},
		{"Type,Correct,Incorrect\nOrder,A b.,A c.", "A b. [Order] | *A c. [Order]"},
		{"Sentence,Unacceptable example\nA b.,A c.", "A b. | *A c."},
		{"Grammatical;Ungrammatical\nA b.;*A c.", "A b. | *A c."},
		{"Example\tStarred\n(1) A b.\tno\nC d.\tyes\nE f.\t*\n\"G\" h.\tx", "A b. {(1)} | *C d. | *E f. | *\"G\" h."},
		{"# Order\n\"A, \"\"b\"\".\"\n(1)\t*C, d 3,5.", `A, "b". [Order] | *C, d 3,5. [Order] {(1)}`},
		{"Sentence\nA, b.\n?C d.", "A, b. | C d. [doubtful] {judged ?}"},
	} {
		if r, err := Table("in", []byte(c[0]), nil); err != nil || spell(r) != c[1] {
			t.Errorf("%q:\n got %s, %v\nwant %s", c[0], spell(r), err, c[1])
		}
	}
}

func TestATableWithUnknownColumnsIsNoList(t *testing.T) {
	for _, content := range []string{"Lause;Huom\nA b.;hyvä", "Lause,Nro\nA b.,1", "A b.\tgood\nC d.\tbad"} {
		if r, err := Table("in", []byte(content), nil); !errors.Is(err, table.ErrNoHeader) {
			t.Errorf("%q gives %s", content, spell(r))
		}
	}
}

func FuzzList(f *testing.F) {
	for _, c := range lists {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, content string) {
		Typed(content)
		_, _ = Table("in", []byte("sentence,bad,mark\n"+content), nil) // it may refuse, but not crash
		for _, e := range List(content).Examples {
			if strings.ContainsAny(e.Text+strings.Join(e.Notes, ""), "\n\r") {
				t.Errorf("%+v is not on one line", e)
			}
		}
	})
}
