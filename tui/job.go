package tui

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/regent/regent/tui/internal/pane"
)

// job is background work of which only the latest counts.
type job struct {
	// doing names the work that is running, or is empty.
	doing  string
	cancel context.CancelFunc
}

func (j *job) stop() {
	if j.cancel != nil {
		j.cancel()
	}
	*j = job{}
}

// start runs work in the background, and applies its result unless it was stopped meanwhile.
func (j *job) start(doing string, work func(context.Context) (result, error)) tea.Cmd {
	j.stop()
	ctx, cancel := context.WithCancel(context.Background())
	j.doing, j.cancel = doing, cancel
	return func() tea.Msg {
		apply, err := work(ctx)
		return result(func(m *model) tea.Cmd {
			if ctx.Err() != nil {
				return nil
			}
			if j.stop(); err != nil {
				m.fail(err)
				return nil
			}
			return apply(m)
		})
	}
}

func (m *model) startWork(w pane.Work) tea.Cmd {
	return m.inquiry.start(w.Doing, func(ctx context.Context) (result, error) {
		apply, err := w.Run(ctx)
		return func(*model) tea.Cmd { return apply() }, err
	})
}
