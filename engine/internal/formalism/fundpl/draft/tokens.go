package draft

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
)

// writeTokens returns the statements on capitals, on a script without spaces, and on the treebank's multiword tokens.
func (g *grammar) writeTokens(trees []tree.Gold) string {
	var out strings.Builder
	for _, capital := range slices.Sorted(maps.Keys(g.casing)) {
		fmt.Fprintf(&out, "(CASING: %c=%c)\n", capital, g.casing[capital])
	}
	for _, script := range g.unspacedScripts() {
		fmt.Fprintf(&out, "(SEGMENT: \"\\p{%s}\")\n", script)
	}
	fused := g.multiwordTokens(trees)
	writeChain := func(keyword string, chain [][]string) {
		if places := each(chain, func(place []string) string { return choice(each(place, bare)) }); len(places) > 0 {
			out.WriteString(wrapped("  ", bracketed("("+keyword+": ", places, ")")...) + "\n")
		}
	}
	before := proclitics(fused)
	fused = slices.DeleteFunc(fused, func(forms []string) bool { return isExplained(forms, before) })
	after := g.enclitics(fused)
	fused = slices.DeleteFunc(fused, func(forms []string) bool { return isExplained(mirrored(forms), after) })
	writeChain("PROCLITICS", before)
	slices.Reverse(after)
	writeChain("ENCLITICS", each(after, func(place []string) []string { return each(place, backwards) }))
	contractions := tallyOf(fused, func(forms []string) string { return "(CONTRACTION: " + strings.Join(each(forms, bare), " ") + ")\n" })
	if out.WriteString(strings.Join(slices.Sorted(maps.Keys(contractions)), "")); out.Len() == 0 {
		return ""
	}
	return "# How text is cut into words.\n\n" + out.String()
}

// unspacedScripts returns those in which most words have no space after them.
func (g *grammar) unspacedScripts() (scripts []string) {
	if 2*count(g.words, func(w *word) bool { return w.NoSpaceAfter }) < len(g.words) {
		return nil
	}
	for _, name := range slices.Sorted(maps.Keys(unicode.Scripts)) {
		words := those(g.words, func(w *word) bool { return w.Form != "" && unicode.Is(unicode.Scripts[name], []rune(w.Form)[0]) })
		if name != "Common" && name != "Latin" && 50*len(words) > len(g.words) && 2*count(words, func(w *word) bool { return w.NoSpaceAfter }) > len(words) {
			scripts = append(scripts, name)
		}
	}
	return scripts
}

// multiwordTokens returns each as its form and then its words. One whose first word is listed in small letters is in small letters too.
func (g *grammar) multiwordTokens(trees []tree.Gold) (all [][]string) {
	for _, t := range trees {
		for i, token := range t.Tokens {
			if token.FusedLength < 2 || i+token.FusedLength > len(t.Tokens) {
				continue
			}
			words := t.Tokens[i : i+token.FusedLength]
			forms := append([]string{token.Fused}, each(words, func(t tree.Token) string { return t.Form })...)
			if forms = each(forms, text.Normal); !strings.ContainsFunc(cmp.Or(words[0].Lemma, words[0].Form), unicode.IsUpper) {
				forms = each(forms, g.lower)
			}
			if !slices.ContainsFunc(forms, func(form string) bool { return !isQuotable(form) }) {
				all = append(all, forms)
			}
		}
	}
	return all
}

// proclitics returns the words that are written at the start of many others, in places by their order.
func proclitics(fused [][]string) (chain [][]string) {
	const fewestHosts = 10
	hosts, before := map[string]map[string]bool{}, map[[2]string]int{}
	for _, forms := range fused {
		words := forms[1:]
		for i, clitic := range words[:len(words)-1] {
			if strings.Join(words, "") != forms[0] {
				break
			}
			if hosts[clitic] == nil {
				hosts[clitic] = map[string]bool{}
			}
			hosts[clitic][words[len(words)-1]] = true
			before[[2]string{clitic, words[i+1]}]++
		}
	}
	rest := slices.DeleteFunc(slices.Sorted(maps.Keys(hosts)), func(clitic string) bool { return len(hosts[clitic]) < fewestHosts })
	for len(rest) > 0 {
		// A place has those that no other, of those that are left, mostly stands before.
		place := slices.DeleteFunc(slices.Clone(rest), func(clitic string) bool {
			return slices.ContainsFunc(rest, func(other string) bool { return before[[2]string{other, clitic}] > before[[2]string{clitic, other}] })
		})
		if len(place) == 0 {
			place = slices.Clone(rest)
		}
		chain, rest = append(chain, place), slices.DeleteFunc(rest, func(clitic string) bool { return slices.Contains(place, clitic) })
	}
	return chain
}

// enclitics is proclitics for the end of a word, with everything spelled backwards. It leaves out a mere
// mark, and a word that more often is an ending of whole words.
func (g *grammar) enclitics(fused [][]string) [][]string {
	cut, whole := tallyOf(fused, func(forms []string) string { return forms[len(forms)-1] }), tally[string]{}
	for clitic := range cut {
		whole[clitic] = count(g.words, func(w *word) bool { return len(w.Form) > len(clitic) && strings.HasSuffix(w.Form, clitic) })
	}
	return proclitics(each(slices.DeleteFunc(slices.Clone(fused), func(forms []string) bool {
		clitic := forms[len(forms)-1]
		return whole[clitic] > cut[clitic] || !strings.ContainsFunc(clitic, unicode.IsLetter)
	}), mirrored))
}

// mirrored returns a multiword token and its words as read from the right.
func mirrored(forms []string) []string {
	forms = each(forms, backwards)
	slices.Reverse(forms[1:])
	return forms
}

func backwards(s string) string {
	letters := []rune(s)
	slices.Reverse(letters)
	return string(letters)
}

// isExplained reports whether a chain of proclitics gives a form its words.
func isExplained(forms []string, chain [][]string) bool {
	for _, clitic := range forms[1 : len(forms)-1] {
		place := slices.IndexFunc(chain, func(place []string) bool { return slices.Contains(place, clitic) })
		if place < 0 {
			return false
		}
		chain = chain[place+1:]
	}
	return strings.Join(forms[1:], "") == forms[0]
}
