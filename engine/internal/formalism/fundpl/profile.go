package fundpl

import (
	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
)

// profile is a reading with a schema, and what is known of it in any sentence.
type profile struct {
	id      int32
	schema  *schema
	entered property.Set
	starts  [2]chart.State
	// least and most bound the properties that it can have once completed.
	least, most property.Set
	// asRegent has the test results of entered, and asDependant those of any phrase from least to most.
	asRegent, asDependant constraint.Facts
	// ofEntered has the results of entered for the tests of D, which the preferences on words make.
	ofEntered constraint.Facts
	// governs are the valences that it may bind on each side, and owns those whose dependant may have climbed.
	governs [2]uint64
	owns    uint64
	// isPhrase is set if it may be completed to something that can be bound.
	isPhrase bool
}

// nearProfile is for a reading that does not match the schema's When.
func (a *automaton) nearProfile(s *schema, entered property.Set) *profile {
	key := nearHead{s, entered}
	if a.nearProfiles[key] == nil {
		a.nearProfiles[key] = a.newProfile(s, entered, nil)
	}
	return a.nearProfiles[key]
}

// profilesOf returns a profile for each schema whose When a reading matches.
func (a *automaton) profilesOf(entered property.Set) []*profile {
	profiles, known := a.profiles[entered]
	if !known {
		for _, s := range a.grammar.schemas {
			if !s.when.Matches(entered) {
				continue
			}
			var sibling *profile
			if profiles != nil {
				sibling = profiles[0]
			}
			profiles = append(profiles, a.newProfile(s, entered, sibling))
		}
		a.profiles[entered] = profiles
	}
	return profiles
}

// newProfile shares the facts of a sibling, which has the same reading, if there is one.
func (a *automaton) newProfile(s *schema, entered property.Set, sibling *profile) *profile {
	tests := a.grammar.tests
	a.numProfiles++
	p := &profile{id: a.numProfiles, schema: s, entered: entered, starts: a.starts[s.id]}
	if sibling == nil {
		p.asRegent, p.ofEntered = tests.OfR(entered, entered), tests.OfD(entered, entered)
	} else {
		p.asRegent, p.ofEntered = sibling.asRegent, sibling.ofEntered
	}
	p.least, p.most = s.bounds(entered)
	p.asDependant, p.isPhrase = tests.OfD(p.least, p.most), p.most.Has(a.grammar.features.Phrase)
	a.grammar.findGoverned(p)
	return p
}
