# The declensions, numbered as in the Kotus word list. A row gives a stem, as what
# follows the root, and the endings of cases.lex that the stem takes.

# valo, valon, valoja
(PARADIGM: N1 Ending=V Alternation=Gradation
  (* -> Nominative)
  (Strong/V -> ShortVowel PluralJ)
  (Weak/V -> WeakSingular WeakPlural Comparative Superlative))

# palvelu, palvelujen or palveluiden
(PARADIGM: N2 Ending=V
  (* -> Nominative)
  (V -> ShortVowel WeakSingular PluralJ PluralIt WeakPlural Comparative Superlative))

# valtio, valtiota, valtioita
(PARADIGM: N3 Ending=V
  (* -> Nominative)
  (V -> StrongSingular WeakSingular PartitiveTA IllativeVn PluralIt WeakPlural Comparative Superlative))

# laatikko, laatikkoja or laatikoita
(PARADIGM: N4 Ending=V Alternation=Gradation
  (* -> Nominative ShortVowel PluralJ)
  (Weak/V -> WeakSingular WeakPlural PluralIt Comparative Superlative))

# risti, ristin, ristejä
(PARADIGM: N5 Ending=i Alternation=Gradation
  (* -> Nominative)
  (Strong/i -> ShortVowel)
  (Strong/"" -> PluralE)
  (Weak/i -> WeakSingular Comparative)
  (Weak/e -> WeakPlural Superlative))

# kalsium, kalsiumin: N5 for a loan that ends in a consonant
(PARADIGM: N5c Ending=C
  (* -> Nominative PluralE)
  (Ci -> ShortVowel WeakSingular Comparative)
  (Ce -> WeakPlural Superlative))

# paperi, papereja or papereita
(PARADIGM: N6 Ending=i
  (* -> Nominative)
  (i -> ShortVowel WeakSingular Comparative)
  ("" -> PluralE)
  (e -> WeakPlural PluralIt Superlative))

# laser, laserin: N6 for a loan that ends in a consonant
(PARADIGM: N6c Ending=C
  (* -> Nominative PluralE)
  (Ci -> ShortVowel WeakSingular)
  (Ce -> WeakPlural PluralIt))

# ovi, oven, ovia
(PARADIGM: N7 Ending=i Alternation=Gradation
  (* -> Nominative)
  (Strong/e -> ShortVowel)
  (Strong/"" -> PluralI)
  (Weak/e -> WeakSingular Comparative)
  (Weak/"" -> WeakPlural Superlative))

# nalle, nallen, nalleja
(PARADIGM: N8 Ending=e Alternation=Gradation
  (* -> Nominative ShortVowel PluralJ)
  (Weak/e -> WeakSingular WeakPlural))

# kala, kalan, kaloja
(PARADIGM: N9 Ending=A Alternation=Gradation
  (* -> Nominative)
  (Strong/A -> ShortA)
  (Strong/O -> PluralJ)
  (Strong/"" -> Quality)
  (Weak/A -> WeakSingular)
  (Weak/O -> WeakPlural)
  (Weak/"" -> ComparativeE Superlative))

# koira, koiran, koiria; matala, matalampi
(PARADIGM: N10 Ending=A Alternation=Gradation
  (* -> Nominative)
  (Strong/A -> ShortA)
  (Strong/"" -> PluralI Quality)
  (Weak/A -> WeakSingular Comparative)
  (Weak/"" -> WeakPlural Superlative))

# kova, kovempi: N10 for an adjective of two syllables
(PARADIGM: N10e Ending=A Alternation=Gradation
  (* -> Nominative ShortA)
  ("" -> PluralI Quality)
  (Weak/A -> WeakSingular)
  (Weak/"" -> WeakPlural ComparativeE Superlative))

# omena, omenia or omenoita
(PARADIGM: N11 Ending=A
  (* -> Nominative ShortA WeakSingular Comparative)
  ("" -> PluralI WeakPlural Superlative Quality)
  (O -> PluralIt WeakPlural))

# kulkija, kulkijoita
(PARADIGM: N12 Ending=A
  (* -> Nominative)
  (A -> ShortA WeakSingular Comparative)
  (* Listed=No -> PartitiveTA)
  ("" -> Superlative Quality)
  (O -> PluralIt WeakPlural))

# katiska, katiskoita or katiskoja
(PARADIGM: N13 Ending=A
  (* -> Nominative ShortA WeakSingular Comparative)
  ("" -> Superlative)
  (O -> PluralIt PluralJ WeakPlural))

# solakka, solakoita or solakkoja
(PARADIGM: N14 Ending=A Alternation=Gradation
  (* -> Nominative)
  (Strong/A -> ShortA)
  (Strong/O -> PluralJ)
  (Weak/A -> WeakSingular Comparative)
  (Weak/O -> WeakPlural PluralIt)
  (Weak/"" -> Superlative))

# korkea, korkeaa or korkeata, korkeita
(PARADIGM: N15 Ending=A
  (* -> Nominative ShortA PartitiveTA WeakSingular Comparative)
  ("" -> PluralIsiin Superlative QualityUs))

# vanhempi, vanhemman, vanhempia
(PARADIGM: N16 Ending=i Alternation=Gradation
  (* -> Nominative)
  (Strong/A -> ShortA)
  (Strong/"" -> PluralI)
  (Weak/A -> WeakSingular)
  (Weak/"" -> WeakPlural))

# vapaa, vapaata, vapaaseen
(PARADIGM: N17 Ending=VV
  (* -> Nominative)
  (VV -> LongVowel PartitiveTA)
  (V -> PluralIsiin Superlative QualityUs))

# maa, maata, maahan, maita
(PARADIGM: N18 Ending=V
  (* -> Nominative)
  (V -> StrongSingular WeakSingular PartitiveTA IllativeHVn)
  ("" -> PluralIt WeakPlural))

# suo, suota, soita
(PARADIGM: N19 Ending=UO
  (* -> Nominative StrongSingular WeakSingular PartitiveTA IllativeHVn)
  (O -> PluralIt WeakPlural))

# tie, tietä, teitä: N19 for the words in ie
(PARADIGM: N19e Ending=ie
  (* -> Nominative StrongSingular WeakSingular PartitiveTA IllativeHVn)
  (e -> PluralIt WeakPlural))

# filee, fileehen or fileeseen
(PARADIGM: N20 Ending=VV
  (* -> Nominative LongVowel PartitiveTA IllativeHVn)
  (V -> PluralIsiin))

# rosé, roséta, roséita
(PARADIGM: N21
  (* -> Nominative StrongSingular WeakSingular PartitiveTA IllativeHVn PluralIt WeakPlural))

# parfait, parfait'n: the last letter is not said
(PARADIGM: N22
  (* -> Nominative)
  (' -> StrongSingular WeakSingular PartitiveTA IllativeHVn PluralIt WeakPlural))

# tiili, tiiltä, tiilien
(PARADIGM: N23 Ending=i
  (* -> Nominative) (e -> StemE WeakSingular) ("" -> PartitiveTA PluralI WeakPlural))

# uni, unta, unien or unten
(PARADIGM: N24 Like=N23 ("" -> GenitiveTen))

# toimi, tointa or toimea
(PARADIGM: N25 Ending=mi
  (* -> Nominative) (me -> ShortVowel WeakSingular) (n -> PartitiveTA GenitiveTen) (m -> PluralI WeakPlural))

# pieni, pientä, pienten
(PARADIGM: N26 Ending=i
  (* -> Nominative)
  (e -> StemE WeakSingular Comparative)
  ("" -> PartitiveTA GenitiveTen PluralI WeakPlural Superlative Quality))

# käsi, käden, kättä, käteen
(PARADIGM: N27 Ending=si
  (* -> Nominative)
  (te -> StemE)
  (de -> WeakSingular Comparative)
  (t -> PartitiveTA)
  (t Listed=No -> GenitiveTen)
  (s -> PluralI WeakPlural Superlative))

# kynsi, kynnen, kynttä, kynteen
(PARADIGM: N28 Ending=Sibilant/i Alternation=Assibilation
  (* -> Nominative)
  (Strong/e -> StemE)
  (Weak/e -> WeakSingular)
  (Strong/"" -> PartitiveTA)
  ("" -> PluralI WeakPlural))

# lapsi, lasta, lasten
(PARADIGM: N29 Ending=Csi
  (* -> Nominative) (Cse -> StemE WeakSingular) (s -> PartitiveTA GenitiveTen) (Cs -> PluralI WeakPlural))

# veitsi, veistä, veitsien
(PARADIGM: N30 Ending=tsi
  (* -> Nominative) (tse -> StemE WeakSingular) (s -> PartitiveTA) (ts -> PluralI WeakPlural))

# kaksi, kahden, kahta, kahteen
(PARADIGM: N31 Ending=ksi
  (* -> Nominative) (hte -> StemE) (hde -> WeakSingular) (h -> PartitiveTA) (ks -> PluralI WeakPlural))

# sisar, sisaren, sisarta; tytär, tyttären
(PARADIGM: N32 Ending=Weak/VL Alternation=Gradation
  (* -> Nominative PartitiveTA GenitiveTen)
  (Strong/VLe -> StemE WeakSingular Comparative)
  (Strong/VL -> PluralI WeakPlural Superlative))

# kytkin, kytkimen, kytkintä
(PARADIGM: N33 Ending=Weak/Vn Alternation=Gradation
  (* -> Nominative)
  (Weak/Vn -> PartitiveTA GenitiveTen)
  (Strong/Vme -> StemE WeakSingular Comparative)
  (Strong/Vm -> PluralI WeakPlural Superlative Quality))

# onneton, onnettoman, onnetonta
(PARADIGM: N34 Ending=Weak/On Alternation=Gradation
  (* -> Nominative PartitiveTA)
  (Strong/OmA -> StrongSingular IllativeVn WeakSingular Comparative)
  (Strong/Om -> PluralI WeakPlural Superlative Quality))

# lämmin, lämpimän, lämmintä
(PARADIGM: N35 Ending=Weak/in Alternation=Gradation
  (* -> Nominative PartitiveTA)
  (Strong/imA -> StrongSingular IllativeVn WeakSingular Comparative)
  (Strong/im -> PluralI WeakPlural Superlative))

# sisin, sisimmän, sisintä
(PARADIGM: N36 Ending=n
  (* -> Nominative PartitiveTA GenitiveTen)
  (mpA -> StrongSingular IllativeVn)
  (mmA -> WeakSingular)
  (mp -> PluralI)
  (mm -> WeakPlural))

# vasen, vasemman, vasenta or vasempaa
(PARADIGM: N37 Like=N36 (mpA -> PartitiveAA))

# nainen, naisen, naista
(PARADIGM: N38 Ending=nen
  (* [Nom Sing] -> End)
  (se -> StemE WeakSingular Comparative)
  (s -> PartitiveTA GenitiveTen PluralI WeakPlural Superlative Quality FirstPart))

# vastaus, vastauksen, vastausta
(PARADIGM: N39 Ending=s
  (* -> Nominative) (s -> PartitiveTA GenitiveTen) (kse -> StemE WeakSingular) (ks -> PluralI WeakPlural))

# kalleus, kalleuden, kalleutta, kalleuksia
(PARADIGM: N40 Ending=s
  (* -> Nominative) (te -> StemE) (de -> WeakSingular) (t -> PartitiveTA) (ks -> PluralI WeakPlural))

# vieras, vieraan, vierasta; hammas, hampaan
(PARADIGM: N41 Ending=Weak/Vs Alternation=Gradation
  (* -> Nominative)
  (Weak/Vs -> PartitiveTA)
  (Strong/VV -> LongVowel)
  (Strong/V -> PluralIsiin Superlative QualityUs))

# kaunis, kaunein: N41 for an adjective in is
(PARADIGM: N41e Ending=Weak/is Alternation=Gradation
  (* -> Nominative PartitiveTA)
  (Strong/ii -> LongVowel)
  (Strong/i -> PluralIsiin)
  (Strong/e -> Superlative QualityUs))

# mies, miehen, miestä
(PARADIGM: N42 Ending=s
  (* -> Nominative PartitiveTA GenitiveTen) (he -> StemE WeakSingular) (h -> PluralI WeakPlural))

# ohut, ohuen, ohutta
(PARADIGM: N43 Ending=Weak/Ut Alternation=Gradation
  (* -> Nominative PartitiveTA)
  (Strong/Ue -> StemE WeakSingular Comparative)
  (Strong/U -> PluralIsiin Superlative))

# kevät, kevään, kevättä
(PARADIGM: N44 Ending=Vt (* -> Nominative PartitiveTA) (VV -> LongVowel) (V -> PluralIsiin))

# kahdeksas, kahdeksannen, kahdeksatta
(PARADIGM: N45 Ending=s
  (* -> Nominative) (nte -> StemE) (nne -> WeakSingular) (t -> PartitiveTA) (ns -> PluralI WeakPlural))

# tuhat, tuhannen, tuhatta
(PARADIGM: N46 Like=N45 Ending=t)

# kuollut, kuolleen, kuollutta
(PARADIGM: N47 Ending=Ut
  (* -> Nominative PartitiveTA) (ee -> LongVowel) (e -> PluralIsiin Superlative))

# hame, hameen, hametta; sade, sateen
(PARADIGM: N48 Ending=Weak/V Alternation=Gradation
  (* -> Nominative)
  (Weak/Vt -> PartitiveTA)
  (Strong/VV -> LongVowel)
  (Strong/V -> PluralIsiin Superlative QualityUs))

# askel, askelen or askeleen
(PARADIGM: N49 Like=N32 (Strong/VLee -> LongVowel) (Strong/VLe -> PluralIsiin))

# seitsemän, seitsemää: the nominative has an n
(PARADIGM: Seitsemän Like=N10 Ending=An)

# kymmenen, kymmentä
(PARADIGM: Kymmenen Ending=en
  (* -> Nominative) (e -> StemE WeakSingular) ("" -> PartitiveTA GenitiveTen PluralI WeakPlural))

# kolme, kolmen, kolmia
(PARADIGM: Kolme Like=N7 Ending=e)

# meri, meressä, but merta
(PARADIGM: Meri Ending=eri
  (* -> Nominative) (ere -> StemE WeakSingular) (er -> GenitiveTen PluralI WeakPlural) (erta [Par Sing] -> Possessable))

# veli, veljen
(PARADIGM: Veli Ending=i (* -> Nominative) (je -> ShortVowel WeakSingular) (j -> PluralI WeakPlural))

# hyvä, parempi, paras
(PARADIGM: Hyvä Ending=hyvä
  (* Paradigm=N10 Only=[-Comparative -Superlative])
  (parempi Paradigm=N16-H [Comparative])
  (paras [Superlative] -> Nominative PartitiveTA)
  (parhaa [Superlative] -> LongVowel)
  (parha [Superlative] -> PluralIsiin)
  (parhain Paradigm=N36 [Superlative]))

# pitkä, pidempi or pitempi, pisin
(PARADIGM: Pitkä Ending=tkä
  (* Paradigm=N10 Only=[-Comparative -Superlative])
  (dempi Paradigm=N16-H [Comparative])
  (tempi Paradigm=N16-H [Comparative])
  (sin Paradigm=N36 [Superlative]))

# The words that have no singular. Each is the class of its number, with the
# nominative plural for a lemma.

(PARADIGM: N1pl Like=N1 Ending=Weak/Vt Only=[Plur])      # kasvot
(PARADIGM: N2pl Like=N2 Ending=Vt Only=[Plur])           # neuvottelut
(PARADIGM: N3pl Like=N3 Ending=Vt Only=[Plur])           # rauniot
(PARADIGM: N5pl Like=N5 Ending=Weak/it Only=[Plur])      # vaalit
(PARADIGM: N6pl Like=N6 Ending=it Only=[Plur])           # festarit
(PARADIGM: N7pl Like=N7 Ending=Weak/et Only=[Plur])      # sakset
(PARADIGM: N9pl Like=N9 Ending=Weak/At Only=[Plur])      # Yhdysvallat
(PARADIGM: N10pl Like=N10 Ending=Weak/At Only=[Plur])    # käräjät
(PARADIGM: N12pl Like=N12 Ending=At Only=[Plur])         # markkinat
(PARADIGM: N14pl Like=N14 Ending=Weak/At Only=[Plur])    # rintsikat
(PARADIGM: N16pl Like=N16 Ending=Weak/At Only=[Plur])    # molemmat
(PARADIGM: N17pl Like=N17 Ending=VVt Only=[Plur])        # talkoot
(PARADIGM: N18pl Like=N18 Ending=Vt Only=[Plur])         # häät
(PARADIGM: N20pl Like=N20 Ending=VVt Only=[Plur])
(PARADIGM: N33pl Like=N33 Ending=Strong/Vmet Only=[Plur]) # antimet
(PARADIGM: N38pl Like=N38 Ending=set Only=[Plur])        # hautajaiset
(PARADIGM: N39pl Like=N39 Ending=kset Only=[Plur])       # sisarukset
(PARADIGM: N41pl Like=N41 Ending=Strong/VVt Only=[Plur]) # portaat
(PARADIGM: N48pl Like=N48 Ending=Strong/VVt Only=[Plur]) # puitteet
