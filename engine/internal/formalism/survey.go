package formalism

import (
	"cmp"
	"slices"
)

const enoughCauses = 5

// Survey explains by experiment. A first search collects the tests that refused
// something. The search is then run again with each of them waived, the nearest
// misses first, and those that let a parse through are the causes.
type Survey[Site comparable] struct {
	sites  []Site
	misses map[Site]int64
}

// Add notes that a test refused something, and by how far that missed.
func (v *Survey[Site]) Add(at Site, miss int64) {
	if v.misses == nil {
		v.misses = map[Site]int64{}
	}
	if least, known := v.misses[at]; known {
		miss = min(miss, least)
	} else {
		v.sites = append(v.sites, at)
	}
	v.misses[at] = miss
}

// Miss returns the nearest miss at a test.
func (v *Survey[Site]) Miss(at Site) int64 { return v.misses[at] }

// Sites returns the tests that refused, the nearest misses first.
func (v *Survey[Site]) Sites() []Site {
	slices.SortStableFunc(v.sites, func(a, b Site) int { return cmp.Compare(v.misses[a], v.misses[b]) })
	return v.sites
}

// Try runs trials until they have spent the budget. A trial that gets no parse returns nil.
func (v *Survey[Site]) Try(budget int64, trial func(waived Site) (found *Suspect, spent int64, err error)) (Miss, error) {
	var suspects []Suspect
	for _, site := range v.Sites() {
		if budget < 0 || len(suspects) == 2*enoughCauses {
			break
		}
		found, spent, err := trial(site)
		if err != nil {
			return Miss{}, err
		}
		if budget -= spent; found != nil {
			suspects = append(suspects, *found)
		}
	}
	return Likeliest(suspects, enoughCauses), nil
}
