package analyser

import (
	"fmt"
	"testing"

	"github.com/regent/regent/engine/tree"
)

const voikkoAnswer = "W: xyz\nC: a:b\nA(a:b):1:BASEFORM=a\nA(a:b):1:CLASS=x\nA(a:b):1:STRUCTURE==p\nA(a:b):2:CLASS=y\n"

func TestVoikkosAnswersGoToTheirWords(t *testing.T) {
	known := map[string][]tree.Analysis{}
	if err := New(Voikko, 0).readVoikko(voikkoAnswer, []string{"xyz", "a:b"}, known); err != nil || fmt.Sprint(known) != "map[a:b:[{a [CLASS=x]} {a:b [CLASS=y]}]]" {
		t.Errorf("got %v, %v", known, err)
	}
	if err := New(Voikko, 0).readVoikko(voikkoAnswer, []string{"xyz", "a:b", "c"}, known); err == nil {
		t.Error("an answer that was cut short passed")
	}
}

func FuzzVoikko(f *testing.F) {
	f.Add(voikkoAnswer)
	f.Fuzz(func(t *testing.T, answer string) {
		known := map[string][]tree.Analysis{}
		if err := New(Voikko, 0).readVoikko(answer, []string{"xyz", "a:b"}, known); err == nil && len(known) > 2 {
			t.Errorf("got %v", known)
		}
	})
}
