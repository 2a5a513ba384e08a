# The conjugations, numbered as in the Kotus word list. A row gives a stem, as what
# follows the root, and the endings of verb-endings.lex that the stem takes.

# sanoa, sanon, sanoi
(PARADIGM: V52 Ending=VA Alternation=Gradation
  (V -> VowelInfinitive InfinitiveE ShortPresent StrongPast Conditional Agent)
  (Weak/V -> WeakPresent WeakPast VowelPassive))

# muistaa, muistan, muisti
(PARADIGM: V53 Ending=AA Alternation=Gradation
  (A -> VowelInfinitive InfinitiveE ShortPresent Conditional Agent)
  ("" -> StrongPast)
  (Weak/A -> WeakPresent)
  (Weak/"" -> WeakPast ActionUs)
  (Weak/e -> VowelPassive))

# huutaa, huudan, huusi
(PARADIGM: V54 Ending=AA Alternation=Assibilation
  (A -> VowelInfinitive InfinitiveE ShortPresent Conditional Agent)
  (Weak/A -> WeakPresent)
  (Sibilant/"" -> Past)
  (Weak/"" -> ActionUs)
  (Weak/e -> VowelPassive))

# soutaa, souti or sousi
(PARADIGM: V55 Like=V54 ("" -> StrongPast) (Weak/"" -> WeakPast))

# kaivaa, kaivan, kaivoi
(PARADIGM: V56 Ending=AA Alternation=Gradation
  (A -> VowelInfinitive InfinitiveE ShortPresent Conditional Agent)
  (O -> StrongPast)
  (Weak/A -> WeakPresent)
  (Weak/O -> WeakPast)
  (Weak/e -> VowelPassive))

# saartaa, saarsi or saartoi
(PARADIGM: V57 Like=V54 (O -> StrongPast) (Weak/O -> WeakPast))

# laskea, lasken, laski
(PARADIGM: V58 Ending=eA Alternation=Gradation
  (e -> VowelInfinitive ShortPresent)
  (i -> InfinitiveE Agent)
  ("" -> StrongPast Conditional)
  (Weak/e -> WeakPresent VowelPassive)
  (Weak/"" -> WeakPast))

# tuntea, tunnen, tunsi
(PARADIGM: V59 Ending=eA Alternation=Assibilation
  (e -> VowelInfinitive ShortPresent)
  (i -> InfinitiveE Agent)
  ("" -> Conditional)
  (Weak/e -> WeakPresent VowelPassive)
  (Sibilant/"" -> Past))

# lähteä, lähden, lähti
(PARADIGM: V60 Like=V58)

# sallia, sallin, salli
(PARADIGM: V61 Ending=iA Alternation=Gradation
  (i -> VowelInfinitive InfinitiveE ShortPresent Agent)
  ("" -> StrongPast Conditional)
  (Weak/i -> WeakPresent VowelPassive)
  (Weak/"" -> WeakPast))

# voida, voin, voi
(PARADIGM: V62 Ending=idA
  (id -> ConsonantInfinitive)
  (i -> LongPresent Imperative PassiveT Agent ActionNti)
  (in -> AfterN)
  ("" -> Past Conditional))

# saada, saan, sai
(PARADIGM: V63 Ending=VdA
  (Vd -> ConsonantInfinitive)
  (V -> LongPresent Imperative PassiveT Agent)
  (Vn -> AfterN)
  ("" -> Past Conditional))

# juoda, juon, joi
(PARADIGM: V64 Ending=UOdA
  (UOd -> ConsonantInfinitive)
  (UO -> LongPresent Imperative PassiveT Agent)
  (UOn -> AfterN)
  (O -> Past Conditional))

# viedä, vien, vei: V64 for the verbs in ie
(PARADIGM: V64e Ending=iedA
  (ied -> ConsonantInfinitive)
  (ie -> LongPresent Imperative PassiveT Agent)
  (ien -> AfterN)
  (e -> Past Conditional))

# käydä, käyn, kävi
(PARADIGM: V65 Ending=ydä
  (yd -> ConsonantInfinitive)
  (y -> LongPresent Imperative PassiveT)
  (yn -> AfterN)
  (v -> Past Conditional)
  (vi -> Agent))

# rohkaista, rohkaisen, rohkaisi; vavista, vapisen
(PARADIGM: V66 Ending=Weak/VstA Alternation=Gradation
  (Vst -> ConsonantInfinitive Passive)
  (VstU Paradigm=N1 [Participle PastPart Pass])
  (Vs -> Imperative)
  (Vss -> AfterN)
  (Strong/Vse -> ShortPresent WeakPresent)
  (Strong/Vs -> Past Conditional ActionU)
  (Strong/Vsi -> Agent))

# rangaista, rankaisen: V66 with its gradation before a diphthong
(PARADIGM: V66ng Ending=gaistA
  (gaist -> ConsonantInfinitive Passive)
  (gaistU Paradigm=N1 [Participle PastPart Pass])
  (gais -> Imperative)
  (gaiss -> AfterN)
  (kaise -> ShortPresent WeakPresent)
  (kais -> Past Conditional)
  (kaisi -> Agent))

# tulla, tulen, tuli; ajatella, ajattelen
(PARADIGM: V67 Ending=Weak/VLLA Alternation=Gradation
  (VLL -> ConsonantInfinitive AfterN)
  (VL -> Imperative)
  (VLt -> Passive)
  (VLtU Paradigm=Tultu [Participle PastPart Pass])
  (Strong/VLe -> ShortPresent WeakPresent)
  (Strong/VL -> Past Conditional ActionU)
  (Strong/VLi -> Agent))

# tupakoida, tupakoin or tupakoitsen
(PARADIGM: V68 Like=V62 (itse Listed=No -> ShortPresent WeakPresent) (its Listed=No -> Past Conditional) (itsi -> Agent))

# valita, valitsen, valitsi
(PARADIGM: V69 Ending=tA
  (t -> ConsonantInfinitive Imperative)
  (nn -> AfterN)
  ("" -> PassiveTT)
  (tse -> ShortPresent WeakPresent)
  (ts -> Past Conditional)
  (tsi -> Agent))

# juosta, juoksen, juoksi
(PARADIGM: V70 Ending=stA
  (st -> ConsonantInfinitive Passive)
  (stU Paradigm=N1 [Participle PastPart Pass])
  (s -> Imperative)
  (ss -> AfterN)
  (kse -> ShortPresent WeakPresent)
  (ks -> Past Conditional)
  (ksi -> Agent))

# nähdä, näen, näki
(PARADIGM: V71 Ending=hdA
  (hd -> ConsonantInfinitive)
  (h -> Imperative PassiveT)
  (hn -> AfterN)
  (ke -> ShortPresent)
  (e -> WeakPresent)
  (k -> StrongPast Conditional)
  ("" -> WeakPast)
  (ki -> Agent))

# vanheta, vanhenen, vanheni; paeta, pakenen
(PARADIGM: V72 Ending=Weak/VtA Alternation=Gradation
  (Vt -> ConsonantInfinitive Imperative)
  (Vnn -> AfterN)
  (V -> PassiveTT)
  (Strong/Vne -> ShortPresent WeakPresent)
  (Strong/Vn -> Past Conditional))

# salata, salaan, salasi; hakata, hakkaan
(PARADIGM: V73 Ending=Weak/AtA Alternation=Gradation
  (At -> ConsonantInfinitive Imperative)
  (Ann -> AfterN)
  (A -> PassiveTT)
  (Strong/AA -> LongPresent Agent)
  (Strong/As -> Past)
  (Strong/A -> Conditional ActionUs))

# katketa, katkean, katkesi
(PARADIGM: V74 Ending=Weak/VtA Alternation=Gradation
  (Vt -> ConsonantInfinitive Imperative)
  (Vnn -> AfterN)
  (V -> PassiveTT)
  (Strong/VA -> ShortPresent WeakPresent Conditional Agent)
  (Strong/Vs -> Past))

# selvitä, selviän, selvisi
(PARADIGM: V75 Like=V74)

# taitaa, taisi, tainnut or taitanut
(PARADIGM: V76 Ending=tAA
  (tA -> VowelInfinitive InfinitiveE ShortPresent Conditional Agent)
  (nn -> AfterN)
  (dA -> WeakPresent)
  (s -> Past)
  (de -> VowelPassive))

# kumajaa, kumaji: only the third person
(PARADIGM: V77 Like=V53 Only=[<3P PresentPart>])

# kaikaa: only the third person of the present and the conditional
(PARADIGM: V78 Like=V53 Only=[<(3P -Past) PresentPart>])

# olla, olen, on, lienee
(PARADIGM: Olla Ending=olla
  (oll -> ConsonantInfinitive)
  (ollut Paradigm=N47 [Participle PastPart Act])
  (ol -> Imperative Past Conditional)
  (olt -> Passive)
  (oltu Paradigm=Tultu [Participle PastPart Pass])
  (ole -> WeakPresent NonFinite)
  (on [Finite Act Ind Present 3P Sing] -> End)
  (ovat [Finite Act Ind Present 3P Plur] -> End)
  (lien -> Potential)
  (oo Listed=No [Finite Act Ind Present +Colloquial] -> FirstAndSecond)
  (oo Listed=No [Finite Ind Present +Connegative +Colloquial] -> End)
  (ois Listed=No [Finite Act Cond 3P Sing +Colloquial] -> End)
  (olis Listed=No [Finite Act Cond 3P Sing +Colloquial] -> End)
  (ollu Listed=No [Participle PastPart Act Nom Sing +Colloquial] -> End))

# en, et, ei, älä: the verb of negation
(PARADIGM: Ei Ending=ei
  (e [Finite Act] -> FirstAndSecond)
  (ei [Finite Act] -> Third)
  (älä [Finite Act Imper 2P Sing] -> End)
  (äl Only=[-Connegative] -> Imperative))

# ettei is the two words että ei, and so are etten, etteikö and the rest.
(FUSED: ett että [+Negative -Imper])
(FUSED: mutt mutta [+Negative -Imper])
(FUSED: vaikk vaikka [+Negative -Imper])
(FUSED: jott jotta [+Negative -Imper])
(FUSED: kosk koska [+Negative -Imper])
(FUSED: joll jos [+Negative -Imper])
(FUSED: jos jos [+Negative -Imper])
(FUSED: ell jos [+Negative -Imper])
(FUSED: miks miksi [+Negative -Imper])
(FUSED: ehk ehkä [+Negative -Imper])
