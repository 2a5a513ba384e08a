package main

import (
	"context"
	"errors"
	"io"
)

// inOrder runs work on what next yields, up to jobs at a time, and gives the
// results to write in the order of the input. So many may wait behind a slow one.
// It stops at [io.EOF], or at the first error once all before it is written.
func inOrder[In, Out any](ctx context.Context, jobs, waiting int, next func() (In, error), work func(context.Context, In) (Out, error), write func(Out) error) error {
	type result struct {
		value Out
		err   error
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	queue := make(chan chan result, waiting)
	running := make(chan struct{}, jobs)
	go func() {
		defer close(queue)
		for {
			input, err := next()
			if errors.Is(err, io.EOF) {
				return
			}
			done := make(chan result, 1)
			select {
			case queue <- done:
			case <-ctx.Done():
				return
			}
			if err != nil {
				done <- result{err: err}
				return
			}
			running <- struct{}{}
			go func() {
				value, err := work(ctx, input)
				<-running
				done <- result{value, err}
			}()
		}
	}()
	for done := range queue {
		r := <-done
		if r.err == nil {
			r.err = write(r.value)
		}
		if r.err != nil {
			return r.err
		}
	}
	return nil
}
