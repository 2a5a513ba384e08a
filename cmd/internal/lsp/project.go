package lsp

import (
	"cmp"
	"context"
	"path"
	"slices"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/corpus/watch"
	"github.com/regent/regent/engine"
)

// project is a grammar of which a file is open, with its book.
type project struct {
	// root is its file or folder. If it is bundled, it is only there to be read.
	root      string
	isBundled bool
	isClosed  bool

	// snapshot and book are nil after a change, until they are asked for.
	snapshot *snapshot
	book     *bookFile
	// outline is the last that was read, and grammar the last that compiled. Either may be nil.
	outline *engine.Outline
	grammar *engine.Grammar
	// isSalvaged is set once a grammar that has never compiled was tried without its mistakes.
	isSalvaged bool

	isChecking  bool
	diagnostics map[uri.URI][]protocol.Diagnostic
	watcher     *watch.Watcher
	watched     []string

	memory book.Memory
	// stopVerdict is nil before the first run of the book.
	stopVerdict context.CancelFunc
	// verdicts are those of the last run, by sentence. judged is the book that bookDiagnostics compare them with.
	verdicts        map[string]book.Verdict
	judged          *bookFile
	bookDiagnostics []protocol.Diagnostic
	// coverage is nil until the book has been counted.
	coverage *coverage
}

// has reports whether a document is one of the grammar's files, or its book.
func (p *project) has(d *document) bool {
	if d.project == p || d.path == "" || p.outline == nil {
		return d.project == p
	}
	identity := identityOf(d.path)
	return slices.ContainsFunc(p.outline.Files(), func(f engine.File) bool { return f.Path == identity })
}

// assign gives a document its project, and opens that if need be.
func (s *server) assign(d *document) {
	root := path.Dir(d.bundled)
	if d.project = nil; d.bundled == "" {
		if d.path == "" {
			return
		}
		if root = s.rootOf(d.path); root == "" {
			return
		}
	}
	i := slices.IndexFunc(s.projects, func(p *project) bool {
		if d.bundled != "" {
			return s.snapshotOf(p).fileOf(d) != nil
		}
		return !p.isBundled && identityOf(p.root) == identityOf(root)
	})
	if i < 0 {
		i, s.projects = len(s.projects), append(s.projects, &project{root: root, isBundled: d.bundled != ""})
	}
	d.project = s.projects[i]
}

func (s *server) closeUnusedProjects() {
	used := map[*project]bool{}
	for _, d := range s.documents {
		used[d.project] = true
	}
	s.closeProjects(func(p *project) bool { return !used[p] })
}

func (s *server) closeProjects(isToClose func(*project) bool) {
	s.projects = slices.DeleteFunc(s.projects, func(p *project) bool {
		if p.isClosed = isToClose(p); !p.isClosed {
			return false
		}
		if p.watcher != nil {
			p.watcher.Close()
		}
		if p.stopVerdict != nil {
			p.stopVerdict()
		}
		return true
	})
	for u := range s.published {
		if !s.isShutDown {
			s.publish(u, s.published[u].version)
		}
	}
}

func (s *server) snapshotOf(p *project) *snapshot {
	if p.snapshot == nil {
		p.snapshot = s.takeSnapshot(p)
	}
	return p.snapshot
}

// headStart is for the completion or the hover that an editor asks for right after a change. Compiling takes every core.
const headStart = 15 * time.Millisecond

// check compiles the grammar and reads the book, and publishes what is wrong with them. While one check
// runs, changes only mark the texts. So fast typing is checked as often as the machine can, and never falls behind.
func (s *server) check(p *project) {
	if p.isChecking || p.isBundled {
		return
	}
	snap, b := s.snapshotOf(p), s.bookOf(p)
	p.isChecking = true
	var g *engine.Grammar
	s.inBackground(func() {
		time.Sleep(headStart)
		// Each keeps its result, errors and all, for the report.
		g, _ = snap.compile()
		_ = snap.diagnostics()
		_, _ = b.blocks()
	}, func(fault error) {
		if p.isChecking = false; g != nil {
			p.grammar = g
		}
		switch {
		case p.isClosed:
		case p.snapshot != snap || p.book != b:
			s.check(p)
		case fault != nil:
			s.logError(fault)
		default:
			s.report(p)
			s.watch(p)
			s.salvage(p)
		}
	})
}

// salvage stands in for a grammar that had mistakes from the start. Hover needs one, and so does a quick reload.
func (s *server) salvage(p *project) {
	if p.grammar != nil || p.isSalvaged {
		return
	}
	snap := p.snapshot
	var g *engine.Grammar
	s.inBackground(func() { g = snap.salvage() }, func(fault error) {
		s.logError(fault)
		p.grammar, p.isSalvaged = cmp.Or(p.grammar, g), true
	})
}

// watch follows the files on the disk, which git or another command may change.
func (s *server) watch(p *project) {
	var paths []string
	for _, f := range p.snapshot.files {
		if !f.isBundled() {
			paths = append(paths, f.Path)
		}
	}
	if p.watcher != nil && slices.Equal(paths, p.watched) {
		return
	}
	if p.watched = paths; p.watcher == nil {
		p.watcher = watch.New(func(e watch.Event) { s.post(func() { s.lookAtDisk(p, e) }) }, watch.Period)
	}
	p.watcher.Follow(watch.Files{Source: p.root, Book: p.book.Name, Grammar: paths})
}

// lookAtDisk takes a change to a file that is not open for a save. The editor itself tells of the others.
func (s *server) lookAtDisk(p *project, e watch.Event) {
	if p.isClosed {
		return
	}
	hasChanged := false
	if before, now := s.snapshotOf(p), s.takeSnapshot(p); !now.hasTextsOf(before) {
		p.snapshot, hasChanged = now, true
	}
	if e.Book {
		if before, now := s.bookOf(p), s.readBook(p); now.File != before.File {
			p.book, hasChanged = now, true
		}
	}
	if hasChanged {
		s.saved(p)
	}
}

func (s *server) saved(p *project) {
	s.check(p)
	if s.runBook(p, true); s.client.refreshesTokens {
		s.call(protocol.MethodWorkspaceSemanticTokensRefresh, nil)
	}
}
