package formalism

import (
	"context"
	"io/fs"

	"github.com/regent/regent/engine/internal/driver/search"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/portable/code"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/picture"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
)

// Abilities lists everything that a formalism may do beyond [Rules]. Each field may be
// left at its zero value. Its comment gives the contract, and then what happens without it.
type Abilities struct {
	// Chart packs all the parses of a sentence, and keeps to the whole request.
	// Its parses are those of the machine. See [Packed].
	//
	// Without it, the parses are listed by depth-first search, within the budget.
	Chart func(ctx context.Context, words []lexicon.Word, request Request) (Forest, error)

	// Costs ranks the parses by named costs, which can be tuned.
	//
	// Without it, the grammar has no preferences, and the first parse found is the best.
	Costs Costs

	// Frames reads what an entry says after its properties.
	//
	// Without it, an entry ends at its properties.
	Frames Frames

	// CrossingLinks tells that a tree need not be projective.
	//
	// Without it, an explanation blames a link that would cross another.
	CrossingLinks bool

	// Unclimbable is for a grammar in which only some links may cross. It is given the links of a tree, or of
	// several fragments. It tells why each link that would have to climb cannot, by the number of its dependant.
	//
	// Without it, CrossingLinks tells whether all links may cross or none.
	Unclimbable func(links []tree.Link) map[int]Finding

	// SecondaryLinks tells that a word can have links outside the tree.
	//
	// Without it, CoNLL-U output leaves DEPS empty.
	SecondaryLinks bool

	// Waivers lets the tests that a request names pass, so that the causes of a failure can
	// be found by experiment. Relax does the same in one go, and is used if both are set:
	// it fills a chart in which any test may fail at a price.
	//
	// Without either, an explanation names only unknown words, a spent budget and the fragments.
	Waivers *Waivers
	Relax   func(ctx context.Context, words []lexicon.Word, relaxation Relaxation) (steps int64, err error)

	// Repairs proposes edits of the formalism's own statements.
	//
	// Without it, repairs change only entries, costs, and the tests that a refusal's Failures name.
	Repairs Repairs

	// Needs compares the rules with another version, which has the same types. It returns what a sentence
	// needs for each of its own rules that the other lacks to play any part, or false if it cannot tell.
	// A sentence that meets no need of either version has the same parses in both, in the same order.
	//
	// Without it, any change of the rules has every sentence parsed again.
	Needs func(other Rules) ([]Need, bool)

	// Usage tells a request's [Tally] which rules were tried.
	//
	// Without it, coverage lists no rules.
	Usage Usage

	// Picture draws the rule of a name, or returns nil. The view, which may be nil, is the state to show in it.
	//
	// Without it, only the hierarchies of properties have pictures.
	Picture func(name string, view *step.View) *picture.Picture

	// WhyUnusable says why no parse can hold a word with one of the readings, or returns "".
	// Inflection may still give a reading any property in open, or take it away.
	// It may miss a reason, but never gives a wrong one.
	//
	// Without it, no entry is called unusable.
	WhyUnusable func(readings []property.Set, open property.Set) string

	// Identity is for a machine that can reach one state by several paths, or go round in a cycle.
	// It is equal for states with the same links and the same future, and for parses with the same tree.
	//
	// Without it, every path is taken to end, and to give a parse of its own.
	Identity func(search.State) int

	// Progress tells how far a state has come. The furthest state gives the fragments.
	//
	// Without it, a state has come as far as its number of links.
	Progress func(search.State) int

	// ExtraSteps is for moves whose work grows with the sentence. It returns how many further
	// steps of the budget a move has used, once it has been applied.
	//
	// Without it, each move is one step.
	ExtraSteps func(search.Move) int64

	// Generate adds the rules to a program as code. It returns the Go files, beyond those of package support,
	// that the code calls. These define parseTokens(grammar, tokens, budget), which gives the first parse.
	//
	// Without it, a grammar cannot be compiled to a parser that stands alone.
	Generate func(Generation) (grammar *code.Node, routines fs.FS)
}

// Generation is what [Abilities.Generate] works with.
type Generation struct {
	Program *code.Program
	// Lexicon is the expression for the grammar's support.Lexicon.
	Lexicon *code.Node
	Budget  int
	// Place returns the file and the line of a span, for a comment.
	Place func(syntax.Span) string
}

// Search runs the depth-first driver with the abilities that concern it.
func (a *Abilities) Search(ctx context.Context, start search.State, options search.Options) (*search.Result, error) {
	options.Identity, options.Progress, options.ExtraSteps = a.Identity, a.Progress, a.ExtraSteps
	return search.DepthFirst(ctx, start, options)
}

// Costs is the ability to rank parses by named costs.
type Costs interface {
	// Preferences returns the costs in the order of the text.
	Preferences() []Preference
	// WithCosts returns the same rules with other costs for the named preferences.
	WithCosts(costs map[string]int64) Rules
	// Rewrite returns the changes that put such costs into the text.
	Rewrite(costs map[string]int64) []edit.Change
	// RewriteAndPrune also deletes the written costs that the grammar ignores.
	RewriteAndPrune(costs map[string]int64) []edit.Change
}

// Preference is a named cost.
type Preference struct {
	Name string
	Cost int64
	// Pinned marks a cost that tuning must leave alone.
	Pinned bool
	// Number is where the cost is written, and At its position. For a zero that a table leaves out, it is empty and stands at the table's name.
	Number syntax.Span
	At     source.Position
}

// Frames is the ability to read what an entry says after its properties.
type Frames interface {
	// CheckFrame reports the mistakes in the frame of an entry that is not in the lexicon.
	CheckFrame(e *lexicon.Entry, report *syntax.Report)
	// FrameNames returns the statements that a frame can name.
	FrameNames() map[string]syntax.Span
}

// Usage is the ability to tell how a sentence exercises the rules.
type Usage interface {
	// Inventory lists the rules that are counted.
	Inventory() []Rule
	// Credit tells the tally which rules the steps of a parse used. See [Forest.Path].
	Credit(parse []search.Step, tally Tally)
}

// Rule is a part of a grammar that can be tried.
type Rule struct {
	// Kind is a kind of symbol, or "alternative".
	Kind string
	// Name is the rule's own. An alternative has the name of the rule that it stands in.
	Name string
	At   syntax.Span
}

// Tally counts the uses of rules. It knows a rule by its place, and ignores a place that is not in the inventory.
type Tally = constraint.Tally

// Alternatives lists the alternatives that are written in the body of a rule.
func Alternatives(rule string, body *constraint.Expr) (rules []Rule) {
	for _, at := range body.Alternatives() {
		rules = append(rules, Rule{"alternative", rule, at})
	}
	return rules
}

// Repairs is the ability to propose edits. A proposal need not work, or even load: shared code tries each one.
type Repairs interface {
	// Mend proposes edits that would lift a refusal of a near miss.
	Mend(r *Refusal, near Scene) []edit.Edit
	// Guess proposes edits that no refusal points to, such as a rule that is missing.
	// The scene has the best tree, which lacks a parse or a link.
	Guess(ctx context.Context, best Scene) []edit.Edit
	// Tighten proposes edits that write a demand into the rules of a parse, or none if the notation cannot say it.
	// The weight of the demand is added to theirs.
	Tighten(parse Scene, d Demand) []edit.Edit
}

// Need is what a sentence needs for a rule to play any part in it.
type Need struct {
	// Each of the Tests must pass some set in the Context of some word.
	Tests []func(property.Set) bool
	// IsOfCost marks a rule that only ranks the parses.
	IsOfCost bool
	// IsOfCrowded marks a change that only a sentence parsed coarse to fine can tell, by how a tie is settled.
	IsOfCrowded bool
}
