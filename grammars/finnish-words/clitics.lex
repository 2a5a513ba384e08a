# What may end any word. Inflection tables leave these out.

(ENDINGS: End ("") (-> Clitic AgreeingPart))

# A case ending in a short vowel: talossa, talossani, talossaan.
(ENDINGS: Possessable (-> End Possessive LongPossessive))

(ENDINGS: Possessive Listed=No
  (ni [Poss1 PossSing] -> End)
  (si [Poss2 PossSing] -> End)
  (mme [Poss1 PossPlur] -> End)
  (nne [Poss2 PossPlur] -> End)
  (nsA [Poss3] -> End))

(ENDINGS: LongPossessive Listed=No (Vn [Poss3] -> End))

(ENDINGS: Clitic Listed=No
  (kin When=[-Negative] [+Kin])
  (kAAn When=[-Negative] [+Kaan])
  (kinkO When=[-Negative] [+Kin +Ko])
  (kAAnkO When=[-Negative] [+Kaan +Ko])
  (kO [+Ko])
  (kOs [+Ko +CliticS])
  (kOhAn [+Ko +Han])
  (hAn [+Han])
  (pA [+Pa])
  (pAs [+Pa +CliticS])
  (pAhAn [+Pa +Han])
  (kA When=[+Negative] [+Ka])                              # eikä
  (s When=[<Interrogative (Imper 2P Plur)>] [+CliticS]))  # kukas, tulkaas

(PARADIGM: Particle (* -> End))                  # nyt, nytkin
(PARADIGM: Fixed (*))                            # ja: it takes nothing
(PARADIGM: Kanssa Ending=V (* -> Possessable))   # kanssa, kanssani, kanssaan
(PARADIGM: Mukaan Ending=n ("" -> FinalN))       # mukaan, mukaani

# mielellään, mielelläni: always with a possessive suffix
(PARADIGM: Mielellään Ending=VVn (* [Poss3] -> End) (V -> Possessive))
