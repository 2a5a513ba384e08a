# C repeats the consonant before it: stop, stopped.
(ARCHIPHONEME: C b d g l m n p r t)

# The three stems of an irregular verb: sing, sang, sung.
(ALTERNATION: Ablaut Grades=<Plain Preterite Perfect>
  (ing ing ang ung) (ink ink ank unk) (ow ow ew own) (eep eep ept ept) (eak eak oke oken) (end end ent ent))

(PARADIGM: Walk (* -> Bare ThirdPerson Ing) (e -> Ed)) # walk, walks, walked
(PARADIGM: Love Ending=e (* -> Bare ThirdPerson Ed) ("" -> Ing)) # love, loving
(PARADIGM: Push (* -> Bare Ing) (e -> ThirdPerson Ed)) # push, pushes
(PARADIGM: Try Ending=y (* -> Bare Ing) (ie -> ThirdPerson Ed)) # try, tries, tried
(PARADIGM: Stop Ending=C (* -> Bare ThirdPerson) (CC -> Ing) (CCe -> Ed)) # stop, stopped

# sing, sang, sung
(PARADIGM: Sing Alternation=Ablaut
  (* -> Bare ThirdPerson Ing) (Preterite/"" [Finite Past]) (Perfect/"" [Participle Past]))

# go, went, gone
(PARADIGM: Go Ending=go
  (* -> Bare Ing) (goe -> ThirdPerson) (went [Finite Past]) (gone [Participle Past]))

# be, am, was, been
(PARADIGM: Be Ending=be
  (* [Base]) (* -> Ing) (been [Participle Past])
  (am [Finite Present Sing 1P]) (is [Finite Present Sing 3P]) (are [Finite Present])
  (was [Finite Past Sing]) (were [Finite Past]))

(ENDINGS: Bare ([Base]) ([Finite Present]))
(ENDINGS: ThirdPerson (s [Finite Present Sing 3P]))
(ENDINGS: Ed (d [Finite Past]) (d [Participle Past]))
(ENDINGS: Ing (ing [Participle Present]) (-> AgentNoun))

(DERIVATION: AgentNoun (er Paradigm=Dog [Noun])) # sing, singer

(GUESS: "\p{Ll}{3,}" Paradigm=<Walk Love> [Verb] Only=[<Past Participle>])
