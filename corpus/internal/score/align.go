package score

// align gives each system word the gold word that it stands for, if any.
func align(gold, system []*word) {
	for _, w := range gold {
		w.gold = w
	}
	for len(gold) > 0 && len(system) > 0 {
		switch g, s := gold[0], system[0]; {
		case g.fused || s.fused:
			gold, system = alignFused(gold, system)
		case g.span == s.span:
			s.gold, gold, system = g, gold[1:], system[1:]
		case g.start <= s.start:
			gold = gold[1:]
		default:
			system = system[1:]
		}
	}
}

// alignFused aligns, by their forms, the words in the shortest stretch of text
// that no multiword token reaches out of. It returns the words after it.
func alignFused(gold, system []*word) (goldRest, systemRest []*word) {
	end := system[0].end
	switch g, s := gold[0], system[0]; {
	case g.fused:
		if end = g.end; !s.fused && s.start < g.start {
			system = system[1:]
		}
	case g.start < s.start:
		gold = gold[1:]
	}
	inside := func(words []*word) bool {
		return len(words) > 0 && (words[0].fused && words[0].start < end || !words[0].fused && words[0].end <= end)
	}
	goldRest, systemRest = gold, system
	for inside(goldRest) || inside(systemRest) {
		next := &systemRest
		if len(goldRest) > 0 && (len(systemRest) == 0 || goldRest[0].start <= systemRest[0].start) {
			next = &goldRest
		}
		if w := (*next)[0]; w.fused {
			end = max(end, w.end)
		}
		*next = (*next)[1:]
	}
	alignByForm(gold[:len(gold)-len(goldRest)], system[:len(system)-len(systemRest)])
	return goldRest, systemRest
}

// alignByForm follows the longest common subsequence.
func alignByForm(gold, system []*word) {
	longest := make([][]int, len(gold)+1)
	for g := len(gold); g >= 0; g-- {
		longest[g] = make([]int, len(system)+1)
		for s := len(system) - 1; s >= 0 && g < len(gold); s-- {
			longest[g][s] = max(longest[g+1][s], longest[g][s+1])
			if gold[g].form == system[s].form {
				longest[g][s] = max(longest[g][s], longest[g+1][s+1]+1)
			}
		}
	}
	for g, s := 0, 0; g < len(gold) && s < len(system); {
		switch {
		case gold[g].form == system[s].form:
			system[s].gold, g, s = gold[g], g+1, s+1
		case longest[g][s] == longest[g+1][s]:
			g++
		default:
			s++
		}
	}
}
