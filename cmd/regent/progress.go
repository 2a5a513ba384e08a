package main

import (
	"fmt"
	"io"
	"strings"
	"time"
)

const progressWidth = 30

// progress is a bar on a terminal. Anywhere else it writes nothing.
type progress struct {
	terminal    io.Writer
	done, total int
	drawn       time.Time
}

func newProgress(stderr io.Writer, total int) *progress {
	if !isTerminal(stderr) {
		stderr = io.Discard
	}
	return &progress{terminal: stderr, total: total}
}

func (p *progress) advance() {
	if p.done++; time.Since(p.drawn) < 50*time.Millisecond {
		return
	}
	filled := min(progressWidth, progressWidth*p.done/max(1, p.total))
	fmt.Fprintf(p.terminal, "\r[%s%s] %d/%d", strings.Repeat("█", filled), strings.Repeat("·", progressWidth-filled), p.done, p.total)
	p.drawn = time.Now()
}

func (p *progress) clear() { fmt.Fprint(p.terminal, "\r\x1b[K") }
