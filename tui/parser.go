package tui

import (
	"cmp"
	"context"
	"math/big"
	"reflect"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/tui/internal/pane"
)

// shortSearch is the most moves that anyone would step through unasked. A
// sentence opens on its depth-first search if that is short and ends in the tree
// that is shown, and otherwise on a replay.
const shortSearch = 1000

// What the parser's job is doing, as the sentence line shows it.
const parsing, turning = "parsing", "unpacking"

// parser is the background work on the current sentence.
type parser struct {
	tokens []tree.Token
	job
	// requested is the sentence that was last asked for.
	requested pane.Open
	// counting is a job of its own, as counting the parses of a long sentence takes a while.
	counting job
	// nearing finds the parse nearest to the gold tree, and wantsNearest shows that as soon as it is found.
	nearing      job
	wantsNearest bool
	// wanted is the rank of the parse that is being unpacked, so that quick presses of [ and ] add up.
	wanted int
}

// opening returns the sentence that is being parsed, or nil.
func (p *parser) opening() *pane.Open {
	if p.doing != parsing {
		return nil
	}
	return new(p.requested)
}

func (m *model) open(request pane.Open) tea.Cmd {
	g, sentence := m.session.Grammar, request.Sentence
	if superseded := m.parser.opening(); superseded != nil && superseded.File && superseded.Sentence.String() != sentence.String() {
		// Every sentence entered is filed, even if the next one came before it was parsed.
		m.parser.stop()
		return tea.Batch(m.file(superseded.Sentence.Entry), m.open(request))
	}
	if key := sentence.Key(); key != m.session.Wanted {
		m.session.Wanted, m.parser.wantsNearest = key, false
		m.dock.remove(func(d *docked) bool { return d.About != pane.Key{} && d.About != key })
		m.book.Follow(key)
	}
	m.parser.requested = request
	return m.parser.start(parsing, func(ctx context.Context) (result, error) {
		tokens, err := sentence.Tokens(g)
		if err != nil || len(tokens) == 0 {
			return func(m *model) tea.Cmd { return m.session.Say("The sentence has no words.") }, err
		}
		parses, err := g.Parse(ctx, tokens, engine.ParseOptions{})
		if err != nil {
			return nil, err
		}
		parse, err := parseOfRank(ctx, g, tokens, parses, 0)
		return func(m *model) tea.Cmd {
			m.parser.tokens = tokens
			return m.opened(request, parse)
		}, err
	})
}

// openAndExplain opens a sentence on the word whose link is asked about.
func (m *model) openAndExplain(question pane.AskWhy) tea.Cmd {
	request := pane.Open{Sentence: question.Sentence}
	if question.Link != nil {
		request.Word = question.Link.Dependant
	}
	return tea.Batch(m.open(request), m.explain(question.Sentence, question.Link))
}

func (m *model) opened(request pane.Open, parse *pane.Parse) tea.Cmd {
	s, sentence := m.session, request.Sentence
	keepsWord := s.Parse != nil && sentence.Key() == s.Sentence.Key() || request.Word > 0
	if request.Word > 0 {
		s.Word = request.Word - 1
	}
	s.Sentence, s.Count, s.Best, s.Nearest = sentence, nil, parse, nil
	s.Show(parse, keepsWord)
	m.player.stop()
	commands := []tea.Cmd{m.findNearest(), m.count()}
	if request.File {
		commands = append(commands, m.file(sentence.Entry))
	}
	return tea.Batch(commands...)
}

func (m *model) count() tea.Cmd {
	parses := m.session.Best.Parses
	return m.parser.counting.start("counting", func(ctx context.Context) (result, error) {
		count, err := parses.Count(ctx) // it fails only if it is cancelled
		isPartial := parses.Effort().OutOfBudget
		return func(m *model) tea.Cmd {
			m.session.Count, m.session.CountIsPartial = count, isPartial
			return nil
		}, err
	})
}

// parseOfRank returns nil if there is no such parse.
func parseOfRank(ctx context.Context, g *engine.Grammar, tokens []tree.Token, parses *engine.Parses, rank int) (*pane.Parse, error) {
	parse := pane.Parse{Rank: rank, Parses: parses, Tree: parses.Tree(rank), Effort: parses.Effort()}
	if parse.Tree == nil {
		return nil, nil
	}
	trace, err := g.Trace(ctx, tokens, engine.TraceOptions{Budget: shortSearch})
	if err != nil {
		return nil, err
	}
	parse.Trace = trace
	if trace.Search.OutOfBudget || parse.Tree.Status == tree.Full && !reflect.DeepEqual(trace.Tree(0), parse.Tree) {
		parse.Trace = parses.Replay(rank)
	}
	return &parse, nil
}

func showing(parse *pane.Parse) result {
	return func(m *model) tea.Cmd {
		if parse == nil {
			m.status = pane.Status{Text: "There is no further parse within the budget."}
		} else {
			m.parser.wantsNearest = parse.IsNearest
			m.session.Show(parse, true)
		}
		return nil
	}
}

func (m *model) needsIdle() string {
	return cmp.Or(pane.ReasonIf(m.parser.doing == parsing, "The sentence is still being parsed. Esc stops that."), m.session.NeedsSentence())
}

func (m *model) needsParses() string {
	switch s := m.session; {
	case m.needsIdle() != "":
		return m.needsIdle()
	case s.Parse.Tree.Status != tree.Full:
		return "The sentence has no full parse."
	case s.Count != nil && s.Count.Cmp(big.NewInt(1)) == 0:
		return "The sentence has only this parse."
	}
	return ""
}

func (m *model) turnParse(by int) tea.Cmd {
	s := m.session
	rank := s.Parse.Rank + by
	if m.parser.doing == turning {
		rank = m.parser.wanted + by
	}
	switch {
	case s.Parse.IsNearest:
		rank = 0
	case rank < 0:
		m.status = pane.Status{Text: "This is the best parse."}
		return nil
	case s.Count != nil && s.Count.Cmp(big.NewInt(int64(rank))) <= 0:
		m.status = pane.Status{Text: "This is the last parse."}
		return nil
	}
	m.parser.wanted = rank
	g, tokens, parses := s.Grammar, m.parser.tokens, s.Best.Parses
	return m.parser.start(turning, func(ctx context.Context) (result, error) {
		parse, err := parseOfRank(ctx, g, tokens, parses, rank)
		return showing(parse), err
	})
}

func (m *model) toggleSearch() tea.Cmd {
	parse := *m.session.Parse
	if parse.Trace.Search == nil {
		return m.search(false)
	}
	return m.parser.start("replaying", func(context.Context) (result, error) {
		parse.Trace = parse.Parses.Replay(parse.Rank)
		return showingTrace(&parse), nil
	})
}

func (m *model) search(all bool) tea.Cmd {
	parse, g, tokens := *m.session.Parse, m.session.Grammar, m.parser.tokens
	return m.parser.start("searching", func(ctx context.Context) (_ result, err error) {
		parse.Trace, err = g.Trace(ctx, tokens, engine.TraceOptions{All: all})
		return showingTrace(&parse), err
	})
}

// showingTrace shows another trace of the parse, and says so unless the Trace pane makes it plain.
func showingTrace(parse *pane.Parse) result {
	return func(m *model) tea.Cmd {
		isSwitch := (m.session.Parse.Trace.Search == nil) != (parse.Trace.Search == nil)
		if showing(parse)(m); isSwitch && m.isVisible(pane.Trace) {
			return nil
		}
		switch search := parse.Trace.Search; {
		case search == nil:
			return m.session.Say("The trace is now a replay of the parse. 1 shows it.")
		case search.OutOfBudget && search.Parses == 0 && parse.Tree.Status == tree.Full:
			return m.session.Say("The search ran out of budget, but the sentence has a parse. s replays it.")
		}
		return m.session.Say("The trace is now the depth-first search, of " + text.Count(parse.Trace.Len()-1, "step") + ". 1 shows it.")
	}
}
