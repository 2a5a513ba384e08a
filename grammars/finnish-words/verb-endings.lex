# The endings of verbs. The classes in conjugations.lex say which stem takes which.
# As in UD Finnish-TDT, an active infinitive is singular, and the verb in "ei laulanut"
# is a participle.

(ENDINGS: FirstAndSecond
  (n [1P Sing] -> End) (t [2P Sing] -> End) (mme [1P Plur] -> End) (tte [2P Plur] -> End))

(ENDINGS: Third ([3P Sing] -> End) (vAt [3P Plur] -> End))

# otan; ota!; ei ota; älä ota
(ENDINGS: WeakPresent
  ([Finite Act Ind Present] -> FirstAndSecond)
  ([Finite Act Imper 2P Sing] -> End)
  ([Finite Ind Present +Connegative] -> End)
  ([Finite Imper +Connegative] -> End))

# ottavat, ottava, ottamaan, ottaminen
(ENDINGS: StrongPresent (vAt [Finite Act Ind Present 3P Plur] -> End) (-> NonFinite))

(ENDINGS: NonFinite
  (vA Paradigm=N10 [Participle PresentPart Act])
  (mA Paradigm=N10 [Participle AgentPart Act])
  (mAtOn Paradigm=N34-C [Participle NegativePart Act])
  (mA [Infinitive InfMa Act Sing] -> InfinitiveCases)
  (-> FromPresentStem))

(ENDINGS: InfinitiveCases
  (ssA [Ine] -> End) (stA [Ela] -> End) (An [Ill] -> End) (llA [Ade] -> End) (ttA [Abe] -> Possessable))

# The third person lengthens a short vowel: ottaa, but syö.
(ENDINGS: ShortPresent (V [Finite Act Ind Present 3P Sing] -> End) (-> StrongPresent))
(ENDINGS: LongPresent ([Finite Act Ind Present 3P Sing] -> End) (-> StrongPresent WeakPresent))

(ENDINGS: WeakPast (i [Finite Act Ind Past] -> FirstAndSecond))   # otin
(ENDINGS: StrongPast (i [Finite Act Ind Past] -> Third))          # otti
(ENDINGS: Past (-> WeakPast StrongPast))

# ottaisin; ei ottaisi
(ENDINGS: Conditional (isi [Finite Act Cond] -> FirstAndSecond Third) (isi [Finite Cond +Connegative] -> End))

# After the consonant of the potential: ottan-ee, tull-ee.
(ENDINGS: Potential
  (e [Finite Act Pot] -> FirstAndSecond)
  (ee [Finite Act Pot 3P Sing] -> End)
  (evAt [Finite Act Pot 3P Plur] -> End)
  (e [Finite Pot +Connegative] -> End))

# The potential and the past participle share that consonant: ottanee, ottanut.
(ENDINGS: AfterN (-> Potential) (Ut Paradigm=N47 [Participle PastPart Act]) (-> FromPastParticiple))

# ottakaa; älkää ottako
(ENDINGS: Imperative
  (kOOn [Finite Act Imper 3P Sing] -> End)
  (kAAmme [Finite Act Imper 1P Plur] -> End)
  (kAA [Finite Act Imper 2P Plur] -> End)
  (kOOt [Finite Act Imper 3P Plur] -> End)
  (kO [Finite Imper +Connegative] -> End))

# ottaa, ottaakseen
(ENDINGS: InfinitiveA
  (A [Infinitive InfA Act Sing] -> End)
  (Akseen [Infinitive InfA Act Sing Tra Poss3] -> End)
  (Akse [Infinitive InfA Act Sing Tra] -> Possessive))

# ottaessa, ottaen
(ENDINGS: InfinitiveE
  (essA [Infinitive InfE Act Sing Ine] -> Possessable) (en [Infinitive InfE Act Sing Ins] -> End))

# What follows the first infinitive's stem when it ends in a vowel: otta-a, otta-nut, otta-kaa.
(ENDINGS: VowelInfinitive (-> InfinitiveA Imperative) (n -> AfterN))

# And when it ends in a consonant, which the present passive shares: syöd-ä, syöd-ään.
(ENDINGS: ConsonantInfinitive (-> InfinitiveA InfinitiveE PresentPassive))

# otet-aan; ei otet-a
(ENDINGS: PresentPassive
  (AAn [Finite Pass Ind Present] -> End) (A [Finite Pass Ind Present +Connegative] -> End))

# otett-iin, syöt-iin
(ENDINGS: Passive
  (iin [Finite Pass Ind Past] -> End)
  (Aisiin [Finite Pass Cond] -> End)
  (Aisi [Finite Pass Cond +Connegative] -> End)
  (Aneen [Finite Pass Pot] -> End)
  (Ane [Finite Pass Pot +Connegative] -> End)
  (AkOOn [Finite Pass Imper] -> End)
  (AkO [Finite Pass Imper +Connegative] -> End)
  (AessA [Infinitive InfE Pass Ine] -> End)
  (AvA Paradigm=N10 [Participle PresentPart Pass])
  (-> FromPassiveStem))

# otettiin, otettu
(ENDINGS: PassiveTT (tt -> Passive) (ttU Paradigm=N1-C [Participle PastPart Pass]) (-> FromPassiveParticiple))

# syötiin, syöty
(ENDINGS: PassiveT (t -> Passive) (tU Paradigm=N1-F [Participle PastPart Pass]))

# The weak vowel stem's whole passive: ote-taan, ote-ttiin.
(ENDINGS: VowelPassive (t -> PresentPassive) (-> PassiveTT))

# tultu, tullun: the passive participle after l, n or r
(PARADIGM: Tultu Ending=tU (* -> Nominative ShortVowel PluralJ) (LU -> WeakSingular WeakPlural))
