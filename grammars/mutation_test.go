package grammars_test

import (
	"bytes"
	"cmp"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// mutant is a grammar's files, one of which gets a line broken.
type mutant struct {
	name   string
	files  fstest.MapFS
	random *rand.Rand
	// rivals has, for each property, the others of its attribute.
	rivals map[string][]string
}

var (
	predication = regexp.MustCompile(`\((?:[A-Z]\w*) = [^()]*\)`)
	property    = regexp.MustCompile(`[ <\[][-+]?[0-9A-Z]\w*`)
	slot        = regexp.MustCompile(`[( ][A-Z]\w*(?:/\[[^\]]*\])?\*?`)
)

// newMutant leaves out the entries that the sentences do not need, so that it loads quickly.
func newMutant(t *testing.T, name string, sentences []string) *mutant {
	t.Helper()
	g := loadBundled(t, name)
	m := &mutant{name, fstest.MapFS{}, rand.New(rand.NewPCG(5, 5)), map[string][]string{}}
	needed := map[string]bool{}
	for _, token := range g.Tokenize(strings.Join(sentences, " ")) {
		for _, r := range g.Analyse(token.Form) {
			for part := range strings.SplitSeq(r.Lemma, "#") {
				needed[part] = true
			}
		}
	}
	unneeded := map[source.Position]bool{}
	for _, e := range g.Entries() {
		unneeded[source.Position{File: e.At.File, Line: e.At.Line}] = e.Paradigm != "" && !needed[e.Lemma]
	}
	for _, f := range g.Files() {
		lines := strings.Split(f.Text, "\n")
		for i := range lines {
			if unneeded[source.Position{File: f.Name, Line: i + 1}] && strings.Count(lines[i], "(") == strings.Count(lines[i], ")") {
				lines[i] = ""
			}
		}
		m.files[f.Name] = &fstest.MapFile{Data: []byte(strings.Join(lines, "\n"))}
	}
	for _, p := range g.Properties() {
		for _, q := range g.Properties() {
			if p.Attribute == q.Attribute && p.Name != q.Name && p.Name[0] != '+' {
				m.rivals[p.Name] = append(m.rivals[p.Name], q.Name)
			}
		}
	}
	return m
}

func (m *mutant) load() (*engine.Grammar, error) { return engine.LoadFS(m.files, m.name, m.files) }

// swap replaces one property in a text by a rival, or turns a feature round.
func (m *mutant) swap(list string) string {
	places := property.FindAllStringIndex(list, -1)
	if places == nil {
		return list
	}
	at := places[m.random.IntN(len(places))]
	name := list[at[0]+1 : at[1]]
	switch rivals := m.rivals[name]; {
	case name[0] == '+':
		name = "-" + name[1:]
	case name[0] == '-':
		name = "+" + name[1:]
	case rivals != nil:
		name = rivals[m.random.IntN(len(rivals))]
	}
	return list[:at[0]+1] + name + list[at[1]:]
}

func (m *mutant) replaceOne(line string, pattern *regexp.Regexp, change func(string) string) string {
	places := pattern.FindAllStringIndex(line, -1)
	if places == nil {
		return line
	}
	at := places[m.random.IntN(len(places))]
	return line[:at[0]] + change(line[at[0]:at[1]]) + line[at[1]:]
}

// mutate breaks a predicate, a slot or an entry that a word of the tree rests on. It returns
// the line, and a function that mends it; or nil if it found nothing to break.
func (m *mutant) mutate(t *tree.Tree) (kind string, at source.Position, mend func()) {
	w := t.Words[m.random.IntN(len(t.Words))]
	kind = []string{"predicate", "predicate", "slot", "entry"}[m.random.IntN(4)]
	at = map[string]source.Position{"predicate": w.FunctionAt, "slot": w.SchemaAt, "entry": w.EntryAt}[kind]
	if at.Line == 0 {
		return kind, at, nil
	}
	file := m.files[at.File]
	before, lines := file.Data, strings.Split(string(file.Data), "\n")
	length := 1
	for at.Line+length <= len(lines) && strings.HasPrefix(lines[at.Line+length-1], " ") {
		length++
	}
	at.Line, at.Column = at.Line+m.random.IntN(length), 0
	line := &lines[at.Line-1]
	switch was, list := *line, strings.Index(*line, "["); {
	case kind == "entry" && list >= 0:
		*line = was[:list] + m.swap(was[list:])
	case kind == "slot" && (strings.Contains(was, "Optional=(") || strings.Contains(was, "Obligatory=(")):
		start := strings.Index(was, "=(") + 1
		*line = was[:start] + m.replaceOne(was[start:], slot, func(s string) string { return cmp.Or(m.swapProjection(s), s[:1]) })
	default:
		*line = m.replaceOne(was, predication, m.swap)
	}
	if file.Data = []byte(strings.Join(lines, "\n")); bytes.Equal(file.Data, before) {
		return kind, at, nil
	}
	return kind, at, func() { file.Data = before }
}

func (m *mutant) swapProjection(slot string) string {
	if list := strings.Index(slot, "["); list >= 0 {
		return slot[:list] + m.swap(slot[list:])
	}
	return ""
}

func names(causes []why.Cause, line source.Position) bool {
	return slices.ContainsFunc(causes[:min(len(causes), why.Few)], func(c why.Cause) bool {
		return slices.ContainsFunc(append(c.Sources, c.At), func(at source.Position) bool { return at.File == line.File && at.Line == line.Line })
	})
}

// TestAccuracyOfWhy breaks one line at a time, and asks why a sentence of the book now fails.
func TestAccuracyOfWhy(t *testing.T) {
	for name, cases := range map[string]int{"starter": 100, "finnish": 200, "finnish-dpl": 100} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var sentences []string
			for _, e := range shippedBook(t, name) {
				if !e.Starred {
					sentences = append(sentences, e.Text)
				}
			}
			m := newMutant(t, name, sentences)
			sound, err := m.load()
			if err != nil {
				t.Fatal(err)
			}
			found := 0
			for asked := 0; asked < cases; {
				tokens := sound.Tokenize(sentences[m.random.IntN(len(sentences))])
				if failed, named := m.try(t, bestTree(t, sound, tokens), tokens); failed {
					if asked++; named {
						found++
					}
				}
			}
			if t.Logf("the broken line is among the first three causes in %d of %d cases", found, cases); 10*found < 9*cases {
				t.Error("wanted 90%")
			}
		})
	}
}

func (m *mutant) try(t *testing.T, sound *tree.Tree, tokens []tree.Token) (failed, named bool) {
	t.Helper()
	kind, line, mend := m.mutate(sound)
	if mend == nil {
		return false, false
	}
	defer mend()
	g, err := m.load()
	if err != nil || sound.Status != tree.Full || bestTree(t, g, tokens).Status == tree.Full {
		return false, false
	}
	e, err := g.Why(t.Context(), tokens)
	if err != nil {
		t.Fatal(err)
	}
	if named = names(e.Causes, line); !named {
		t.Logf("missed the %s at %v, %s, in %s: %s", kind, line, strings.Split(string(m.files[line.File].Data), "\n")[line.Line-1], tree.Spell(tokens), e.Causes[0].Summary)
	}
	return true, named
}
