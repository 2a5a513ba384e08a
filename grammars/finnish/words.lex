# The words of this grammar alone. New entries go here; the shared lexicon is finnish-words.

# The noun of hyvää huomenta. The shared lexicon has the word only as an interjection.
(WORD: huomenta Lemma=huomen [Noun Par Sing])
