package fundpl

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/source"
)

const (
	maxAxes = 3
	// maxCells bounds the cells of all of a grammar's families.
	maxCells = 500_000
)

// family is a PREFERENCE with a cost for every combination of the labels of some axes. Its table leaves out the zeros.
type family struct {
	name string
	at   syntax.Span
	// labels has those of each axis. The cells are numbered in the order of the table, from first on.
	labels [][]string
	first  int
	// axes leaves out FUNCTION, whose stride is functionStride.
	axes           []stridingAxis
	functionStride int
	// body is nil if the family has no expression.
	body   *constraint.Expr
	sees   property.Set
	pinned bool
	table  syntax.Node
	// rows has the written rows by their numbers, and numbers the written costs by their cells.
	rows    map[int]syntax.Span
	numbers []syntax.Span
	unknown unknownLabels
	// titles caches those of the cells, as every itemized tree asks for them.
	titles     []atomic.Pointer[cellTitle]
	titlesOnce sync.Once
}

// stridingAxis is an axis, with how far apart the cells of neighbouring labels are.
type stridingAxis struct {
	sieves []constraint.Sieve
	stride int
}

// cellTitle is a cell's name, and where its cost is written, or else the family.
type cellTitle struct {
	name     string
	position source.Position
}

func (f *family) cells() int {
	count := 1
	for _, labels := range f.labels {
		count = min(count*len(labels), maxCells+1)
	}
	return count
}

// labelsOf returns a label of each axis for a cell.
func (f *family) labelsOf(cell int) []string {
	labels := make([]string, len(f.labels))
	for i, all := range slices.Backward(f.labels) {
		labels[i], cell = all[cell%len(all)], cell/len(all)
	}
	return labels
}

func (f *family) titleOf(cell int) *cellTitle {
	f.titlesOnce.Do(func() { f.titles = make([]atomic.Pointer[cellTitle], f.cells()) })
	title := f.titles[cell].Load()
	if title == nil {
		title = &cellTitle{f.name + "[" + strings.Join(f.labelsOf(cell), " ") + "]", cmp.Or(f.numbers[cell], f.at).Position()}
		f.titles[cell].Store(title)
	}
	return title
}

// compileFamily finishes a preference whose By= is a list of axes. on has its functions, and others its other targets.
func (c *compiler) compileFamily(f *family, by syntax.Node, on []*function, others []*tariff, scope constraint.Scope) {
	before := c.report.Errors()
	c.readAxes(f, by, on, scope)
	switch {
	case c.report.Errors() > before:
		return
	case f.body != nil && f.body.Functions() != nil:
		c.report.Errorf(f.at, "a family cannot ask with BOUND; give the regent a feature by an effect, or write a single preference")
	case len(others) > 0 && len(f.axes) < len(f.labels):
		c.report.Errorf(by.Span, "FUNCTION is for links alone; take it out, or let On= name only functions")
	case len(c.costs)+f.cells() > maxCells:
		c.report.Errorf(by.Span, "the grammar's tables have more than %d cells; use fewer labels", maxCells)
		return
	}
	f.first, c.costs = len(c.costs), append(c.costs, make([]int64, f.cells())...)
	c.readTable(f)
	c.families = append(c.families, f)
	if f.body != nil {
		f.sees = f.sees.Union(f.body.Mentions(constraint.D))
		c.expressions.CompileJumpCode(f.body)
	}
	for i, function := range on {
		function.families = append(function.families, familyUse{f, i * f.functionStride})
	}
	for _, t := range others {
		t.families = append(t.families, familyUse{family: f})
	}
}

func (c *compiler) readAxes(f *family, by syntax.Node, on []*function, scope constraint.Scope) {
	var all []*axis
	for in := by.Cursor(c.report); all == nil || in.More(); {
		at := in.Peek().Span
		a := c.readAxis(in, scope)
		if a == nil {
			return
		} else if len(all) == maxAxes || slices.ContainsFunc(all, func(other *axis) bool { return other.key == a.key }) {
			c.report.Errorf(at, "a table has at most %d axes, each once; split it", maxAxes)
			return
		}
		for i := 0; a.key == functionAxis && i < len(on); i++ {
			a.labels = append(a.labels, on[i].Name)
		}
		if len(a.labels) == 0 {
			c.report.Errorf(at, "this axis has no labels here; take it out")
		}
		all, f.labels = append(all, a), append(f.labels, a.labels)
	}
	stride := f.cells()
	for _, a := range all {
		if stride /= max(1, len(a.labels)); a.key == functionAxis {
			f.functionStride = stride
		} else {
			a = c.shared(a)
			f.axes, f.sees = append(f.axes, stridingAxis{a.sieves, stride}), f.sees.Union(a.sees)
		}
	}
}
