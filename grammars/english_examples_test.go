package grammars_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

// commentedRule is a statement of english-ud, with the examples in the comment just above it.
type commentedRule struct {
	keyword, name string
	good, starred []string
	// isOnlyAResort is set for a function that no sentence with a full parse can use.
	isOnlyAResort bool
}

var commentAndStatement = regexp.MustCompile(`(?m)((?:^#.*\n)*)^\((\w+): (\w+).*(\n  \(LAST-RESORT\) )?`)

func englishRules(t *testing.T) (rules []commentedRule) {
	t.Helper()
	files, err := filepath.Glob("english-ud/*.fundpl")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		for _, found := range commentAndStatement.FindAllStringSubmatch(readText(t, file), -1) {
			rule := commentedRule{keyword: found[2], name: found[3], isOnlyAResort: found[4] != ""}
			if !slices.Contains([]string{"FUNCTION", "F_SCHEMA", "RELATION", "PROPERTIES", "ORDER"}, rule.keyword) {
				continue // the comments on types indent their lists of features
			}
			for line := range strings.Lines(found[1]) {
				examples, isIndented := strings.CutPrefix(strings.TrimSpace(line), "#   ")
				for example := range strings.SplitSeq(examples, "  ") {
					if text, isStarred := strings.CutPrefix(example, "*"); isIndented && isStarred {
						rule.starred = append(rule.starred, text)
					} else if isIndented {
						rule.good = append(rule.good, text)
					}
				}
			}
			rules = append(rules, rule)
		}
	}
	if len(rules) < 200 {
		t.Fatalf("found only %d rules", len(rules))
	}
	return rules
}

func (r *commentedRule) needsExamples() bool {
	return r.keyword == "FUNCTION" || r.keyword == "F_SCHEMA"
}

func TestEachEnglishRuleHasASentenceAndAStarredTwinInTheBook(t *testing.T) {
	isStarred := map[string]bool{}
	for _, e := range shippedBook(t, "english-ud") {
		isStarred[e.Text] = e.Starred
	}
	g := loadBundled(t, "english-ud")
	for _, rule := range englishRules(t) {
		if rule.needsExamples() && (rule.starred == nil || rule.good == nil && !rule.isOnlyAResort) {
			t.Errorf("%s has %d sentences and %d starred ones above it", rule.name, len(rule.good), len(rule.starred))
		}
		for _, text := range slices.Concat(rule.good, rule.starred) {
			wantsStar := slices.Contains(rule.starred, text)
			if hasStar, isInBook := isStarred[text]; !isInBook || hasStar != wantsStar {
				t.Errorf("%s: the book should have %q, starred: %v", rule.name, text, wantsStar)
			}
			if status := bestTree(t, g, g.Tokenize(text)).Status; (status == tree.Full) == wantsStar {
				t.Errorf("%s: %q, starred: %v, is %s", rule.name, text, wantsStar, status)
			}
		}
	}
}

// The costs may put another parse first, so the rule need only be in one of the first few.
func TestTheSentenceAboveAnEnglishRuleUsesIt(t *testing.T) {
	const firstFew = 5
	g := loadBundled(t, "english-ud")
	for _, rule := range englishRules(t) {
		isRule := func(w tree.Word) bool { return w.Function == rule.name || w.Schema == rule.name }
		usesRule := func(text string) bool {
			parses, err := g.Parse(t.Context(), g.Tokenize(text), engine.ParseOptions{Brief: true})
			if err != nil {
				t.Fatal(err)
			}
			defer parses.Close()
			for rank := range firstFew {
				if parse := parses.Tree(rank); parse != nil && slices.ContainsFunc(parse.Words, isRule) {
					return true
				}
			}
			return false
		}
		examples := rule.good
		if rule.isOnlyAResort {
			examples = rule.starred
		}
		if rule.needsExamples() && !slices.ContainsFunc(examples, usesRule) {
			t.Errorf("%s is used by none of %q", rule.name, examples)
		}
	}
}

// A newcomer's first failed sentence is mostly a mistake of the sentence's own, and not of the grammar's.
func TestWhyNamesTheMistakeInAnEnglishSentence(t *testing.T) {
	g := loadBundled(t, "english-ud")
	for _, test := range []struct{ sentence, lead, correction string }{
		{"The cat drink milk.", "cat and drink do not agree", "The cat drinks milk."},
		{"He don't like coffee.", "He and do do not agree", "He doesn't like coffee."},
		{"They is happy.", "They and is do not agree", "They are happy."},
		{"The children was playing outside when it started to rain.", "children and was do not agree", "The children were playing outside when it started to rain."},
		{"Me like pizza.", "The phrase of like fails the Check", "I like pizza."},
		{"She gave he a book.", "he, as the IndirectObject of gave, breaks the rule ObjectPhrase", "She gave him a book."},
		{"I bought a apple.", "breaks the rule SuitsSound", "I bought an apple."},
		{"This books are mine.", "breaks the rule SuitsNoun", "These books are mine."},
		{"I have two cat.", "breaks the rule Argument", "I have two cats."},
		{"He can swims.", "breaks the rule BeforeBase", "He can swim."},
		{"Did you went home?", "breaks the rule DoSupport", "Did you go home?"},
		{"We goed to the park.", "breaks the rule WellInflected", "We went to the park."},
		{"Where you are going?", "breaks the rule WellPlaced", "Where are you going?"},
		{"She is more taller than me.", "breaks the rule Grade", "She is taller than me."},
	} {
		e, err := g.Why(t.Context(), g.Tokenize(test.sentence))
		if err != nil || len(e.Causes) == 0 {
			t.Fatalf("%s: %+v, %v", test.sentence, e, err)
		}
		if !strings.Contains(e.Causes[0].Lead, test.lead) || !slices.Contains(e.Corrections, test.correction) || !strings.Contains(e.Headline, test.sentence) {
			t.Error(strings.Join(e.Lines(false), "\n"))
		}
	}
}
