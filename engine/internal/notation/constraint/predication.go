package constraint

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/regent/regent/engine/internal/notation/syntax"
)

// ofLink is what a predication uses that is about where a link's two words stand.
const ofLink = UsesR | UsesD | UsesContext

func predicates() []string {
	return []string{"AGREE", "NOT", "SIDE", "DISTANCE", "BETWEEN", "BOUND", "SCHEMA"}
}

// IsPredication reports whether the items of a list are a predication. The list must not be empty.
func IsPredication(items []syntax.Node) bool {
	if items[0].Kind != syntax.Name {
		return false
	}
	return slices.Contains(predicates(), items[0].Text) ||
		len(items) > 1 && slices.ContainsFunc([]string{"=", "=?", ":=", ":-"}, items[1].IsOperator)
}

// predication compiles a predication. It returns nil after a mistake.
//
//	predication = "(" subject ( "=" | "=?" | ":=" | ":-" ) list ")"
//	            | "(" "AGREE" [ subject subject ] groups ")"
//	            | "(" "NOT" alternatives ")"
//	            | "(" "SIDE" ( "Left" | "Right" ) ")"
//	            | "(" "DISTANCE" number [ ".." [ number ] ] ")"
//	            | "(" "BETWEEN" list ")"
//	            | "(" ( "BOUND" | "SCHEMA" ) { name } ")"
func (c *Compiler) predication(node syntax.Node, scope Scope) *Expr {
	cursor := node.Cursor(c.Report)
	head := cursor.Next()
	if !slices.Contains(predicates(), head.Text) {
		return c.comparison(head, cursor, scope)
	}
	if !cursor.More() {
		c.Report.Errorf(node.Span, "%s needs something after it", head.Text)
		return nil
	}
	switch head.Text {
	case "AGREE":
		return c.agreement(cursor.Rest(), scope)
	case "NOT":
		return c.join(not, []*Expr{c.Compile(cursor.Rest(), node.Span, scope)}, node.Span)
	case "SIDE":
		which := cursor.Next()
		sign, ok := map[string]int{"Left": -1, "Right": 1}[which.Text]
		if !ok {
			c.Report.Unknown(which.Span, "side", which.Source(), syntax.Plain("Left", "Right"))
		}
		cursor.End()
		return &Expr{operation: side, numbers: []int{sign}, uses: ofLink}
	case "DISTANCE":
		return &Expr{operation: distance, numbers: c.distanceBounds(node, cursor), uses: ofLink}
	case "BETWEEN":
		return c.numberTokenTest(&Expr{operation: between, pattern: c.Types.Pattern(cursor.Rest(), c.Report), uses: ofLink})
	case "BOUND":
		return &Expr{operation: bound, numbers: c.numbersOf(cursor, "function", c.Functions), uses: UsesBound}
	default:
		return &Expr{operation: schema, numbers: c.numbersOf(cursor, "schema", c.Schemas), uses: UsesSchema}
	}
}

func (c *Compiler) comparison(head syntax.Node, cursor *syntax.Cursor, scope Scope) *Expr {
	operator := cursor.Next()
	if !cursor.More() {
		cursor.Wanted(cursor.Peek(), "properties after "+strconv.Quote(operator.Text))
		return nil
	}
	list := cursor.Rest()
	isTest := operator.Text[0] == '='
	if offset, isNeighbour := offsetOf(head.Text); isNeighbour {
		if !isTest {
			c.Report.Errorf(operator.Span, "a neighbouring token can be tested but not changed; write =")
			return nil
		}
		head.Text = head.Text[:1]
		subject, uses, _ := c.subject(head, scope)
		return c.numberTokenTest(&Expr{operation: neighbour, subject: subject, numbers: []int{offset}, pattern: c.Types.Pattern(list, c.Report), uses: uses | UsesContext})
	}
	subject, uses, ok := c.subject(head, scope)
	e := &Expr{operation: test, subject: subject, uses: uses}
	if isTest {
		e.pattern, e.keeps = c.Types.Pattern(list, c.Report), operator.Text == "=?"
	} else {
		e.operation, e.edit = effect, c.Types.Edit(list, operator.Text == ":=", c.Report)
		e.uses |= UsesEffects
	}
	if !ok {
		return nil
	}
	return e
}

func (c *Compiler) numberTokenTest(e *Expr) *Expr {
	e.place = c.ofTokens.number(e.pattern.Key(), struct{}{}, false)
	return e
}

// offsetOf reads "D-1" or "R+2".
func offsetOf(name string) (int, bool) {
	if len(name) < 3 || name[0] != 'R' && name[0] != 'D' || name[1] != '+' && name[1] != '-' {
		return 0, false
	}
	offset, err := strconv.ParseInt(name[1:], 10, 16)
	return int(offset), err == nil
}

func (c *Compiler) subject(name syntax.Node, scope Scope) (Subject, Uses, bool) {
	switch {
	case name.Text == "R":
		return R, UsesR, true
	case name.Text == "D":
		return D, UsesD, true
	case scope.Dependant == nil:
		c.Report.Errorf(name.Span, "found %q, wanted %s", name.Text, cmp.Or(scope.Subjects, "R for the regent or D for the dependant"))
		return R, 0, false
	}
	function, ok := scope.Dependant(name)
	return Subject(function), 0, ok
}

func (c *Compiler) agreement(items []syntax.Node, scope Scope) *Expr {
	e := &Expr{operation: agree, subject: R, other: D, uses: UsesR | UsesD}
	if len(items) > 2 && c.isSubject(items[0], scope) && c.isSubject(items[1], scope) {
		subject, uses, ok := c.subject(items[0], scope)
		other, otherUses, otherOK := c.subject(items[1], scope)
		if !ok || !otherOK {
			return nil
		}
		e.subject, e.other, e.uses, items = subject, other, uses|otherUses, items[2:]
	} else if scope.Dependant != nil {
		c.Report.Errorf(items[0].Span, "in %s, AGREE names its two words first, as in (AGREE R Subject Number)", scope.Name)
		return nil
	}
	e.groups = c.Types.Groups(items, c.Report)
	return e
}

func (c *Compiler) isSubject(node syntax.Node, scope Scope) bool {
	if node.Kind != syntax.Name {
		return false
	}
	if scope.Dependant == nil {
		return (node.Text == "R" || node.Text == "D") && !c.Types.IsGroup(node.Text)
	}
	_, isFunction := c.Functions.Lookup(node.Text)
	return isFunction || !c.Types.IsGroup(node.Text)
}

func (c *Compiler) distanceBounds(node syntax.Node, cursor *syntax.Cursor) []int {
	least, ok := cursor.Number(1, math.MaxInt32)
	most := least
	if cursor.Skip("..") {
		if most = math.MaxInt32; cursor.More() {
			most, ok = cursor.Number(1, math.MaxInt32)
		}
	}
	if ok && cursor.End() && most < least {
		c.Report.Errorf(node.Span, "this range is empty; write the smaller number first")
	}
	return []int{int(least), int(most)}
}

func (c *Compiler) numbersOf(cursor *syntax.Cursor, what string, names Names) (numbers []int) {
	for _, name := range cursor.Rest() {
		if number, ok := names.Lookup(name.Text); ok && name.Kind == syntax.Name {
			numbers = append(numbers, number)
		} else {
			c.Report.Unknown(name.Span, what, name.Source(), names.All())
		}
	}
	return numbers
}
