package lexicon

import (
	"slices"
	"strings"

	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/tree"
)

// tagMap is a grammar's UD statements. They are read forwards for analysed
// input, and backwards for the UPOS and FEATS of a word that was looked up.
type tagMap struct {
	rules []tagRule
	// byTag lists the rules under their first tag.
	byTag map[string][]int
	// inflection holds the attributes and features that UD features map to.
	inflection property.Set
}

type tagRule struct {
	// tags are a UPOS, features such as "Case=Nom", or both.
	tags []string
	set  property.Set
	at   syntax.Span
}

func isFeature(tag string) bool { return strings.Contains(tag, "=") }

// compileTags reads
//
//	mapping = "UD:" { upos | feature "=" value | string } "[" list "]"
func compileTags(statements []syntax.Statement, types *property.Types, report *syntax.Report) tagMap {
	m := tagMap{byTag: map[string][]int{}}
	for _, s := range statements {
		c := s.Cursor(report)
		tags := readTags(c)
		list, ok := c.Want("properties in square brackets", syntax.Square)
		if !ok || !c.End() {
			continue
		}
		sets := types.Sets(list, report)
		switch {
		case len(tags) == 0:
			report.Errorf(list.Span, "name a tag or a feature first, as in (UD: NOUN [Noun]) or (UD: Case=Nom [Nom])")
		case len(sets) > 1:
			report.Errorf(list.Span, "a tag maps to one reading; remove the choice")
		case len(sets) == 1:
			m.byTag[tags[0]] = append(m.byTag[tags[0]], len(m.rules))
			m.rules = append(m.rules, tagRule{tags, sets[0], s.Span})
			if slices.ContainsFunc(tags, isFeature) {
				m.inflection = m.inflection.Union(types.Inserting(sets[0]).Remove)
			}
		}
	}
	return m
}

func readTags(c *syntax.Cursor) (tags []string) {
	for c.Peek().IsWord() {
		if key, ok := c.Key(); ok {
			value, _ := c.Want("the feature's value", syntax.Name, syntax.String)
			tags = append(tags, key.Text+"="+value.Text)
		} else {
			tags = append(tags, c.Next().Text)
		}
	}
	return tags
}

type mapping struct {
	// given inserts the properties, which are its Add.
	given  property.Edit
	mapped bool
}

// mapped returns the properties of an analysed token, if the grammar knows its UPOS.
func (l *Lexicon) mapped(token tree.Token) (property.Edit, bool) {
	if token.UPOS == "" {
		return property.Edit{}, false
	}
	m := l.mappings.get(token.UPOS+"\t"+token.Feats, func(string) mapping { return l.tags.properties(token, l.types) })
	return m.given, m.mapped
}

// properties maps a token's UPOS and features. If two rules give values of one attribute, the later rule wins.
func (m *tagMap) properties(token tree.Token, types *property.Types) (result mapping) {
	tags := tagsOf(token)
	var applying []int
	for _, tag := range tags {
		for _, i := range m.byTag[tag] {
			if !slices.ContainsFunc(m.rules[i].tags, func(t string) bool { return !slices.Contains(tags, t) }) {
				applying = append(applying, i)
			}
		}
	}
	slices.Sort(applying)
	var set property.Set
	for _, i := range applying {
		set = types.Inserting(m.rules[i].set).Apply(set)
		result.mapped = result.mapped || slices.Contains(m.rules[i].tags, token.UPOS)
	}
	result.given = types.Inserting(set)
	return result
}

// fits reports whether an entry's reading is of the part of speech.
func (m *tagMap) fits(set property.Set, upos string) bool {
	return slices.ContainsFunc(m.byTag[upos], func(i int) bool {
		return len(m.rules[i].tags) == 1 && set.Contains(m.rules[i].set)
	})
}

// partOfSpeech returns the rule for a reading's UPOS, or nil. The reading must have all of a rule's
// properties. The rule with the most properties wins, and among equals the first.
func (m *tagMap) partOfSpeech(set property.Set) (best *tagRule) {
	most := 0
	for i := range m.rules {
		rule := &m.rules[i]
		if len(rule.tags) == 1 && set.Contains(rule.set) && !isFeature(rule.tags[0]) && rule.set.Len() > most {
			best, most = rule, rule.set.Len()
		}
	}
	return best
}

// Tags is a reading spelled out: as in CoNLL-U, and as in an entry.
type Tags struct{ UPOS, Feats, Properties string }

// Tags spells out a reading.
func (l *Lexicon) Tags(set property.Set) Tags {
	return l.tagsBySet.get(string(l.types.Declared(set)), func(string) Tags {
		upos, feats := l.universal(set)
		return Tags{upos, feats, strings.Join(l.types.Names(set), " ")}
	})
}

func (l *Lexicon) universal(set property.Set) (upos, feats string) {
	if rule := l.tags.partOfSpeech(set); rule != nil {
		upos = rule.tags[0]
	}
	values := map[string][]string{}
	for _, rule := range l.tags.rules {
		if len(rule.tags) > 1 || rule.set == "" || !set.Contains(rule.set) {
			continue
		}
		if name, value, ok := strings.Cut(rule.tags[0], "="); ok {
			values[name] = append(values[name], value)
		}
	}
	features := make([]string, 0, len(values))
	for name, list := range values {
		slices.Sort(list)
		features = append(features, name+"="+strings.Join(slices.Compact(list), ","))
	}
	slices.SortFunc(features, func(a, b string) int { return strings.Compare(strings.ToLower(a), strings.ToLower(b)) })
	return upos, strings.Join(features, "|")
}

// tagsOf returns a token's UPOS, and each value of its features as "Case=Nom".
func tagsOf(token tree.Token) []string {
	tags := []string{token.UPOS}
	for feature := range strings.SplitSeq(token.Feats, "|") {
		name, values, _ := strings.Cut(feature, "=")
		for value := range strings.SplitSeq(values, ",") {
			tags = append(tags, name+"="+value)
		}
	}
	return tags
}
