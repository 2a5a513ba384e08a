package tui

import (
	"context"
	"math/big"
	"reflect"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/tui/internal/pane"
)

// shortSearch is the most moves that anyone would step through unasked. A
// sentence opens on its depth-first search if that is short and ends in the tree
// that is shown, and otherwise on a replay.
const shortSearch = 1000

const turning = "unpacking"

// parser is the background work on the current sentence.
type parser struct {
	tokens []tree.Token
	parses *engine.Parses
	job
	// opening is the sentence that the job is parsing, if it is parsing one.
	opening     *pane.Open
	cancelCount context.CancelFunc
	// wanted is the rank that is being turned to, so that quick keys add up.
	wanted int
}

func (p *parser) stop() {
	p.job.stop()
	p.opening = nil
}

func (p *parser) start(doing string, work func(context.Context) (result, error)) tea.Cmd {
	p.opening = nil
	return p.job.start(doing, func(ctx context.Context) (result, error) {
		apply, err := work(ctx)
		return func(m *model) tea.Cmd {
			if p.opening = nil; err != nil {
				m.fail(err)
				return nil
			}
			return apply(m)
		}, nil
	})
}

func (m *model) open(request pane.Open) tea.Cmd {
	g, sentence := m.session.Grammar, request.Sentence
	if superseded := m.parser.opening; superseded != nil && superseded.File && superseded.Sentence.String() != sentence.String() {
		// Every sentence entered is filed, also one that the next overtook.
		m.parser.stop()
		return tea.Batch(m.file(superseded.Sentence.Entry), m.open(request))
	}
	command := m.parser.start("parsing", func(ctx context.Context) (result, error) {
		tokens, err := sentence.Tokens(g)
		if err != nil || len(tokens) == 0 {
			return func(*model) tea.Cmd { return nil }, err
		}
		parses, err := g.Parse(ctx, tokens, engine.ParseOptions{})
		if err != nil {
			return nil, err
		}
		parse, err := parseOfRank(ctx, g, tokens, parses, 0)
		return func(m *model) tea.Cmd {
			m.parser.tokens, m.parser.parses = tokens, parses
			return m.opened(request, parse)
		}, err
	})
	m.parser.opening = &request
	return command
}

func (m *model) opened(request pane.Open, parse *pane.Parse) tea.Cmd {
	s, sentence := m.session, request.Sentence
	again := s.Parse != nil && sentence.Text == s.Sentence.Text
	s.Sentence, s.Count = sentence, nil
	s.Show(parse, again)
	m.player.stop()
	commands := []tea.Cmd{m.count()}
	if request.File {
		m.book.Follow(sentence.Text)
		commands = append(commands, m.file(sentence.Entry))
	}
	return tea.Batch(commands...)
}

// count has a job of its own, as counting the parses of a long sentence takes a while.
func (m *model) count() tea.Cmd {
	if m.parser.cancelCount != nil {
		m.parser.cancelCount()
	}
	ctx, cancel := context.WithCancel(context.Background())
	m.parser.cancelCount = cancel
	parses := m.parser.parses
	return func() tea.Msg {
		count, err := parses.Count(ctx)
		isPartial := parses.Effort().OutOfBudget
		return result(func(m *model) tea.Cmd {
			if err == nil && m.parser.parses == parses {
				m.session.Count, m.session.CountIsPartial = count, isPartial
			}
			return nil
		})
	}
}

// parseOfRank returns nil if there is no such parse.
func parseOfRank(ctx context.Context, g *engine.Grammar, tokens []tree.Token, parses *engine.Parses, rank int) (*pane.Parse, error) {
	parse := pane.Parse{Rank: rank, Tree: parses.Tree(rank), Effort: parses.Effort()}
	if parse.Tree == nil {
		return nil, nil
	}
	trace, err := g.Trace(ctx, tokens, engine.TraceOptions{Budget: shortSearch})
	if err != nil {
		return nil, err
	}
	if trace.Search.OutOfBudget || parse.Tree.Status == tree.Full && !reflect.DeepEqual(trace.Tree(0), parse.Tree) {
		trace = parses.Replay(rank)
	}
	return withTrace(parse, trace), nil
}

func withTrace(parse pane.Parse, trace *engine.Trace) *pane.Parse {
	parse.Trace = trace
	return &parse
}

func showing(parse *pane.Parse) result {
	return func(m *model) tea.Cmd {
		if parse == nil {
			m.status = pane.Status{Text: "There is no further parse within the budget."}
		} else {
			m.session.Show(parse, true)
		}
		return nil
	}
}

func (m *model) needsIdle() string {
	if m.parser.opening != nil {
		return "The sentence is still being parsed. Esc stops that."
	}
	return m.session.NeedsSentence()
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
	case rank < 0:
		m.status = pane.Status{Text: "This is the best parse."}
		return nil
	case s.Count != nil && s.Count.Cmp(big.NewInt(int64(rank))) <= 0:
		m.status = pane.Status{Text: "This is the last parse."}
		return nil
	}
	m.parser.wanted = rank
	g, tokens, parses := s.Grammar, m.parser.tokens, m.parser.parses
	return m.parser.start(turning, func(ctx context.Context) (result, error) {
		parse, err := parseOfRank(ctx, g, tokens, parses, rank)
		return showing(parse), err
	})
}

func (m *model) toggleSearch() tea.Cmd {
	parse, parses := *m.session.Parse, m.parser.parses
	if parse.Trace.Search == nil {
		return m.search(false)
	}
	return m.parser.start("replaying", func(context.Context) (result, error) {
		return showing(withTrace(parse, parses.Replay(parse.Rank))), nil
	})
}

func (m *model) search(all bool) tea.Cmd {
	parse, g, tokens := *m.session.Parse, m.session.Grammar, m.parser.tokens
	return m.parser.start("searching", func(ctx context.Context) (result, error) {
		trace, err := g.Trace(ctx, tokens, engine.TraceOptions{All: all})
		if err != nil {
			return nil, err
		}
		return showing(withTrace(parse, trace)), nil
	})
}
