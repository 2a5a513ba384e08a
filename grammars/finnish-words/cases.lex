# The endings of nouns, adjectives and numerals. The classes in declensions.lex say
# which stem takes which.

(TABLE: (Degree VerbForm PartForm InfForm Mood Tense Voice Connegative Number Person Case))

(IMPLY: [Adjective -Degree -Ordinal] -> [Positive])

(ENDINGS: Nominative ([Nom Sing] -> End FirstPart))

# The same after a singular and a plural stem: talossa, taloissa.
(ENDINGS: Oblique
  (ssA [Ine] -> Possessable)
  (stA [Ela] -> Possessable)
  (llA [Ade] -> Possessable)
  (ltA [Abl] -> Possessable)
  (lle [All] -> Possessable)
  (ksi [Tra] -> End)
  (kse [Tra] -> Possessive LongPossessive)
  (ttA [Abe] -> Possessable))

# An ending loses its n before a possessive suffix: taloon, talooni.
(ENDINGS: FinalN (n -> End) (-> Possessive))
(ENDINGS: GenitiveN (n -> End FirstPart) (-> Possessive))

# pojan, pojat, pojassa
(ENDINGS: WeakSingular
  (n [Gen Sing] -> End FirstPart)
  (t [Nom Plur] -> End)
  ([Sing] -> Oblique)
  (-> FromWeakStem))

# poikana, and the three readings of poikani
(ENDINGS: StrongSingular
  (nA [Ess Sing] -> Possessable)
  ([Nom Sing] -> Possessive)
  ([Gen Sing] -> Possessive)
  ([Nom Plur] -> Possessive))

# pojissa, pojin
(ENDINGS: WeakPlural
  (i [Plur] -> Oblique)
  (in [Ins Plur] -> End)
  (-> FromWeakPlural))

# poikina; suurine poikineen
(ENDINGS: StrongPlural
  (inA [Ess Plur] -> Possessable)
  (ine When=[-Substantive] [Com Plur] -> End)
  (ineen When=[Substantive] [Com Plur Poss3] -> End)
  (ine When=[Substantive] [Com Plur] -> Possessive)
  (-> FromStrongPlural))

(ENDINGS: PartitiveA (A [Par Sing] -> Possessable))             # taloa, taloaan
(ENDINGS: PartitiveAA (A [Par Sing] -> End Possessive))         # kalaa, kalaansa
(ENDINGS: PartitiveTA (tA [Par Sing] -> Possessable))           # maata
(ENDINGS: IllativeVn (V [Ill Sing] -> FinalN))                  # taloon
(ENDINGS: IllativeHVn (hV [Ill Sing] -> FinalN))                # maahan
(ENDINGS: IllativeSeen (see [Ill Sing] -> FinalN))              # huoneeseen
(ENDINGS: GenitiveTen (te [Gen Plur] -> GenitiveN))             # naisten
(ENDINGS: GenitiveIn Listed=No (in [Gen Plur] -> End FirstPart)) # vanhempain
(ENDINGS: GenitiveIden (ide [Gen Plur] -> GenitiveN) (itte [Gen Plur] -> GenitiveN))

# The strong singular stem that ends in a short vowel, and in a short a or ä.
(ENDINGS: ShortVowel (-> StrongSingular PartitiveA IllativeVn))
(ENDINGS: ShortA (-> StrongSingular PartitiveAA IllativeVn GenitiveIn))

# A singular stem in e, beside a consonant stem that takes the partitive: kiele-, kiel-.
(ENDINGS: StemE (-> StrongSingular IllativeVn))

# A singular stem that ends in a long vowel: huonee-.
(ENDINGS: LongVowel (-> StrongSingular WeakSingular IllativeSeen Comparative))

# valojen, valoja, valoihin
(ENDINGS: PluralJ
  (je [Gen Plur] -> GenitiveN) (jA [Par Plur] -> Possessable) (ihi [Ill Plur] -> FinalN) (-> StrongPlural))

# koirien, koiria, koiriin
(ENDINGS: PluralI
  (ie [Gen Plur] -> GenitiveN) (iA [Par Plur] -> Possessable) (ii [Ill Plur] -> FinalN) (-> StrongPlural))

# maiden, maita, maihin
(ENDINGS: PluralIt
  (-> GenitiveIden) (itA [Par Plur] -> Possessable) (ihi [Ill Plur] -> FinalN) (-> StrongPlural))

# huoneiden, huoneita, huoneisiin, huoneissa
(ENDINGS: PluralIsiin (isii [Ill Plur] -> FinalN) (-> PluralIt WeakPlural))

# ristien, but ristejä and risteihin
(ENDINGS: PluralE
  (ie [Gen Plur] -> GenitiveN) (ejA [Par Plur] -> Possessable) (eihi [Ill Plur] -> FinalN) (e -> StrongPlural))

# isompi, isoin
(ENDINGS: Comparative (mpi Paradigm=N16-H When=[Adjective Positive] [Comparative]) (-> ComparedAdverb))
(ENDINGS: Superlative (in Paradigm=N36 When=[Adjective Positive] [Superlative]))

# An a or ä in the second syllable becomes e: vanha, vanhempi.
(ENDINGS: ComparativeE (empi Paradigm=N16-H When=[Adjective Positive] [Comparative]) (-> ComparedAdverbE))
