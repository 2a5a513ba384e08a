# What a Finnish word can be. Every Finnish grammar includes this folder, and adds
# the features that its own rules set.

(CATEGORY: Cat <
  (Nominal <(Substantive <Noun Name>) Pronoun Adjective Numeral>)
  (Verbal <Verb Auxiliary>)
  Adverb Adposition (Conjunction <Coordinator Subordinator>)
  Interjection Symbol Other>)

(VALUE: Case <Nom Gen Par Acc Ess Tra Ine Ela Ill Ade Abl All Abe Com Ins>)
(VALUE: Number <Sing Plur>)
(VALUE: Degree <Positive Comparative Superlative>)

# 0P is the generic third person without a subject: täällä voi uida.
(VALUE: Person <0P 1P 2P 3P>)
(VALUE: VerbForm <Finite Infinitive Participle>)
(VALUE: Voice <Act Pass>)
(VALUE: Mood <Ind Cond Pot Imper>)
(VALUE: Tense <Present Past>)

# The A, E and MA infinitives: laulaa, laulaessa, laulamassa.
(VALUE: InfForm <InfA InfE InfMa>)

# laulava, laulanut, laulama, laulamaton
(VALUE: PartForm <PresentPart PastPart AgentPart NegativePart>)

(VALUE: PronType <Personal Demonstrative Interrogative Relative Indefinite Reciprocal>)
(VALUE: NumType <Cardinal Ordinal>)
(VALUE: AdpType <Preposition Postposition>)

# The possessive suffix: poikani is Poss1 PossSing.
(VALUE: PossPerson <Poss1 Poss2 Poss3>)
(VALUE: PossNumber <PossSing PossPlur>)

(FEATURE: Clitic <Ko Kin Kaan Han Pa Ka CliticS>)

# +Negative is the verb ei, and +Connegative the form that goes with it: ei laula.
(FEATURE: Marks <Negative Connegative Reflexive Abbreviation Foreign Colloquial>)

# The suffix that made the word: laulaminen, laulaja, laulu, kauneus, and so on.
(FEATURE: Derivation <DerMinen DerJa DerU DerVs DerInen DerLlinen DerLainen DerTon DerSti DerTtain DerTar>)

# A reading that comes from the word's ending alone.
(FEATURE: Certainty <Guessed>)

# What a verb takes. One with none of these is not known to refuse anything.
#   +Transitive, +Intransitive   an object, or never one
#   +PartitiveObject             an object in the partitive only: rakastaa
#   +TakesEla, +TakesIll, …      a complement in that case: pitää virrestä
#   +TakesInfA, +TakesInfMa      an infinitive: haluaa laulaa, menee laulamaan
#   +TakesClause                 an että clause, a question or a quotation: sanoa
#   +ObjectControl               its object is the infinitive's subject: käskeä
#   +Necessive                   a genitive subject: pojan täytyy laulaa
(FEATURE: Valency <
  Transitive Intransitive PartitiveObject
  TakesEla TakesIll TakesAll TakesAbl TakesTra TakesEss
  TakesInfA TakesInfMa TakesClause ObjectControl Necessive>)

(CATEGORY: Sem <(Animate <(Human <Title>) Animal>) Place Time Measure>)

(SUBTREE: Inflection (Case Number Degree Person VerbForm Voice Mood Tense InfForm PartForm PossPerson PossNumber Clitic))
(SUBTREE: Lexical (Cat PronType NumType AdpType Marks Derivation Valency Sem))

(CONSTITUENT: (Lexical Inflection Certainty))
(LEXICON-ENTRY: (Lexical Inflection))
