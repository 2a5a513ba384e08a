# A small morphology of English: nouns, verbs and adjectives, regular and irregular.

(CATEGORY: Cat <Noun Name Verb Adjective Adverb Numeral>)
(VALUE: Number <Sing Plur>)
(VALUE: Person <1P 2P 3P>)
(VALUE: VerbForm <Base Finite Participle>)
(VALUE: Tense <Present Past>)
(VALUE: Degree <Positive Comparative Superlative>)

# +Periphrastic compares with more and most, and not by endings.
(FEATURE: Marks <Periphrastic Guessed>)

(UD: NOUN [Noun])
(UD: PROPN [Name])
(UD: VERB [Verb])
(UD: ADJ [Adjective])
(UD: ADV [Adverb])
(UD: NUM [Numeral])
(UD: Number=Sing [Sing])
(UD: Number=Plur [Plur])
(UD: Person=1 [1P])
(UD: Person=2 [2P])
(UD: Person=3 [3P])
(UD: VerbForm=Inf [Base])
(UD: VerbForm=Fin [Finite])
(UD: VerbForm=Part [Participle])
(UD: Tense=Pres [Present])
(UD: Tense=Past [Past])
(UD: Degree=Pos [Positive])
(UD: Degree=Cmp [Comparative])
(UD: Degree=Sup [Superlative])

(TABLE: (VerbForm Tense Number Person Degree))
