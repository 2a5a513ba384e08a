# The pronouns that fit no declension. As in UD Finnish-TDT, a plural has the lemma
# of its singular: me is minä, and ne is se.

# The cases that any pronoun's stem takes: tä-ssä, nii-ssä.
(ENDINGS: InnerCases (ssA [Ine] -> End) (stA [Ela] -> End))
(ENDINGS: OuterCases (llA [Ade] -> End) (ltA [Abl] -> End) (lle [All] -> End))
(ENDINGS: PronounCases (nA [Ess] -> End) (ksi [Tra] -> End) (-> InnerCases OuterCases))
(ENDINGS: PronounSingular (n [Gen] -> End) (tA [Par] -> End) (hVn [Ill] -> End) (-> PronounCases))
(ENDINGS: PronounPlural
  (den [Gen] -> End) (tten [Gen] -> End) (tA [Par] -> End) (hin [Ill] -> End) (ne Listed=No [Com] -> End) (-> PronounCases))
(ENDINGS: PersonalSingular (n [Gen] -> End) (t [Acc] -> End) (-> PronounCases))
(ENDINGS: PersonalPlural
  (e [Nom] -> End) (eidän [Gen] -> End) (eidät [Acc] -> End) (eitä [Par] -> End) (eihin [Ill] -> End) (ei -> PronounCases))

# minä, minun, me
(PARADIGM: Minä Ending=minä
  (* [Nom Sing] -> End) (minu [Sing] -> PersonalSingular) (minua [Par Sing] -> End) (minuun [Ill Sing] -> End)
  (m [Plur] -> PersonalPlural) (m -> SpokenPersonal))

# sinä, sinun, te
(PARADIGM: Sinä Ending=sinä
  (* [Nom Sing] -> End) (sinu [Sing] -> PersonalSingular) (sinua [Par Sing] -> End) (sinuun [Ill Sing] -> End)
  (t [Plur] -> PersonalPlural) (s -> SpokenPersonal))

# mä, mun, sulla
(ENDINGS: SpokenPersonal Listed=No
  (ä [Nom Sing +Colloquial] -> End) (ie [Nom Sing +Colloquial]) (ua [Par Sing +Colloquial] -> End)
  (un [Gen Sing +Colloquial] -> End) (ut [Acc Sing +Colloquial]) (u [Sing +Colloquial] -> InnerCases OuterCases))

# hän, hänen, he
(PARADIGM: Hän Ending=hän
  (* [Nom Sing] -> End) (häne [Sing] -> PersonalSingular) (häntä [Par Sing] -> End) (häneen [Ill Sing] -> End)
  (h [Plur] -> PersonalPlural))

# se, sen, sitä, ne
(PARADIGM: Se Ending=se
  (* [Nom Sing] -> End) (sen [Gen Sing] -> End) (sitä [Par Sing] -> End) (siinä [Ine Sing] -> End)
  (siitä [Ela Sing] -> End) (siihen [Ill Sing] -> End) (si [Sing] -> OuterCases) (sinä [Ess Sing] -> End)
  (siksi [Tra Sing] -> End) (ne [Nom Plur] -> End) (nii [Plur] -> PronounPlural))

# tämä, tämän, tätä, nämä
(PARADIGM: Tämä Ending=tämä
  (* [Nom Sing] -> End) (tämän [Gen Sing] -> End) (tätä [Par Sing] -> End) (tähän [Ill Sing] -> End)
  (tä [Sing] -> PronounCases) (nämä [Nom Plur] -> End) (näi [Plur] -> PronounPlural)
  (tää Listed=No [Nom Sing +Colloquial] -> End) (tän Listed=No [Gen Sing +Colloquial] -> End)
  (nää Listed=No [Nom Plur +Colloquial] -> End))

# tuo, tuon, nuo
(PARADIGM: Tuo Ending=tuo
  (* [Nom Sing] -> End) (tuo [Sing] -> PronounSingular) (nuo [Nom Plur] -> End) (noi [Plur] -> PronounPlural)
  (toi Listed=No [Nom Sing +Colloquial]) (ton Listed=No [Gen Sing +Colloquial]) (tota Listed=No [Par Sing +Colloquial]))

# joka, jonka, jota, jotka
(PARADIGM: Joka Ending=joka
  (* [Nom Sing] -> End) (jonka [Gen Sing] -> End) (jota [Par Sing] -> End) (johon [Ill Sing] -> End)
  (jo [Sing] -> PronounCases) (jotka [Nom Plur] -> End) (joi [Plur] -> PronounPlural))

# mikä, minkä, mitä, mitkä
(PARADIGM: Mikä Ending=mikä
  (* [Nom Sing] -> End) (minkä [Gen Sing] -> End) (mitä [Par Sing] -> End) (mihin [Ill Sing] -> End)
  (mi [Sing] -> InnerCases OuterCases) (miksi [Tra Sing] -> End) (mitkä [Nom Plur] -> End))

# kuka, kenen, ketä, ketkä
(PARADIGM: Kuka Ending=kuka
  (* [Nom Sing] -> End) (kene [Sing] -> PersonalSingular) (ketä [Par Sing] -> End) (keneen [Ill Sing] -> End)
  (kehen [Ill Sing] -> End) (ke [Sing] -> OuterCases) (ketkä [Nom Plur] -> End) (kei [Plur] -> PronounPlural))

# The case stands before -kin and -kaan, which then are no clitics: jossakin, missään.
(ENDINGS: Kin (kin))
(ENDINGS: KinOrIn (kin) (in))
(ENDINGS: Kaan (kAAn))
(ENDINGS: KaanOrAn (kAAn) (An))
(ENDINGS: CasesKin
  (nA [Ess] -> Kin) (ssA [Ine] -> Kin) (stA [Ela] -> Kin) (llA [Ade] -> Kin) (ltA [Abl] -> Kin) (llekin [All]) (ksikin [Tra]))
(ENDINGS: CasesIn (tA [Par] -> KinOrIn) (nAin [Ess]) (ssAin [Ine]) (stAin [Ela]) (llAin [Ade]) (ltAin [Abl]) (-> CasesKin))
(ENDINGS: CasesKaan
  (nA [Ess] -> KaanOrAn) (ssA [Ine] -> KaanOrAn) (stA [Ela] -> KaanOrAn) (llA [Ade] -> KaanOrAn) (ltA [Abl] -> KaanOrAn)
  (lle [All] -> Kaan) (ksi [Tra] -> Kaan))

# jokin, jonkin, jotakin or jotain
(PARADIGM: Jokin Ending=jokin
  (* [Nom Sing]) (jonkin [Gen Sing]) (johonkin [Ill Sing]) (jo [Sing] -> CasesIn)
  (jotkin [Nom Plur]) (joidenkin [Gen Plur]) (joihinkin [Ill Plur]) (joi [Plur] -> CasesIn))

# joku, jonkun, jotkut: both halves inflect
(PARADIGM: Joku Ending=joku
  (* [Nom Sing] -> End) (jonkun [Gen Sing] -> End) (jotakuta [Par Sing]) (jossakussa [Ine Sing]) (jostakusta [Ela Sing])
  (johonkuhun [Ill Sing]) (jollakulla [Ade Sing]) (joltakulta [Abl Sing]) (jollekulle [All Sing])
  (jotkut [Nom Plur] -> End) (joidenkuiden [Gen Plur]) (joitakuita [Par Plur]) (joillakuilla [Ade Plur]) (joillekuille [All Plur]))

# kukin, kunkin, kutakin
(PARADIGM: Kukin Ending=kukin
  (* [Nom Sing]) (kunkin [Gen Sing]) (kutakin [Par Sing]) (kuhunkin [Ill Sing]) (ku [Sing] -> CasesKin))

# kukaan, kenenkään, ketään
(PARADIGM: Kukaan Ending=kukaan
  (* [Nom Sing]) (kenenkään [Gen Sing]) (ketään [Par Sing]) (keneenkään [Ill Sing]) (kehenkään [Ill Sing])
  (kene [Sing] -> CasesKaan) (kellään [Ade Sing]) (kellekään [All Sing]) (ketkään [Nom Plur]) (keitään [Par Plur]))

# mikään, minkään, mitään
(PARADIGM: Mikään Ending=mikään
  (* [Nom Sing]) (minkään [Gen Sing]) (mitään [Par Sing]) (mihinkään [Ill Sing]) (mi [Sing] -> CasesKaan) (mitkään [Nom Plur]))

# kumpikin, kummankin
(PARADIGM: Kumpikin Ending=mpikin
  (* [Nom Sing]) (mmankin [Gen Sing]) (mpaakin [Par Sing]) (mpaankin [Ill Sing]) (mpanakin [Ess Sing])
  (mma [Sing] Only=[-Ess] -> CasesKin) (mmatkin [Nom Plur]) (mpiakin [Par Plur]))

# kumpikaan, kummankaan
(PARADIGM: Kumpikaan Ending=mpikaan
  (* [Nom Sing]) (mmankaan [Gen Sing]) (mpaakaan [Par Sing]) (mpaankaan [Ill Sing]) (mma [Sing] Only=[-Ess] -> CasesKaan))

# kaikki, kaiken: the nominative is also plural
(PARADIGM: Kaikki Ending=kki
  (* [Nom Sing] -> End) (* [Nom Plur] -> End) (* Paradigm=N7-A Only=[<-Nom PossPerson>]))
