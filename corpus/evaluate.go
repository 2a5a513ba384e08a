package corpus

import (
	"io"

	"github.com/regent/regent/corpus/internal/score"
)

// Score is one metric of an evaluation. The rates are percentages.
type Score struct {
	// Metric is the official scorer's name for it: UAS, LAS, Tokens and so on.
	Metric    string  `json:"metric"`
	Precision float64 `json:"precision"`
	Recall    float64 `json:"recall"`
	F1        float64 `json:"f1"`
	// AlignedAccuracy is over the words that both files have, where that has a meaning.
	AlignedAccuracy *float64 `json:"alignedAccuracy,omitempty"`
	Correct         int      `json:"correct"`
	Gold            int      `json:"gold"`
	System          int      `json:"system"`
}

// Evaluate scores a CoNLL-U input against a gold one of the same text, as the
// official scorer of Universal Dependencies counts: punctuation is scored, and
// the subtypes of relations are not. The names are for errors.
func Evaluate(goldName string, gold io.Reader, systemName string, system io.Reader) ([]Score, error) {
	wanted, err := score.Read(goldName, gold)
	if err != nil {
		return nil, err
	}
	found, err := score.Read(systemName, system)
	if err != nil {
		return nil, err
	}
	counts, err := score.Compare(wanted, found)
	if err != nil {
		return nil, err
	}
	scores := make([]Score, len(counts))
	for i, c := range counts {
		scores[i] = Score{
			Metric: c.Metric, Correct: c.Correct, Gold: c.Gold, System: c.System,
			Precision: percent(c.Correct, c.System), Recall: percent(c.Correct, c.Gold), F1: percent(2*c.Correct, c.Gold+c.System),
		}
		if c.Aligned > 0 {
			scores[i].AlignedAccuracy = new(percent(c.Correct, c.Aligned))
		}
	}
	return scores, nil
}

func percent(part, whole int) float64 {
	if whole == 0 {
		return 0
	}
	return 100 * float64(part) / float64(whole)
}
