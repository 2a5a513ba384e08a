// Package parallel spreads work over the cores.
package parallel

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Each calls work for 0 to count-1, starting them in that order, on so many cores
// or with 0 on all. It stops at the first error, and returns it.
// A panic is raised again in the caller, who may have a terminal to restore.
func Each(ctx context.Context, jobs, count int, work func(i int) error) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	if cores := runtime.GOMAXPROCS(0); jobs < 1 || jobs > cores {
		jobs = cores
	}
	var next atomic.Int64
	var crash atomic.Pointer[string]
	var workers sync.WaitGroup
	for range jobs {
		workers.Go(func() {
			defer func() {
				if fault := recover(); fault != nil {
					crash.Store(new(fmt.Sprintf("%v\n%s", fault, debug.Stack())))
					cancel(nil)
				}
			}()
			for i := int(next.Add(1)) - 1; i < count && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				if err := work(i); err != nil {
					cancel(err)
				}
			}
		})
	}
	if workers.Wait(); crash.Load() != nil {
		panic(*crash.Load())
	}
	return context.Cause(ctx)
}
