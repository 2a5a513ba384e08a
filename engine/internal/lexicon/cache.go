package lexicon

import (
	"hash/maphash"
	"strings"
	"sync/atomic"

	"github.com/regent/regent/engine/internal/morphology"
)

const (
	cacheSlots       = 1 << 15
	longestCachedKey = 64
)

// cache remembers the analyses of recent forms, as a few thousand make up most
// of any text. A form has one slot and displaces what is there, so the memory is
// bounded and readers never wait.
type cache struct {
	seed  maphash.Seed
	slots [cacheSlots]atomic.Pointer[cached]
}

type cached struct {
	form     string
	analyses []morphology.Analysis
}

func newCache() *cache { return &cache{seed: maphash.MakeSeed()} }

func (c *cache) slot(form string) *atomic.Pointer[cached] {
	return &c.slots[maphash.String(c.seed, form)%cacheSlots]
}

// get returns the analyses of a form, which the caller must not change. It
// gives analyse a copy of the form, so that no slot keeps a whole text alive.
func (c *cache) get(form string, analyse func(string) []morphology.Analysis) []morphology.Analysis {
	if len(form) > longestCachedKey {
		return analyse(form)
	}
	slot := c.slot(form)
	if hit := slot.Load(); hit != nil && hit.form == form {
		return hit.analyses
	}
	form = strings.Clone(form)
	fresh := &cached{form, analyse(form)}
	slot.Store(fresh)
	return fresh.analyses
}
