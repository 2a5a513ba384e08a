package examples

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/regent/regent/engine/text"
)

type kind int

const (
	// plain is a line that is told apart by its neighbours: a sentence, a gloss, a translation and so on.
	plain kind = iota
	blank
	heading
	comment
	underline
)

// line is a line of a list, taken apart.
type line struct {
	kind kind
	// label is all that labels the line. number and letter are its parts, without brackets: 12 and a.
	label, number, letter string
	mark, text            string
	// level counts the # of a heading.
	level, indent int
}

var (
	headingLine   = lazily(`^(#+)\s*(?:\d+(?:\.\d+)*\.?\s+)?(.*?)[\s#:]*$`)
	underlineLine = lazily(`^(?:[-=_~]{3,}|\*{3,}|(?:\* ){2,}\*)$`)
	// numberLabel is (12), (3.12a), [12], 12), 12a. or 12 before a tab. letterLabel is a., a), (a), b'. or (iii).
	numberLabel = lazily(`^(?:[(\[]\s*(\d{1,4}(?:[.:-]\d{1,3})*['′’]*)\s?([a-z]['′’]*)?\.?\s*[)\]]\.?|(\d{1,3}(?:\.\d{1,3})?)([a-z]['′’]*)?(?:\)|\.\)?|\t))`)
	letterLabel = lazily(`^(?:\(([a-z]|[ivx]{2,4})(['′’]*)\)|([a-zA-Z]|[ivx]{2,4})(['′’]*)(?:\)|\.['′]?|\t))`)
	// wordLabel is Example 3: or Ex. 3., and texCommand what starts an example in LaTeX.
	wordLabel  = lazily(`^(?i:example|ex\.?) ?\(?(\d{1,3}[a-z]?)\)?[.:)]\s`)
	texCommand = lazily(`^\\(?:ex|item|[a-f])g?\.?\s+`)
	boldLine   = lazily(`^(?:\*\*([^*]+)\*\*|__([^_]+)__):?$`)
	// emphasis is Markdown's italics or bold. A star before a bracket or after a slash is a judgement.
	emphasis = lazily(`(^|\s|\?)(\*+)([^\s*(](?:[^*]*[^\s*(/])?)(\*+)($|[\s.,;:!?])`)
	bullet   = lazily(`^(?:[•◦▪‣●·]\s*|[-+]\s+)`)
)

// readLine takes a line apart. list is what the lines above have shown, and is nil for a sentence on its own.
func readLine(written string, list *numbering) line {
	rest := strings.ReplaceAll(strings.TrimFunc(text.Normal(written), isBlank), `\*`, "*") // Markdown escapes a star
	l := line{indent: len(written) - len(strings.TrimLeftFunc(written, unicode.IsSpace))}
	if list == nil {
		list = &numbering{}
	}
	switch mark, _ := cutJudgement(rest, false); {
	case rest == "":
		return line{kind: blank}
	case underlineLine().MatchString(rest):
		return line{kind: underline}
	case boldLine().MatchString(rest) && !endsSentence(strings.Trim(rest, "*_")):
		return line{kind: heading, text: strings.Trim(rest, "*_:")}
	case strings.HasPrefix(rest, "//"), strings.HasPrefix(rest, "% "):
		return line{kind: comment, text: rest}
	case rest[0] == '#' && (!endsSentence(rest) || mark == "" && strings.HasPrefix(strings.TrimLeft(rest, "#"), " ")):
		match := headingLine().FindStringSubmatch(rest)
		if l.kind, l.level, l.text = heading, len(match[1]), match[2]; !isShort(l.text) {
			l.kind, l.text = comment, rest
		}
		return l
	}
	rest = wordLabel().ReplaceAllString(texCommand().ReplaceAllString(withoutEmphasis(rest), ""), "($1) ")
	if found := bullet().FindString(rest); found != "" && (list.hasDashes || found[0] >= utf8.RuneSelf) {
		rest = rest[len(found):]
	}
	// A judgement sometimes stands before the label.
	l.mark, rest = cutJudgement(rest, false)
	if rest = l.cutLabel(rest, list); l.mark == "" {
		l.mark, rest = cutJudgement(rest, l.label != "")
	}
	l.text = rest
	return l
}

// withoutEmphasis takes off the stars that pair up, and leaves one that marks a bad sentence.
func withoutEmphasis(s string) string {
	for range 2 { // two matches can share the space between them
		s = emphasis().ReplaceAllStringFunc(s, func(found string) string {
			m := emphasis().FindStringSubmatch(found)
			paired := min(len(m[2]), len(m[4]))
			return m[1] + m[2][paired:] + m[3] + m[4][paired:] + m[5]
		})
	}
	return s
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }

// numbering is the state of a list's labels.
type numbering struct {
	number, letter string
	// hasDashes is set if the list's items start with a dash, which otherwise starts a line of dialogue.
	hasDashes bool
	// isNumbered is set if the list has both a line 1. and a line 2.
	isNumbered bool
}

func (l *line) cutLabel(written string, list *numbering) string {
	rest := written
	if m := numberLabel().FindStringSubmatch(rest); m != nil {
		after, number := rest[len(m[0]):], m[1]+m[3]
		if isLabel(m[0], after, list.isNumbered && isNext(number, list.number)) {
			l.number, l.letter, rest = number, m[2]+m[4], strings.TrimSpace(after)
			list.number, list.letter = l.number, l.letter
		}
	}
	for range 2 { // a. (i)
		m := letterLabel().FindStringSubmatch(rest)
		if m == nil {
			break
		}
		after, letter := rest[len(m[0]):], m[1]+m[3]
		isExpected := letter == "a" || isNext(letter, list.letter)
		// A capital with a stop is an initial, unless it goes on from the line above or a judgement follows it.
		isInitial := startsWithCapital(letter) && m[0][len(m[0])-1] == '.' && !isExpected && !judgement().MatchString(strings.TrimSpace(after))
		if isInitial && (letter != "A" || l.number == "") || !isLabel(m[0], after, isExpected) {
			break
		}
		l.letter, rest = strings.TrimPrefix(l.letter+"."+letter+m[2]+m[4], "."), strings.TrimSpace(after)
		list.letter = letter
	}
	if l.label = strings.TrimSpace(written[:len(written)-len(rest)]); l.label != "" && l.number == "" {
		l.number = list.number
	}
	return rest
}

// isLabel tells a label from an ordinal, a date and an abbreviation, which go on in lower case or with a figure.
func isLabel(label, after string, isExpected bool) bool {
	next := strings.TrimSpace(after)
	first, _ := utf8.DecodeRuneInString(next)
	switch {
	case !strings.HasSuffix(label, ".") || strings.ContainsAny(label, ")]"), next == "", judgement().MatchString(next):
		return true
	case letterLabel().MatchString(next) && (next[0] == 'a' || next[0] == '(') && unicode.IsDigit(rune(label[0])):
		return true
	case next == after:
		return unicode.IsUpper(first) && (unicode.IsDigit(rune(label[0])) || isExpected && !startsWithCapital(label))
	}
	return isExpected || !unicode.IsLower(first) && !unicode.IsDigit(first) && !unicode.Is(unicode.Pd, first)
}

func isNext(label, previous string) bool {
	if number, err := strconv.Atoi(label); err == nil {
		return number == 1 || strconv.Itoa(number-1) == previous
	}
	return len(label) == 1 && previous != "" && label[0] == previous[0]+1
}

// citation returns the label as a paper refers to it: (12a).
func (l *line) citation() string {
	if l.label == "" {
		return ""
	}
	return "(" + l.number + l.letter + ")"
}

func startsWithCapital(s string) bool {
	first, _ := utf8.DecodeRuneInString(s)
	return unicode.IsUpper(first)
}

func endsSentence(s string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(s, `"'’”»)] `))
	return last == '…' || unicode.Is(unicode.Sentence_Terminal, last)
}

// isShort reports whether a text could be a heading.
func isShort(s string) bool {
	const longestHeading = 6
	words := strings.Fields(s)
	return len(words) > 0 && len(words) <= longestHeading && (len(words) == 1 || !strings.HasSuffix(s, "."))
}

// tagOf makes one word of a heading.
func tagOf(heading string) string {
	return strings.Join(strings.FieldsFunc(heading, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.M, unicode.N) }), "-")
}

// category matches a label of the Leipzig Glossing Rules, with or without a person before it. Small capitals are copied as lower case.
var category = lazily(`(?i)^[123]?(SG|PL|DU|NOM|ACC|GEN|DAT|ERG|ABS|INS|LOC|ABL|ALL|ADE|ADESS|INE|INESS|ELA|ELAT|ILL|ESS|TRA|TRANSL|PAR|PART|PRT|PTV|COM|VOC|OBL|` +
	`PST|PAST|PRS|PRES|FUT|PFV|IPFV|PRF|PROG|IMP|COND|SBJV|IND|INF|PTCP|PASS|CAUS|REFL|NEG|AUX|COP|DEF|INDF|DEM|POSS|PX|CLF|TOP|FOC|COMP|REL|Q)$`)

func isBoundary(r rune) bool { return strings.ContainsRune("-‐‑=.:", r) }

// isGloss reports whether a text has the look of a gloss: boy.NOM sing-PST.3SG.
func isGloss(s string) bool {
	words, glossed := strings.Fields(s), 0
	for _, word := range words {
		if strings.ContainsAny(word, "/@") || strings.HasPrefix(word, "www.") { // an address can end in .com
			continue
		}
		parts := strings.FieldsFunc(word, isBoundary)
		if len(parts) > 1 && slices.ContainsFunc(parts[1:], category().MatchString) || len(parts) > 0 && parts[0] == strings.ToUpper(parts[0]) && category().MatchString(parts[0]) {
			glossed++
		}
	}
	return glossed > 0 && (3*glossed >= len(words) && !endsSentence(s) || 2*glossed > len(words))
}

// withoutSegmentation takes out the hyphens that only mark morphemes, which the gloss shows by a category beside its own hyphen.
func withoutSegmentation(sentence, gloss string) string {
	words, glosses := strings.Fields(sentence), strings.Fields(gloss)
	if len(words) != len(glosses) {
		return sentence
	}
	morphemes := func(word string) []string {
		return strings.FieldsFunc(word, func(r rune) bool { return strings.ContainsRune("-‐‑=", r) })
	}
	isAffix := func(gloss string) bool {
		first, _, _ := strings.Cut(gloss, ".")
		return category().MatchString(first) || gloss == strings.ToUpper(gloss) && gloss != strings.ToLower(gloss)
	}
	for i, word := range words {
		parts, meanings := morphemes(word), morphemes(glosses[i])
		if len(parts) != len(meanings) || len(parts) < 2 {
			continue
		}
		words[i] = parts[0]
		for j := 1; j < len(parts); j++ {
			if !isAffix(meanings[j]) && !isAffix(meanings[j-1]) {
				words[i] += "-"
			}
			words[i] += strings.TrimLeft(parts[j], "Ø∅")
		}
	}
	return strings.Join(words, " ")
}

var (
	translation = lazily(`^[*?#(]*(?:[‘'ʻ‛` + "`" + `’].*[’'ʼ]|(?i:intended|int\.|lit\.|literally|for|meaning)[^:]{0,12}:.*|(?i:lit\.|intended) [‘'“"].*)[.!?)]*(?:\s*[(\[].*[)\]])?$`)
	quotation   = lazily(`^[*?#]*["“”„«‘'` + "`" + `]`)
	// aside is what follows a sentence on its own line: a translation, a source in brackets, or a comment.
	aside = lazily(`^(.*?[.!?…]["”»]?)\s+([‘'` + "`" + `].*[’'][.!?]?(?:\s*\(.*\))?|\([^()]*[^().!?]\)|\[[^\[\]]*\pL[^\[\]]*\]|(?:#|//) .*)$|^(.*?)\s+(‘[^‘]*’)$`)
)

// cutAside separates a sentence from what follows it on its line. Without a stop before it, a translation must start with a capital.
func cutAside(s string) (sentence, rest string) {
	if before, after, hasTab := strings.Cut(s, "\t"); hasTab && endsSentence(before) {
		return oneLine(before), oneLine(after)
	}
	m := aside().FindStringSubmatch(s)
	if m == nil || m[4] != "" && !startsWithCapital(strings.TrimPrefix(m[4], "‘")) {
		return oneLine(s), ""
	}
	return oneLine(m[1] + m[3]), oneLine(strings.TrimLeft(m[2]+m[4], "#/"))
}

// lazily compiles an expression when it is first needed, so that a command which never needs it starts sooner.
func lazily(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
