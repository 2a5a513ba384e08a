# Productive derivations and compounds. A word that has an entry of its own is read
# by that entry instead.

(DERIVATION: FromWeakStem
  (sti When=[Adjective Positive] [Adverb +DerSti] -> End)               # kauniisti
  (tOn Paradigm=N34-C When=[Noun] [Adjective +DerTon])                  # kodittomat
  (llinen Paradigm=N38 When=[Noun] [Adjective +DerLlinen])              # alueellinen
  (lAinen Paradigm=N38 When=[Noun] [Adjective +DerLainen])              # koululainen
  (lAinen Paradigm=N38 When=[Noun] [Noun Human +DerLainen])
  (mAinen Paradigm=N38 When=[Noun] [Adjective +DerInen]))               # laatikkomainen

(DERIVATION: FromWeakPlural (ittAin When=[Noun] [Adverb +DerTtain] -> End))             # alueittain
(DERIVATION: FromStrongPlural (inen Paradigm=N38 When=[Noun] [Adjective +DerInen]))     # kielinen

# nopeammin is the comparative of nopeasti, and pahemmin that of pahasti.
(DERIVATION: ComparedAdverb (mmin Lemma=sti When=[Adjective Positive] [Adverb Comparative +DerSti] -> End))
(DERIVATION: ComparedAdverbE (emmin Lemma=Asti When=[Adjective Positive] [Adverb Comparative +DerSti] -> End))

(DERIVATION: Quality (UUs Paradigm=N40 When=[<Adjective Human>] [Noun +DerVs]))         # vanhuus
(DERIVATION: QualityUs (Us Paradigm=N40 When=[Adjective] [Noun +DerVs]))                # korkeus

(DERIVATION: Agent (jA Paradigm=Agent When=[Verb] [Noun Human +DerJa]))                 # laulaja
(DERIVATION: ActionUs (Us Paradigm=N39 When=[Verb] [Noun]))                             # kirjoitus
(DERIVATION: ActionU (U Paradigm=N2 When=[Verb] [Noun +DerU]))                          # ajattelu
(DERIVATION: ActionNti (nti Paradigm=N5-J When=[Verb] [Noun]))                          # analysointi

# laulajia, but lukijoita: the plural of an agent noun
(PARADIGM: Agent Like=N10 (O -> PluralIt WeakPlural))

# A participle is read as an adjective only where it is compared or derived from,
# as in kiinnostavampi and kiinnostavasti.
(DERIVATION: FromPresentStem
  (minen Paradigm=N38 When=[Verb] [Noun +DerMinen])                                     # laulaminen
  (mAtOn Paradigm=N34-C When=[Verb] [Adjective +DerTon])                                # laulamaton
  (vA Paradigm=N10 When=[Verb] [Adjective] Only=[-Positive]))
(DERIVATION: FromPassiveStem (AvA Paradigm=N10 When=[Verb] [Adjective] Only=[-Positive]))
(DERIVATION: FromPastParticiple (Ut Paradigm=N47 When=[Verb] [Adjective] Only=[-Positive]))
(DERIVATION: FromPassiveParticiple (ttU Paradigm=N1-C When=[Verb] [Adjective] Only=[-Positive]))

# A nominative, a genitive or a stem in s can start a compound: kirjakauppa,
# viikonloppu, ihmisoikeus. So can a word that does nothing else: esi-, epä-.
(ENDINGS: FirstPart (When=[<Substantive Adjective Numeral>] -> LastPart) (When=[Cardinal Nom] -> Multiplied))
(PARADIGM: Prefix (* -> LastPart VerbAfterPrefix)) # epä-: it only starts compounds

(COMPOUND: LastPart [<Noun Adjective (Verb Participle -AgentPart)>] Shortest=3)
(COMPOUND: VerbAfterPrefix [Verb] Shortest=4)   # yliarvioida

# kaksisataa; but the parts of other forms agree, as in kahdessasadassa.
(COMPOUND: Multiplied [Cardinal <Par Nom> Sing])
(ENDINGS: AgreeingPart (When=[<Cardinal Ordinal>] -> AgreeingNumeral))
(COMPOUND: AgreeingNumeral [<Cardinal Ordinal>] Agree=(Cat Case Number))

# EU-maa, 2010-luvulla, -sarjassa, arviointi-
(HYPHEN: "-" [<Nominal Verb Adverb Other>])
