(PARADIGM: Tall (* [Positive]) (e -> Comparison) (* -> Qualities)) # tall, taller
(PARADIGM: Nice Ending=e (* [Positive]) (* -> Comparison Qualities)) # nice, nicer
(PARADIGM: Happy Ending=y (* [Positive]) (ie -> Comparison) (i -> Qualities)) # happy, happier
(PARADIGM: Big Ending=C (* [Positive]) (CCe -> Comparison) (* -> Qualities)) # big, bigger
(PARADIGM: Good Ending=good (* [Positive]) (better [Comparative]) (best [Superlative])) # good, better

(ENDINGS: Comparison (r When=[-Periphrastic] [Comparative]) (st When=[-Periphrastic] [Superlative]))

(DERIVATION: Qualities (ly [Adverb]) (ness Paradigm=Box [Noun])) # happily, happiness
