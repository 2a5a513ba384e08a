package property

import (
	"math/bits"
	"slices"
)

// Battery tests a reading against many patterns at once, in time that grows with the reading and not with their number.
//
// A pattern is a gate. It passes if each of its clauses is met and none of the properties that it lacks is there. A
// clause is a property, or a choice, which any of its alternatives meets. An alternative that is more than one property
// is a gate too. Gates stand 64 to a row. A row has a word for the vetoes, and one for the first clause of each
// gate, one for the second, and so on. A property, or an inner gate that passes, sets the bits of what it meets or vetoes.
type Battery struct {
	// rows has the patterns' rows, and then those of the inner gates. A gate's inner gates are in later rows.
	rows       []gateRow
	outputRows int
	// blank has the words of all rows before any bit is set. A clause that a gate does not have is met.
	blank []uint64
	// meets and vetoes are by property, and passes by gate.
	meets, vetoes, passes [][]signal
}

// gateRow is where a row's words are: the vetoes at start, and the clauses after them.
type gateRow struct{ start, end int32 }

// signal sets some bits of one word.
type signal struct {
	word int32
	bits uint64
}

// NewBattery takes a nil pattern for one that never passes.
func NewBattery(patterns []*Pattern) *Battery {
	b := &Battery{outputRows: (len(patterns) + 63) / 64}
	for patterns != nil {
		patterns = b.addLevel(patterns)
	}
	return b
}

// addLevel adds rows for some gates, and returns their inner gates.
func (b *Battery) addLevel(gates []*Pattern) (inner []*Pattern) {
	firstInner, numbers := 64*(len(b.rows)+(len(gates)+63)/64), map[string]int{}
	for row := range slices.Chunk(gates, 64) {
		start, clauses := int32(len(b.blank)), 0
		for _, p := range row {
			if p != nil {
				clauses = max(clauses, p.has.Len()+len(p.quick))
			}
		}
		b.blank = append(b.blank, slices.Repeat([]uint64{^uint64(0)}, 1+clauses)...)
		b.rows = append(b.rows, gateRow{start, int32(len(b.blank))})
		for i, p := range row {
			if p == nil {
				continue
			}
			s := signal{start, 1 << i}
			nextClause := func() { s.word++; b.blank[s.word] &^= s.bits }
			b.blank[start] &^= s.bits
			for id := range p.lacks.All() {
				connect(&b.vetoes, int(id), s)
			}
			for id := range p.has.All() {
				nextClause()
				connect(&b.meets, int(id), s)
			}
			for _, choice := range p.quick {
				nextClause()
				for _, t := range choice.singles {
					for rest := t.has; rest != 0; rest &= rest - 1 {
						connect(&b.meets, int(t.index)<<3+bits.TrailingZeros8(rest), s)
					}
				}
				for _, other := range choice.others {
					key := other.Key()
					if _, isKnown := numbers[key]; !isKnown {
						numbers[key], inner = len(inner), append(inner, other)
					}
					connect(&b.passes, firstInner+numbers[key], s)
				}
			}
		}
	}
	return inner
}

func connect(signals *[][]signal, from int, s signal) {
	if more := from + 1 - len(*signals); more > 0 {
		*signals = append(*signals, make([][]signal, more)...)
	}
	list := (*signals)[from]
	for i := len(list) - 1; i >= 0 && i >= len(list)-4; i-- {
		if list[i].word == s.word {
			list[i].bits |= s.bits
			return
		}
	}
	(*signals)[from] = append(list, s)
}

// Words returns how many words [Battery.AppendPossible] appends.
func (b *Battery) Words() int { return b.outputRows }

// AppendPossible appends a word for each 64 patterns, with the bits of those for which [Pattern.Possible] holds.
func (b *Battery) AppendPossible(to []uint64, least, most Set) []uint64 {
	var onStack [192]uint64
	words := append(onStack[:0], b.blank...)
	sendAll(words, b.meets, most)
	sendAll(words, b.vetoes, least)
	for row := len(b.rows) - 1; row >= b.outputRows; row-- {
		send(words, b.passes, row<<6, b.rows[row].passing(words))
	}
	for _, row := range b.rows[:b.outputRows] {
		to = append(to, row.passing(words))
	}
	return to
}

func (r gateRow) passing(words []uint64) uint64 {
	passing := ^words[r.start]
	for _, clause := range words[r.start+1 : r.end] {
		passing &= clause
	}
	return passing
}

func sendAll(words []uint64, signals [][]signal, from Set) {
	for i := 0; i < len(from); i += 8 {
		send(words, signals, i<<3, from.wordAt(i))
	}
}

// send sets the bits that some of 64 properties or gates, from the first on, are connected to.
func send(words []uint64, signals [][]signal, first int, active uint64) {
	for ; active != 0; active &= active - 1 {
		from := first + bits.TrailingZeros64(active)
		if from >= len(signals) {
			return
		}
		for _, s := range signals[from] {
			words[s.word] |= s.bits
		}
	}
}
