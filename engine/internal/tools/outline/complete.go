package outline

import (
	"regexp"
	"slices"
	"strings"

	"github.com/regent/regent/engine/internal/grammar"
	"github.com/regent/regent/engine/internal/notation/gloss"
	"github.com/regent/regent/engine/internal/notation/syntax"
)

// Completion is what can stand at a place. engine.Completion describes the fields.
type Completion struct {
	Start, End int
	Text       string
	Term       Term
}

// typedLetter is put at the cursor, so that a name stands there even if none is typed yet. It is a capital, so that a keyword stays one.
const typedLetter = "X"

var (
	openedStatement = regexp.MustCompile(`\([ \t]*[A-Za-z_-]*$`)
	restOfKeyword   = regexp.MustCompile(`^[A-Z_-]*:?`)
)

// Complete returns all that can stand at an offset in a file, whatever has been typed of it.
func (o *Outline) Complete(name string, offset int) []Completion {
	f := o.file(name)
	if f == nil || offset < 0 || offset > len(f.Text) {
		return nil
	}
	start := 0
	around, end := statementAt(f.File.File, offset)
	if around != nil {
		start = int(around[0].Start)
	}
	excerpt := grammar.ReadExcerpt(f.Text[start:offset] + typedLetter + f.Text[offset:end])
	g := gloss.Glosser{Cursor: int32(offset - start + len(typedLetter))}
	o.notation.glossAll(&g, statementsOf(excerpt))
	use := glossAt(g.Glosses, offset-start)
	if use == nil || use.End < g.Cursor {
		use = nil
	}
	if keywords := o.completeKeyword(f, offset, use); keywords != nil || use == nil {
		return keywords
	}
	c := completer{Outline: o, file: f, use: use, start: start + int(use.Start), end: offset, seen: map[string]bool{}}
	for _, key := range g.FreeKeys {
		if strings.HasPrefix(f.Text[c.end:], "=") {
			c.add(key, Term{Name: key, Kind: string(gloss.Key)})
		} else {
			c.add(key+"=", Term{Name: key, Kind: string(gloss.Key)})
		}
	}
	if use.Place != nil && c.start <= offset {
		c.addNames()
	}
	return c.found
}

// completeKeyword returns nil unless a statement can start at the offset. use is the gloss there, or nil.
func (o *Outline) completeKeyword(f *file, offset int, use *gloss.Gloss) (found []Completion) {
	line := f.Text[strings.LastIndexAny(f.Text[:offset], "\r\n")+1 : offset]
	opened, keywords := openedStatement.FindString(line), o.notation.keywords
	start, end, bracket := offset-len(strings.TrimLeft(opened, "( \t")), offset+len(restOfKeyword.FindString(f.Text[offset:])), ""
	switch {
	case use == nil && strings.TrimSpace(line) == "":
		end, bracket = offset, "("
	case opened == "" || use == nil && strings.ContainsAny(line, `#"`):
		return nil
	case opened == line:
		// A bracket that starts a line starts a statement, even if the last one is not closed.
	case use != nil && use.Place == gloss.Letters:
		keywords = nil
		if inner := o.notation.forms[keywordOf(use.Statement)].Inner; inner != nil {
			keywords = []string{inner.Keyword}
		}
	case use != nil && use.Kind != gloss.Keyword:
		return nil
	}
	for _, keyword := range keywords {
		found = append(found, Completion{start, end, bracket + keyword + ":", Term{Name: keyword, Kind: string(gloss.Keyword)}})
	}
	return found
}

func keywordOf(statement syntax.Span) string {
	keyword, _, _ := strings.Cut(statement.File.Text[statement.Start+1:statement.End], ":")
	return strings.TrimSpace(keyword)
}

type completer struct {
	*Outline
	file       *file
	use        *gloss.Gloss
	start, end int
	seen       map[string]bool
	found      []Completion
}

func (c *completer) add(text string, t Term) {
	if !c.seen[text] {
		c.seen[text], c.found = true, append(c.found, Completion{c.start, c.end, text, t})
	}
}

func (c *completer) addNames() {
	place := c.use.Place
	for _, word := range place.Words {
		if c.use.Prefix != '@' {
			c.add(word, Term{Name: word, Kind: string(gloss.Builtin)})
		}
	}
	for _, f := range c.files {
		for i := range f.declared {
			g := &f.declared[i]
			if g.Kind == gloss.Word {
				continue
			}
			if prefix, ok := c.prefixFor(g); ok {
				c.add(prefix+g.Name, termOf(f, g, c.symbolOf(f, g)))
			}
		}
		// Where a word is only one of several kinds, the lexicon would bury the others.
		if slices.Equal(kindsAt(c.use), gloss.Words.Kinds) {
			c.addWords(f)
		}
		if place.Implies.IsSymbol() && c.use.Prefix == 0 {
			c.addImplied(f)
		}
	}
}

// addWords leaves out a word that needs quotes, unless the cursor stands in them.
func (c *completer) addWords(f *file) {
	isQuoted := strings.HasSuffix(c.file.Text[:c.start], `"`)
	for i := range f.declared {
		if g := &f.declared[i]; g.Kind == gloss.Word && !strings.ContainsAny(g.Name, `"\`) && (isQuoted || syntax.Quote(g.Name) == g.Name) {
			c.add(g.Name, termOf(f, g, c.symbolOf(f, g)))
		}
	}
}

// addImplied adds the names that need no declaration, but for the one that is being typed.
func (c *completer) addImplied(f *file) {
	kind, resolve, glosses := c.use.Place.Implies, c.resolver(f), f.glosses()
	for i := range glosses {
		if g := &glosses[i]; g.Place != nil && g.Place.Implies == kind && resolve(g).kind == kind && (f != c.file || int(g.Start) != c.start) {
			c.add(g.Name, termOf(f, g, resolve(g)))
		}
	}
}

// prefixFor reports whether a declared name can stand at the cursor, and returns what has to be written before it.
func (c *completer) prefixFor(declared *gloss.Gloss) (prefix string, ok bool) {
	place, kind := c.use.Place, declared.Kind
	switch {
	case !slices.Contains(kindsAt(c.use), kind):
		return "@", c.use.Prefix == 0 && slices.Contains(place.Shared, kind)
	case c.isInner(kind):
		return "", declared.Within == c.use.Within
	case place == gloss.Stated && !c.isStateable(declared.Name):
		return "", false
	case kind == gloss.Feature && place.IsSigned && c.use.Prefix == 0:
		return "+", true
	}
	return "", c.use.Prefix != '+' || kind == gloss.Feature
}

func (c *completer) isStateable(name string) bool {
	id, ok := c.types().Lookup(name)
	return !ok || c.types().Stateable.Has(id)
}
