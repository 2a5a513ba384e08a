// Package tune fits the costs of a grammar's preferences to gold trees.
//
// The method is a structured support vector machine, trained by AdaGrad with
// averaging. Each sentence is parsed twice: for the tree that is nearest to gold,
// and for the best tree when every gold link costs a margin more. The preferences
// of the first get cheaper and those of the second dearer. A large table
// could fit any treebank by chance, so its cells move slowly, need the evidence of
// several sentences, and are hidden now and then (dropout). The order of the
// sentences is seeded and the batches have a fixed size, so every run on any
// number of cores gives the same costs.
package tune

import (
	"context"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"

	"github.com/regent/regent/corpus/internal/conllu"
	"github.com/regent/regent/corpus/parallel"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

const (
	batchSize = 8
	// margin is by how much a gold link should win. It sets the scale of the costs.
	margin   = 12
	goldBias = -1 << 30
	// roundsForDropout is the fewest rounds that make up for hidden cells.
	roundsForDropout = 6
	examplesForDoubt = 100
	dropout, doubt   = 0.25, 2
	// maxWords leaves out the few sentences that would take most of the time.
	maxWords = 60
	maxCost  = 1_000_000
)

// Example is a sentence with its gold tree.
type Example struct {
	Tokens []tree.Token
	Gold   []tree.Link
}

// Bare returns the example without its morphology, as if it had been typed.
func (e Example) Bare() Example {
	e.Tokens = slices.Clone(e.Tokens)
	for i, token := range e.Tokens {
		e.Tokens[i] = tree.Token{Form: token.Form, NoSpaceAfter: token.NoSpaceAfter}
	}
	return e
}

// Options adjusts [Fit].
type Options struct {
	// Rounds is how many times the examples are gone through.
	Rounds int
	// Jobs is how many sentences are parsed at once; 0 is one for each core.
	Jobs int
	// Keep starts from the grammar's costs instead of zero.
	Keep bool
	// Most, if set, is how many costs may be other than zero. Halfway through, those that matter least are set to zero for good.
	Most int
	// Choose, if set, says in place of Most which costs are kept. It is told how much each matters.
	Choose func(worth map[string]float64) (kept []string)
	// AsAnalysed learns from an analysed example only as it is, and not as bare words too.
	AsAnalysed bool
	// Progress, if set, is told how many of all the batches are done.
	Progress func(done, total int)
}

// lesson is an example as it is trained on.
type lesson struct {
	tokens []tree.Token
	// credits are the links that count as right: each gold link as it is, without its label, and with
	// every label of the grammar that has the same universal relation.
	credits []tree.Link
	// target are the links of the full parse that is nearest to gold, once it is known.
	target []tree.Choice
}

// Fit returns a new cost for each preference that the examples tell something about.
// An analysed example is also learnt from as bare words, so that the costs choose among readings.
func Fit(ctx context.Context, g *engine.Grammar, examples []Example, options Options) (map[string]int64, error) {
	lessons, weights := lessonsOf(g, examples, options.AsAnalysed), newWeights(g, options.Keep)
	if options.Choose == nil && options.Most > 0 {
		options.Choose = worthiest(options.Most)
	}
	// Keeping only the worthiest costs is guard enough against chance. In a small treebank, one sentence may be all the evidence.
	if options.Choose == nil && len(examples) >= examplesForDoubt {
		if weights.doubt = doubt; options.Rounds >= roundsForDropout {
			weights.dropout = dropout
		}
	}
	random := rand.New(rand.NewPCG(1, 1))
	total := options.Rounds * ((len(lessons) + batchSize - 1) / batchSize)
	// The average leaves out the first quarter, when the costs are still far off.
	weights.firstAveraged = total / 4
	for range options.Rounds {
		random.Shuffle(len(lessons), func(i, j int) { lessons[i], lessons[j] = lessons[j], lessons[i] })
		for batch := range slices.Chunk(lessons, batchSize) {
			g = g.WithCosts(weights.forBatch())
			if err := learn(ctx, g, batch, weights, options.Jobs); err != nil {
				return nil, err
			}
			if weights.batches++; options.Choose != nil && weights.batches == (total+1)/2 {
				weights.keepOnly(options.Choose)
			}
			if options.Progress != nil {
				options.Progress(weights.batches, total)
			}
		}
	}
	return weights.averages(), nil
}

func rounded(cost float64) int64 { return int64(math.Round(max(-maxCost, min(cost, maxCost)))) }

func lessonsOf(g *engine.Grammar, examples []Example, asAnalysed bool) (lessons []*lesson) {
	labels := g.Labels()
	for _, e := range examples {
		if len(e.Tokens) > maxWords {
			continue
		}
		var credits []tree.Link
		for _, l := range e.Gold {
			credits = append(credits, l, tree.Link{Dependant: l.Dependant, Head: l.Head})
			for _, label := range labels {
				if conllu.Relation(label) == conllu.Relation(l.Label) {
					credits = append(credits, tree.Link{Dependant: l.Dependant, Head: l.Head, Label: label})
				}
			}
		}
		lessons = append(lessons, &lesson{tokens: e.Tokens, credits: credits})
		if bare := e.Bare(); !asAnalysed && !reflect.DeepEqual(bare.Tokens, e.Tokens) {
			lessons = append(lessons, &lesson{tokens: bare.Tokens, credits: credits})
		}
	}
	return lessons
}

func learn(ctx context.Context, g *engine.Grammar, batch []*lesson, weights *weights, jobs int) error {
	excesses := make([]map[string]int, len(batch))
	err := parallel.Each(ctx, jobs, len(batch), func(i int) (err error) {
		excesses[i], err = batch[i].excess(ctx, g)
		return err
	})
	for _, excess := range excesses {
		for name, count := range excess {
			weights.move(name, count)
		}
	}
	return err
}

// excess counts how much more often each preference holds in the rival than in the target.
func (l *lesson) excess(ctx context.Context, g *engine.Grammar) (map[string]int, error) {
	options := engine.ParseOptions{Choices: l.target, Brief: true}
	if l.target == nil {
		options.Biased, options.Bias = l.credits, goldBias
	}
	target, err := best(ctx, g, l.tokens, options)
	if err != nil || slices.ContainsFunc(target.Words, func(w tree.Word) bool { return w.Unknown }) {
		return nil, err
	}
	if l.target == nil && target.Status == tree.Full {
		for _, link := range target.Links() {
			if slices.Contains(l.credits, link) {
				l.target = append(l.target, tree.Choice{Link: link, Present: true})
			}
		}
	}
	rival, err := best(ctx, g, l.tokens, engine.ParseOptions{Biased: l.credits, Bias: margin, Brief: true})
	if err != nil {
		return nil, err
	}
	excess := map[string]int{}
	for i := range rival.Words {
		for _, c := range rival.Words[i].Costs {
			excess[c.Preference]++
		}
		for _, c := range target.Words[i].Costs {
			excess[c.Preference]--
		}
	}
	return excess, nil
}

func best(ctx context.Context, g *engine.Grammar, tokens []tree.Token, options engine.ParseOptions) (*tree.Tree, error) {
	parses, err := g.Parse(ctx, tokens, options)
	if err != nil {
		return nil, err
	}
	defer parses.Close()
	return parses.Tree(0), nil
}
