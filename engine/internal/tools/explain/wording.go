package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/internal/tools/repair"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

const inBetweenSummary = "a word in between that neither takes"

// cause words a refusal.
func (q inquiry) cause(r *formalism.Refusal) why.Cause {
	c := why.Cause{Kind: r.Kind, Rule: r.Rule, At: r.At.Position(), Attempt: q.attempt(r)}
	if c.Reason, c.Summary = q.reason(r); r.Rule != "" && r.Kind != why.InBetween {
		c.Summary = r.Rule + ", " + c.At.Short() + ", " + c.Summary
	}
	if r.From != "" {
		c.Reason += fmt.Sprintf(" (%s has this from %s)", r.Regent.Rule, r.From)
	}
	if !r.Unquoted {
		c.Test = r.At.Source()
	}
	if r.Regent != nil {
		c.Regent = r.Regent.Token + 1
	}
	if r.Dependant != nil {
		c.Dependant = r.Dependant.Token + 1
	}
	for _, at := range r.SeeAlso {
		c.Sources = append(c.Sources, at.Position())
	}
	return c
}

// sentenceOf makes a clause a sentence. A word of the grammar or the text keeps its case.
func sentenceOf(clause string) string {
	for _, start := range []string{"the ", "no ", "this ", "nothing ", "state "} {
		if strings.HasPrefix(clause, start) {
			return strings.ToUpper(clause[:1]) + clause[1:] + "."
		}
	}
	return clause + "."
}

// causesOf words a candidate: its mistake, with the refusals that it lifts as the evidence.
func (q inquiry) causesOf(c *repair.Candidate) (causes []why.Cause) {
	for i := range c.Refusals {
		causes = append(causes, q.cause(&c.Refusals[i]))
		causes[i].Also = i > 0
	}
	if c.Changes == nil {
		return append(q.guessesIn(c), causes...)
	}
	if c.Token != step.None || causes == nil {
		causes = append(causes[:min(1, len(causes))], q.causeWithoutRefusal(c))[:1]
	}
	first := &causes[0]
	if c.Token != step.None && c.Refusals != nil {
		first.Sources, first.Dependant = []source.Position{first.At}, c.Token+1
	}
	if first.Kind, first.Lead = c.Kind, sentenceOf(c.Fault); c.At.File == nil {
		first.At, first.Test = source.Position{}, ""
	} else if c.Token != step.None || c.Refusals == nil || edit.StatementAt(c.At).Span != edit.StatementAt(c.Refusals[0].At).Span {
		first.Sources = slices.DeleteFunc(slices.Insert(first.Sources, 0, first.At), func(at source.Position) bool { return at.Line == 0 || at == c.At.Position() })
		first.At, first.Test = c.At.Position(), c.At.Source()
	}
	if c.Edits < len(causes) {
		causes = causes[:1] // one edit lifts all the refusals
	}
	if guesses := q.guessesIn(c); guesses != nil {
		first.Also = true
		return append(guesses, causes...)
	}
	return causes
}

func (q inquiry) causeWithoutRefusal(c *repair.Candidate) why.Cause {
	cause := why.Cause{Attempt: "the rules were tried with that mended", Reason: "the sentence then gets the parse", Summary: c.Fault}
	switch {
	case c.Kind == why.Outranked:
		return q.costCauseOf(c.Preference)
	case c.Token == step.None:
	case len(q.Words[c.Token].Readings) == 0:
		cause = q.unknownWord(c.Token)
	default:
		cause.Attempt, cause.Dependant = q.Words[c.Token].Form+" was read as "+q.spellReadings(c.Token), c.Token+1
		cause.Reason = "with the entry mended, it is " + strings.Replace(c.Tree.Describe(c.Tree.Links()[c.Token]), q.Words[c.Token].Form+" is ", "", 1)
	}
	return cause
}

func (q inquiry) spellReadings(token int) string {
	const most = 3
	var spelled []string
	for _, r := range q.Words[token].Readings {
		spelled = append(spelled, r.Lemma+" ["+q.Lexicon.Tags(r.Set).Properties+"]")
	}
	if len(spelled) > most {
		spelled = append(spelled[:most], "…")
	}
	return strings.Join(spelled, ", ")
}

// guessesIn tells of a guessed word that a failed test looked at, since a wrong guess makes any rule look wrong.
func (q inquiry) guessesIn(c *repair.Candidate) []why.Cause {
	for _, r := range c.Refusals {
		for _, f := range r.Failures[:min(1, len(r.Failures))] {
			for _, token := range f.Tokens {
				if c.Token == step.None && token >= 0 && token < len(q.Words) && repair.IsUnlisted(&q.Words[token]) {
					form := q.Words[token].Form
					return []why.Cause{{
						Kind: why.NoEntry, Lead: "No entry gives " + form + ", so it was guessed.", Attempt: form + " was read as " + q.spellReadings(token),
						Reason: "if that is wrong, add an entry for it", Summary: "a guessed word", Dependant: token + 1,
					}}
				}
			}
		}
	}
	return nil
}

func (q inquiry) crossingCause(other tree.Link) why.Cause {
	crossed := q.spellLink(other)
	lead := "This link would cross another: " + crossed + "."
	if other.Head == 0 {
		lead = "This link would cross another, as it passes over the root, " + q.Words[other.Dependant-1].Form + "."
	}
	return why.Cause{
		Kind: why.Crossing, Lead: lead, Attempt: "the best parse has " + crossed,
		Reason: "links cannot cross in " + q.Formalism.Name + ", so a parse can have only one of the two", Summary: "the link crosses another",
		Regent: other.Head, Dependant: other.Dependant,
	}
}

func (q inquiry) inBetweenCause(link tree.Link, token int) why.Cause {
	first, last := q.Words[min(link.Head, link.Dependant)-1].Form, q.Words[max(link.Head, link.Dependant)-1].Form
	return why.Cause{
		Kind: why.InBetween, Attempt: q.Words[token].Form + " stands in between", Summary: inBetweenSummary, Dependant: token + 1,
		Reason: fmt.Sprintf("%s or %s would have to take it first", first, last),
	}
}

func (q inquiry) form(w *formalism.Word) string { return q.Words[w.Token].Form }

// withRule returns the word with the name and the place of its rule in brackets.
func (q inquiry) withRule(w *formalism.Word) string {
	if w.Rule == "" {
		return q.form(w)
	}
	return fmt.Sprintf("%s (%s, %s)", q.form(w), w.Rule, w.RuleAt.Position().Short())
}

// attempt says what was tried.
func (q inquiry) attempt(r *formalism.Refusal) string {
	word := cmp.Or(r.Regent, r.Dependant)
	switch {
	case r.Reached != "":
		return "the search got as far as " + r.Reached
	case word == nil:
		return "the string was to end"
	}
	name, slot := q.withRule(word), cmp.Or(r.Slot, r.Function)
	switch isBinding := r.Move == step.Bind && r.Dependant != nil; {
	case r.Move == step.Enter && word.Rule == "" && word.Reading != nil:
		return fmt.Sprintf("%s was read as [%s]", name, q.Lexicon.Tags(word.Reading.Set).Properties)
	case r.Obligatory, r.Kind == why.SlotEmpty && r.Slot != "":
		return name + " needs " + slot
	case isBinding && slot == "":
		return name + " could go with " + q.withRule(r.Dependant)
	case isBinding && r.Kind == why.NoSlot:
		return fmt.Sprintf("%s could be the %s of %s", q.form(r.Dependant), slot, name)
	case isBinding:
		return name + " could take " + slot
	}
	return name + map[step.Kind]string{
		step.Enter: " could enter", step.Transit: " could go on", step.Descend: " could be completed", step.Accept: " could be the root",
	}[r.Move]
}

// reason says what came of the attempt, and sums that up without naming the words.
func (q inquiry) reason(r *formalism.Refusal) (reason, summary string) {
	var fillers []string
	for _, token := range r.Fillers {
		if r.Dependant == nil || token != r.Dependant.Token {
			fillers = append(fillers, q.Words[token].Form)
		}
	}
	switch reason, summary = r.Reason, r.Summary; {
	case reason != "":
	case r.Kind == why.NoSlot:
		return r.Rule + " has no slot for " + r.Function, "has no slot for " + r.Function
	case r.Kind == why.InBetween:
		return q.form(r.Dependant) + " stands between them, and neither takes it", inBetweenSummary
	case r.Kind == why.SlotEmpty:
		reason, summary = "no word is there to fill it", "lacks its "+r.Function
	case r.Kind == why.SlotFilled && r.Dependant == nil:
		reason, summary = strings.Join(fillers, " and ")+" both want to be its "+r.Function, "has one "+r.At.Source()+" too many"
	case r.Kind == why.SlotFilled:
		reason, summary = strings.Join(fillers, " and ")+" is its "+r.Function+" already", "is filled already"
	}
	switch {
	case r.Move == step.Bind && r.Dependant != nil && r.Function != "":
		reason = q.form(r.Dependant) + " was refused: " + reason
	case r.Kind == why.NoRule && r.Rule != "":
		reason = "the When refused it: " + reason
	}
	return reason, summary
}

func (q inquiry) spellSentence() string {
	tokens := make([]tree.Token, len(q.Words))
	for i := range q.Words {
		tokens[i] = q.Words[i].Token
	}
	return tree.SpellAsWritten(tokens)
}

func (q inquiry) spellLink(link tree.Link) string {
	if link.Head == 0 {
		return q.Words[link.Dependant-1].Form + " as the root"
	}
	return fmt.Sprintf("%s as %s of %s", q.Words[link.Dependant-1].Form, cmp.Or(link.Label, "a dependant"), q.Words[link.Head-1].Form)
}

func (q inquiry) noFunction(link tree.Link) why.Cause {
	return why.Cause{
		Kind: why.NoSlot, Attempt: "the search tried " + q.spellLink(link), Reason: "no function comes near to it" + q.spellTried(),
		Summary: "no function comes near " + cmp.Or(link.Label, "the link"), Regent: link.Head, Dependant: link.Dependant,
	}
}

func (q inquiry) fragmentsCause() why.Cause {
	var heads []string
	for _, w := range q.Best.Words {
		if w.Function == "" && !w.Punctuation {
			heads = append(heads, w.Form)
		}
	}
	if heads == nil {
		return why.Cause{Kind: why.NoEntry, Attempt: "the sentence was split into words", Reason: "it has none", Summary: "no words"}
	}
	return why.Cause{
		Kind: why.NoSlot, Attempt: "its fragments are headed by " + strings.Join(heads, ", "),
		Reason: "no rule comes near to joining them" + q.spellTried(), Summary: "no rule comes near",
	}
}

func printable(e *why.Explanation) *why.Explanation {
	e.Headline, e.Causes = text.Printable(e.Headline), append([]why.Cause{}, e.Causes...)
	for i := range e.Causes {
		c := &e.Causes[i]
		for _, s := range []*string{&c.Lead, &c.Attempt, &c.Reason, &c.Summary, &c.Rule, &c.Test} {
			*s = text.Printable(*s)
		}
		for j := range c.Comment {
			c.Comment[j] = text.Printable(c.Comment[j])
		}
	}
	for i := range e.Corrections {
		e.Corrections[i] = text.Printable(e.Corrections[i])
	}
	return e
}

func (q inquiry) unknownWord(token int) why.Cause {
	form := q.Words[token].Form
	return why.Cause{
		Kind: why.NoEntry, Lead: "No entry gives " + form + ".", Attempt: form + " was looked up", Reason: "it is an unknown word; add an entry for it",
		Summary: "no entry", Dependant: token + 1,
	}
}

func (q inquiry) unknownWords() (causes []why.Cause) {
	for i := range q.Best.Words {
		if q.Best.Words[i].Unknown {
			causes = append(causes, q.unknownWord(i))
			causes[len(causes)-1].Also = len(causes) > 1
		}
	}
	return causes
}

// causesInTheSearch are a spent budget and the states that cycle.
func (q inquiry) causesInTheSearch() (causes []why.Cause) {
	if q.Best.Status == tree.Budget {
		causes = append(causes, why.Cause{
			Kind: why.OutOfBudget, Attempt: "the search ran out of steps", Summary: "out of budget",
			Reason: "most were spent on " + cmp.Or(strings.Join(q.Effort.Costliest(), ", "), "the words"),
		})
	}
	for _, c := range q.Effort.Cycles {
		causes = append(causes, why.Cause{
			Kind: why.Cycle, Rule: c.Rule, At: c.At, Attempt: "state " + c.Rule + " came back to itself",
			Reason: "it cycles without progress", Summary: c.Rule + ", " + c.At.Short() + ", cycles",
		})
	}
	return causes
}

// spellTried ends the reason of a search that found nothing.
func (q inquiry) spellTried() string {
	if q.Candidates == nil {
		return ""
	}
	return "; other entries for the words were tried in vain, and " + text.Count(q.Tried, "edit") + " of the rules"
}
