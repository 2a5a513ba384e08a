package chart

import (
	"context"
	"math/big"
	"math/bits"
	"slices"
)

// Count returns the exact number of full parses.
func (c *Chart) Count(ctx context.Context) (*big.Int, error) {
	if !c.HasParse() {
		return new(big.Int), nil
	}
	t := tally{counts: make([]count, len(c.items))}
	t.counts[none].small = 1
	// Only cells that a full parse draws on need counting, and big numbers are dear.
	useful := make([]bool, len(c.items))
	useful[c.root.start] = true
	var cells []*recipe
	for i := len(c.recipes) - 1; i >= 0; i-- {
		if r := &c.recipes[i]; slices.Contains(useful[r.items.start:r.items.end], true) {
			cells = append(cells, r)
			c.revisit(r, func(target int32, e edge) {
				if useful[target] {
					useful[e.a], useful[e.b] = true, true
				}
			})
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	for i := len(cells) - 1; i >= 0; i-- {
		c.revisit(cells[i], func(target int32, e edge) {
			if useful[target] {
				t.addProduct(&t.counts[target], &t.counts[e.a], &t.counts[e.b])
			}
		})
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return t.counts[c.root.start].in(new(big.Int)), nil
}

// count is a number that moves to the heap when it outgrows 64 bits.
type count struct {
	small uint64
	large *big.Int
}

// in returns the count as a big number, using scratch if it is still small.
func (n *count) in(scratch *big.Int) *big.Int {
	if n.large != nil {
		return n.large
	}
	return scratch.SetUint64(n.small)
}

type tally struct {
	counts        []count
	a, b, product big.Int
}

func (t *tally) addProduct(sum, a, b *count) {
	if sum.large == nil && a.large == nil && b.large == nil {
		high, low := bits.Mul64(a.small, b.small)
		if total, carry := bits.Add64(sum.small, low, 0); high|carry == 0 {
			sum.small = total
			return
		}
	}
	if sum.large == nil {
		sum.large = sum.in(new(big.Int))
	}
	sum.large.Add(sum.large, t.product.Mul(a.in(&t.a), b.in(&t.b)))
}
