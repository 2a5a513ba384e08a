package fundpl

import (
	"math/bits"
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
)

const (
	// maxSlots is the width of the masks of slots and of functions.
	maxSlots = 64
	// maxRivalSlots bounds the unstarred slots that share a function with
	// another slot: a wing tracks every way to fill them.
	maxRivalSlots = 10
)

type schema struct {
	id     int
	name   string
	at     syntax.Span
	when   property.Pattern
	whenAt syntax.Span
	// slotLists are where its Obligatory and Optional stand.
	slotLists []syntax.Span
	outline   *outline

	slots []slot
	// obligatory and starred are masks of slots.
	obligatory, starred uint64
	// valences are its functions, and local gives each function of the grammar its index here, or -1.
	valences []*valence
	local    []int8
	screening
	// guests stand in its Order for the dependants that have climbed to it, one for each function that climbs.
	// Their indexes follow those of the valences. hosted is a mask of the guests that can come through one of its slots.
	guests []*valence
	hosted uint64
	// climbers is a mask of the valences that climb.
	climbers uint64

	order order
	// tries are the valences that can stand on each side, in the order of the search. tried has them as masks.
	tries     [2][]*valence
	tried     [2]uint64
	check     *constraint.Expr
	checkCode *constraint.Code
	// watched are the functions whose being bound a Check or a preference asks about.
	watched, watchedByCheck uint64

	down, up bool
	assume   property.Edit
	// changes is what completion may take from the regent and may give it, before Assume.
	changes property.Edit
}

type slot struct {
	valence    *valence
	projection property.Pattern
	at         syntax.Span
}

// valence is a function as one schema calls it.
type valence struct {
	*function
	// isPlain is set if a link by it does nothing but for its effects.
	isPlain bool
	// index is its place in the schema, and id among the valences of all schemas.
	index, id int
	// slots is a mask of the schema's slots.
	slots uint64
	lifts []property.Group
	// rank is its place in TryLeft and in TryRight.
	rank [2]int
	// checked is what the Check looks at in its dependant.
	checked property.Set
	// checkPlace is where that is packed, among all that the Check looks at.
	checkPlace int
	// decisive is what the schema looks at in the dependant, if that can climb.
	decisive property.Set
}

func (v *valence) bit() uint64 { return 1 << v.index }

// bounds returns the least and the most that a reading can have once it is completed.
func (s *schema) bounds(entered property.Set) (least, most property.Set) {
	return s.assume.Apply(entered.Without(s.changes.Remove)), s.assume.Apply(entered.Union(s.changes.Add))
}

func (s *schema) repeats(v *valence) bool {
	return v.slots&s.starred != 0 || bits.OnesCount64(v.slots) > 1
}

// compileSchema reads the slots in any order, and compiles those that declare
// functions before those that name them.
//
//	schema = "F_SCHEMA:" name { "Down" | "Up" | slot "=" value }
func (c *compiler) compileSchema(s *schema, cursor *syntax.Cursor) {
	s.local = slices.Repeat([]int8{-1}, len(c.functions))
	values := c.readSlots(s, c.withoutLispComments(cursor))
	want := func(key, what string, kinds ...syntax.Kind) (node syntax.Node, ok bool) {
		if value := values[key]; value != nil {
			node, ok = value.Want(what, kinds...)
			if ok && value.More() {
				value.Wanted(value.Peek(), "another slot, such as Assume=[…]")
			}
		}
		return node, ok
	}
	if values["When"] == nil && !c.report.IsExcused(s.name) {
		c.report.Errorf(s.at, "schema %s has no When; add one such as When=[Noun], or When=[] for every word", s.name)
	}
	when, _ := want("When", "properties in square brackets", syntax.Square)
	s.when, s.whenAt = c.types.Pattern(when.Items, c.report), when.Span
	for _, key := range []string{"Obligatory", "Optional"} {
		if list, ok := want(key, "functions in round brackets", syntax.Round); ok {
			s.slotLists = append(s.slotLists, list.Span)
			c.compileSlots(s, list, key == "Obligatory")
		}
	}
	c.addGuests(s)
	pattern, _ := want("Order", "a pattern in angle brackets, as in <Subject .. R Object>", syntax.Angle)
	s.order = c.compileOrder(s, pattern)
	for side, key := range []string{"TryLeft", "TryRight"} {
		list, _ := want(key, "functions in angle brackets", syntax.Angle)
		c.compileTries(s, chart.Side(side), list.Items)
	}
	if value := values["Lift"]; value != nil {
		c.compileLifts(s, value)
	}
	if value := values["Check"]; value != nil {
		c.compileCheck(s, value)
	}
	assume, _ := want("Assume", "properties in square brackets", syntax.Square)
	s.assume = c.types.Edit(assume.Items, true, c.report)
}

func schemaKeys() []string {
	return []string{"When", "Obligatory", "Optional", "Order", "TryLeft", "TryRight", "Assume", "Lift", "Check"}
}

// readSlots returns a cursor over the value of each slot.
func (c *compiler) readSlots(s *schema, cursor *syntax.Cursor) map[string]*syntax.Cursor {
	keys := schemaKeys()
	values := map[string]*syntax.Cursor{}
	for cursor.More() {
		key, isKey := cursor.Key()
		if !isKey {
			key = cursor.Next()
		}
		if !isKey && (key.Text == "Down" || key.Text == "Up") {
			s.down, s.up = s.down || key.Text == "Down", s.up || key.Text == "Up"
			continue
		}
		first := cursor.Peek().Span
		value := cursor.Until(func(next syntax.Node, following syntax.Node) bool {
			// Only Lift and Check have bare names in their values.
			bare := key.Text == "Lift" && following.Kind == syntax.Round || key.Text == "Check" && c.expressions.IsDefined(next.Text)
			return next.Kind == syntax.Name && !bare && (!isKey || next.Span != first)
		})
		switch known := slices.Contains(keys, key.Text); {
		case key.Kind != syntax.Name:
			c.report.Wanted(key, "a slot, such as When=[…]")
		case key.Text == "Down" || key.Text == "Up":
			c.report.Errorf(key.Span, "%s takes no value; write it alone", key.Text)
		case !known:
			c.report.Unknown(key.Span, "slot", key.Text, syntax.Plain(append(keys, "Down", "Up", "Like", "Without")...))
			c.report.Excuse(syntax.Node{Kind: syntax.Name, Text: s.name})
		case values[key.Text] != nil:
			c.report.Errorf(key.Span, "%s= is given twice; join the two", key.Text)
		default:
			if values[key.Text] = value; !isKey {
				c.report.Errorf(key.Span, "a slot needs an equals sign; write %s=", key.Text)
			}
		}
	}
	return values
}

// compileSlots reads
//
//	slots = "(" { name [ "/" "[" list "]" ] [ "*" ] } ")"
func (c *compiler) compileSlots(s *schema, list syntax.Node, obligatory bool) {
	for cursor := list.Cursor(c.report); cursor.More(); {
		name := cursor.Next()
		f, next := c.function(name), slot{at: name.Span}
		if cursor.Skip("/") {
			if projection, ok := cursor.Want("a projection in square brackets, as in Adverbial/[Ela]", syntax.Square); ok {
				next.projection, next.at = c.types.Pattern(projection.Items, c.report), name.Through(projection.Span)
			}
		}
		star := cursor.Peek()
		starred := cursor.Skip("*")
		if starred && obligatory {
			c.report.Errorf(star.Span, "an obligatory function is bound exactly once; for one or more, add Optional=(%s*)", name.Text)
		}
		if f == nil {
			c.report.Excuse(syntax.Node{Kind: syntax.Name, Text: s.name})
			continue
		}
		if len(s.slots) == maxSlots {
			c.report.Errorf(name.Span, "a schema can have at most %d slots; split it", maxSlots)
			return
		}
		s.addSlot(f, next, obligatory, starred)
	}
	rivals := 0
	for _, v := range s.valences {
		if bits.OnesCount64(v.slots) > 1 {
			rivals += bits.OnesCount64(v.slots &^ s.starred)
		}
	}
	if rivals > maxRivalSlots {
		c.report.Errorf(list.Span, "at most %d unstarred slots can share their function with another slot; use a star", maxRivalSlots)
	}
}

func (s *schema) addSlot(f *function, next slot, obligatory, starred bool) {
	if s.local[f.ID] < 0 {
		s.local[f.ID] = int8(len(s.valences))
		s.valences = append(s.valences, &valence{function: f, index: len(s.valences)})
		f.schemas++
	}
	f.isStarred, f.isOptional = f.isStarred || starred, f.isOptional || !obligatory
	next.valence = s.valences[s.local[f.ID]]
	bit := uint64(1) << len(s.slots)
	next.valence.slots |= bit
	s.slots = append(s.slots, next)
	if obligatory {
		s.obligatory |= bit
	}
	if starred {
		s.starred |= bit
	}
}

// valence resolves a function that a schema names outside its Obligatory and
// Optional. One without a slot is never bound, which is worth a warning unless the part is shared.
func (c *compiler) valence(s *schema, name syntax.Node) *valence {
	f := c.function(name)
	if f == nil {
		return nil
	}
	if s.local[f.ID] < 0 {
		if !c.report.IsExcused(s.name) && s.outline.spells(name.Span) {
			c.report.Warnf(name.Span, "%s has no slot in schema %s, so it is never bound; add it to Obligatory or Optional", f.Name, s.name)
		}
		return nil
	}
	return s.valences[s.local[f.ID]]
}

func (c *compiler) compileTries(s *schema, side chart.Side, list []syntax.Node) {
	var listed []*valence
	for _, name := range list {
		if v := c.valence(s, name); v != nil && !slices.Contains(listed, v) {
			listed = append(listed, v)
		}
	}
	for _, v := range s.valences {
		if v.rank[side] = slices.Index(listed, v); v.rank[side] < 0 {
			v.rank[side] = len(listed)
		}
		if s.order.ahead(s.order.start(), side)&v.bit() != 0 {
			s.tries[side], s.tried[side] = append(s.tries[side], v), s.tried[side]|v.bit()
		}
	}
	slices.SortStableFunc(s.tries[side], func(a, b *valence) int { return a.rank[side] - b.rank[side] })
}

// compileLifts reads
//
//	lifts = { name "(" groups ")" } | "(" lifts ")"
func (c *compiler) compileLifts(s *schema, cursor *syntax.Cursor) {
	const wanted = "a function and its attributes, as in Subject(Case Number)"
	if list := cursor.Peek(); list.Kind == syntax.Round {
		cursor.Next()
		cursor.End()
		cursor = list.Cursor(c.report)
	}
	for more := true; more; more = cursor.More() {
		name, ok := cursor.Want(wanted, syntax.Name)
		if !ok {
			return
		}
		attributes, _ := cursor.Want(wanted, syntax.Round)
		groups := c.types.Groups(attributes.Items, c.report)
		if v := c.valence(s, name); v != nil {
			v.lifts = append(v.lifts, groups...)
		}
	}
}

func (c *compiler) compileCheck(s *schema, cursor *syntax.Cursor) {
	if !cursor.More() {
		cursor.Wanted(cursor.Peek(), "an expression in round brackets")
		return
	}
	at := cursor.Peek().Span
	s.check = c.expressions.Compile(cursor.Rest(), at, constraint.Scope{
		Name:   "a Check",
		Allows: constraint.UsesR | constraint.UsesBound | constraint.UsesSchema | constraint.UsesLastResort,
		Dependant: func(name syntax.Node) (int, bool) {
			if v := c.valence(s, name); v != nil && s.repeats(v) {
				c.report.Errorf(name.Span, "%s can be bound more than once %s, so a Check cannot tell which is meant; use (BOUND %[1]s)", v.Name, s.here(name.Span))
			}
			return c.table.Names.Lookup(name.Text)
		},
	})
	s.checkCode = constraint.Flatten(s.check)
	place := 0
	for _, id := range s.check.Functions() {
		if local := s.local[id]; local >= 0 {
			s.watched, s.watchedByCheck = s.watched|1<<local, s.watchedByCheck|1<<local
			v := s.valences[local]
			v.checked, v.checkPlace = s.check.Mentions(constraint.Subject(id)), place
			place += len(v.checked)
		}
	}
}

// prepare works out what completion may do to a regent, for the chart's filters.
func (c *compiler) prepare(s *schema) {
	may := func(e property.Edit) {
		s.changes = property.Edit{Remove: s.changes.Remove.Union(e.Remove), Add: s.changes.Add.Union(e.Add)}
	}
	for _, e := range c.edges {
		may(property.Edit{Add: e.gives})
	}
	for _, v := range s.valences {
		v.id, c.numValences = c.numValences, c.numValences+1
		may(v.Body.Changes(constraint.R))
		for _, r := range v.Relations {
			may(r.Body.Changes(constraint.R))
		}
		for _, group := range v.lifts {
			may(property.Edit{Remove: group.Members, Add: group.Members})
		}
	}
}
