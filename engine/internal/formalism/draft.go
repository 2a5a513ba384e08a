package formalism

// Draft is a grammar that was written from gold trees, and whose costs are still to be fitted. The maps have the files' texts by their names.
type Draft struct {
	Rules, Lexicon map[string]string
	// LexiconForFitting lacks the rarest words, so that the costs meet guessed ones as they will in new text.
	LexiconForFitting map[string]string
	// Contents is a table of the files, in Markdown.
	Contents string
}
