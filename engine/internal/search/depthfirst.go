package search

import (
	"context"

	"github.com/regent/regent/engine/step"
)

// Options says how far to search and what to keep.
type Options struct {
	// All goes on after the first parse.
	All bool
	// Budget is the most moves to try.
	Budget int64
	Trace  bool
}

// Result is what a search found, and what that took.
type Result struct {
	Parses []State
	// Steps is the trace, if one was asked for.
	Steps []Step
	// Tried counts the moves, and ByRule counts them by their rule.
	Tried  int64
	ByRule map[string]int64
	// Transitions counts the moves taken; Useful, those on the way to the first parse.
	Transitions, Useful int
	// Attempted counts the bindings tried; Connections, those in the parses.
	Attempted, Connections int
	OutOfBudget            bool
}

type frame struct {
	state State
	moves []Move
	// via is the kind of move that led here.
	via step.Kind
	// parses is how many had been found on arrival.
	parses int
}

type search struct {
	Result
	trace    bool
	path     []frame
	deadEnds map[int]bool
}

// DepthFirst searches from start. Its only error is the context's.
func DepthFirst(ctx context.Context, start State, options Options) (*Result, error) {
	s := search{trace: options.Trace, deadEnds: map[int]bool{}, path: []frame{{state: start, moves: start.Moves()}}}
	s.ByRule = map[string]int64{}
	s.record(Step{start, nil, Started})
	for s.backtrack() {
		if s.Tried >= options.Budget {
			s.OutOfBudget = true
			break
		}
		if s.Tried%1024 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if s.tryNext() && !options.All {
			break
		}
	}
	return &s.Result, nil
}

// backtrack returns to the last state with moves left, if there is one.
func (s *search) backtrack() bool {
	depth := len(s.path)
	for len(s.path) > 0 {
		top := &s.path[len(s.path)-1]
		if len(top.moves) > 0 {
			if len(s.path) < depth {
				s.record(Step{top.state, nil, Backtracked})
			}
			return true
		}
		if top.parses == len(s.Parses) {
			s.deadEnds[top.state.Key()] = true
		}
		s.path = s.path[:len(s.path)-1]
	}
	return false
}

// tryNext tries one move, and reports whether it ended a parse.
func (s *search) tryNext() bool {
	top := &s.path[len(s.path)-1]
	move := top.moves[0]
	top.moves = top.moves[1:]
	s.Tried++
	s.ByRule[move.Rule()]++
	if move.Kind() == step.Bind {
		s.Attempted++
	}
	switch next := move.Apply(); {
	case next == nil:
		s.record(Step{top.state, move, Refused})
	case move.Kind() == step.Accept:
		s.record(Step{next, move, Taken})
		s.accept(next)
		return true
	case s.deadEnds[next.Key()]:
		s.record(Step{top.state, move, KnownDeadEnd})
	default:
		s.Transitions++
		s.record(Step{next, move, Taken})
		s.path = append(s.path, frame{next, next.Moves(), move.Kind(), len(s.Parses)})
	}
	return false
}

func (s *search) accept(parse State) {
	s.Transitions++
	if len(s.Parses) == 0 {
		s.Useful = len(s.path)
	}
	for i := range s.path {
		// A binding that several parses share was attempted once, so it counts once.
		if f := &s.path[i]; f.via == step.Bind && f.parses == len(s.Parses) {
			s.Connections++
		}
	}
	s.Parses = append(s.Parses, parse)
}

func (s *search) record(taken Step) {
	if s.trace {
		s.Steps = append(s.Steps, taken)
	}
}
