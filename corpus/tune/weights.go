package tune

import (
	"cmp"
	"hash/crc32"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/regent/regent/engine"
)

const (
	// fullRate is how far a preference that stands alone moves. The cells of a table move less, the more of
	// them there are, down to leastRate.
	fullRate, leastRate = 28, 7
	// damping counts as that many earlier moves, so that one sentence does not make a large cost.
	damping = 20
)

// weight is a cost as it is being fitted.
type weight struct {
	name string
	// seed decides from which batches it is hidden.
	seed             uint64
	now, start, rate float64
	// excess is how much more often the rivals have paid it than the targets, and squares adds up the square of each move.
	excess, squares float64
	// given is the cost that the grammar has.
	given int64
	// sum adds up its values over the averaged batches before the one numbered summedTo.
	sum      float64
	summedTo int
	pinned   bool
	// isDropped marks one that is zero for good.
	isDropped bool
	// isCell marks a cost in a table, and isHidden a cell that the present batch does not see.
	isCell, isHidden bool
	isInUse          bool
}

// weights is all the costs. A table has very many and a batch moves few, so only those are touched.
type weights struct {
	byName map[string]*weight
	// inUse has those that have a cost in the grammar or have been moved.
	inUse                  []*weight
	batches, firstAveraged int
	// dropout is the share of the cells that is hidden from each batch.
	dropout float64
	// doubt is how many more times than the targets the rivals may pay a cell before it gets a cost.
	doubt float64
}

func newWeights(g *engine.Grammar, keep bool) *weights {
	all, preferences, sizes := &weights{byName: map[string]*weight{}}, g.Preferences(), map[string]float64{}
	for _, p := range preferences {
		table, _, _ := strings.Cut(p.Name, "[")
		sizes[table]++
	}
	for _, p := range preferences {
		table, _, isCell := strings.Cut(p.Name, "[")
		// A square root is rounded alike on every processor, which a power is not.
		fourthRoot := math.Sqrt(math.Sqrt(sizes[table]))
		w := &weight{name: p.Name, seed: uint64(crc32.ChecksumIEEE([]byte(p.Name))), given: p.Cost, pinned: p.Pinned, isCell: isCell, rate: max(fullRate/fourthRoot, leastRate)}
		if all.byName[p.Name] = w; p.Pinned || keep {
			w.now, w.start = float64(p.Cost), float64(p.Cost)
		}
		if p.Cost != 0 && !p.Pinned {
			all.inUse, w.isInUse = append(all.inUse, w), true
		}
	}
	return all
}

// forBatch returns the costs that change for the next batch. It hides some cells and makes up for them with the
// others, so that a tree does not come to rest on a few cells that happen to fit its sentence.
func (all *weights) forBatch() map[string]int64 {
	changed := map[string]int64{}
	for _, w := range all.inUse {
		cost := w.now
		if w.isCell && !w.isDropped {
			if w.isHidden = w.squares > 0 && float64(rand.NewPCG(w.seed, uint64(all.batches)).Uint64()) < all.dropout*(1<<64); w.isHidden {
				cost = w.start
			} else {
				cost = w.start + (w.now-w.start)/(1-all.dropout)
			}
		}
		if rounded(cost) != w.given {
			w.given, changed[w.name] = rounded(cost), rounded(cost)
		}
	}
	return changed
}

// catchUp adds a weight to its sum for the batches that have ended since it last moved.
func (all *weights) catchUp(w *weight) {
	// The conversions here keep a processor from fusing operations, which would change the last bits.
	w.sum += float64(w.now * float64(max(0, all.batches-max(w.summedTo, all.firstAveraged))))
	w.summedTo = all.batches
}

// move makes a cost dearer for each time more that the rival pays it. This is AdaGrad by dual averaging:
// the cost follows from the sum of all its moves, so a cell whose moves cancel out returns to where it started.
func (all *weights) move(name string, count int) {
	w := all.byName[name]
	if count == 0 || w.pinned || w.isDropped || w.isHidden {
		return
	}
	if all.catchUp(w); !w.isInUse {
		all.inUse, w.isInUse = append(all.inUse, w), true
	}
	w.excess += float64(count)
	w.squares += float64(count * count)
	evidence := w.excess
	if w.isCell {
		evidence = math.Copysign(max(0, math.Abs(evidence)-all.doubt), evidence)
	}
	w.now = w.start + w.rate*evidence/math.Sqrt(w.squares+damping)
}

func (all *weights) average(w *weight) float64 {
	if all.catchUp(w); all.batches <= all.firstAveraged {
		return w.now
	}
	return w.sum / float64(all.batches-all.firstAveraged)
}

// keepOnly drops all weights but the chosen ones. A weight is worth more the larger it is, and the more often it was moved. The average starts anew.
func (all *weights) keepOnly(choose func(worth map[string]float64) []string) {
	worth := map[string]float64{}
	for name, w := range all.byName {
		if !w.pinned {
			worth[name], w.isDropped = math.Abs(all.average(w))*math.Sqrt(math.Sqrt(w.squares)), true
		}
	}
	for _, name := range choose(worth) {
		if w := all.byName[name]; w != nil {
			w.isDropped = false
		}
	}
	for _, w := range all.inUse {
		if w.sum = 0; w.isDropped {
			w.now = 0
		}
	}
	all.firstAveraged = all.batches
}

func worthiest(most int) func(worth map[string]float64) []string {
	return func(worth map[string]float64) []string {
		names := slices.SortedFunc(maps.Keys(worth), func(a, b string) int { return cmp.Or(cmp.Compare(worth[b], worth[a]), cmp.Compare(a, b)) })
		return names[:min(most, len(names))]
	}
}

// averages returns the costs that were moved, or dropped from a start other than zero.
func (all *weights) averages() map[string]int64 {
	costs := map[string]int64{}
	for name, w := range all.byName {
		if w.squares > 0 || w.isDropped && w.start != 0 {
			costs[name] = rounded(all.average(w))
		}
	}
	return costs
}
