package grammars_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/engine/text"
)

func TestDisplacedWordsFindTheirPlaces(t *testing.T) {
	for _, c := range [][]string{
		{"english", "He wanted to hit me.", "He subj wanted", "He also subj hit", "hit comp wanted"},
		{"english", "She persuaded him to hit me.", "him obj persuaded", "him also subj hit"},
		{"english", "Linguistics " + strings.Repeat("I know ", 30) + "he tried to study.", "Linguistics topic know", "Linguistics also obj study", "he also subj study"},
		{"english", "The man who wanted to sleep likes music.", "who also subj wanted", "who also subj sleep", "wanted relcl man"},
		{"french", "J'en connais la fin.", "en clitic connais", "en also nmod fin"},
		{"french", "qui en ont demandé", "en also obl demandé"},
		{"french", "Je regrette d’en avoir tant dit.", "en clitic dit", "Je also subj dit"},
		{"french", "Il y a rien à en dire.", "en clitic dire", "rien also obj dire"},
		{"french", "Je ne peux plus en douter.", "en clitic douter", "en also obl douter"},
		{"czech", "Tuto knihu jsem se mu rozhodl dát k narozeninám.", "mu clitic rozhodl", "mu also iobj dát", "knihu also obj dát", "k adjunct dát"},
		{"chinese", "那杯茶我请他喝。", "茶 topic 请", "茶 also obj 喝", "他 also subj 喝"},
		{"chinese", "张三我认识他。", "他 obj 认识", "张三 also obj 认识"},
		{"chinese", "我买的书很好。", "买 relcl 书", "书 also obj 买"},
	} {
		g := loadBundled(t, c[0])
		best := bestTree(t, g, g.Tokenize(c[1]))
		for _, want := range c[2:] {
			if !slices.Contains(linksOf(best), want) || best.Violations() != nil {
				t.Errorf("%s lacks %q: %q %v", c[1], want, linksOf(best), best.Violations())
			}
		}
	}
}

func TestArcsLineUpWithWideCharacters(t *testing.T) {
	g := loadBundled(t, "chinese")
	arcs := bestTree(t, g, g.Tokenize("语言学我知道他喜欢。")).Arcs()
	for _, c := range arcs.Columns {
		if text.Width(c.Form) != c.Width || c.From != c.To && arcs.Lines[len(arcs.Lines)-1][c.Start+(c.Width-1)/2] != '▼' {
			t.Errorf("%q is out of line:\n%s", c.Form, arcs)
		}
	}
}

func BenchmarkHaysCount(b *testing.B) {
	g := loadBundled(b, "english")
	const twenty = "the old man in London knows that the students with the books wanted to give Mary a letter from Paris"
	b.Run("20words", func(b *testing.B) { benchmarkCount(b, g, twenty) })
	for _, times := range []int{2, 5, 10, 20} {
		sentence := strings.Repeat("the old man with the dog in London often thinks ", times-1) + "the students wanted to give Mary a letter from Paris"
		b.Run(fmt.Sprint("clauses", 10*times), func(b *testing.B) { benchmarkCount(b, g, sentence) })
		phrases := "John saw the old man" + strings.Repeat(" in London", 5*times-4) + " with a dog"
		b.Run(fmt.Sprint("phrases", 10*times), func(b *testing.B) { benchmarkCount(b, g, phrases) })
	}
}
