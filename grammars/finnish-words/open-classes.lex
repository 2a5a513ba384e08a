# Words that no list can hold: figures, symbols, initials, and guesses by the ending.
# Each expression describes the lemma.

# After a colon, the ending follows how the word is said, which its letters do not tell.
(ENDINGS: AfterColon
  (n [Gen Sing] -> End) (t [Nom Plur] -> End) (nA [Ess Sing] -> End) ([Sing] -> Oblique PartitiveA PartitiveTA)
  (-> SpokenIllative) (i [Plur] -> Oblique) (iden [Gen Plur]) (ien [Gen Plur]) (itA [Par Plur]) (iA [Par Plur]) (ihin [Ill Plur])
  (AA Listed=No [Par Sing] -> End) (ttA When=[Cardinal] Listed=No [Par Sing] -> End) (ntA When=[Cardinal] Listed=No [Par Sing] -> End))
(ENDINGS: SpokenIllative Listed=No
  (AAn [Ill Sing]) (een [Ill Sing]) (iin [Ill Sing]) (hAn [Ill Sing]) (hen [Ill Sing]) (hin [Ill Sing])
  (seen [Ill Sing]) (siin [Ill Plur]) (hOn [Ill Sing]) (hUn [Ill Sing]))

(PARADIGM: Initials (* [Nom Sing]) (":" -> AfterColon))   # EU, EU:n

# 20, 20:n: without an ending it has no case. An ordinal shows its own suffix: 3:s, 3:ntena, 2:nen, 2:sessa.
(PARADIGM: Figures (*) (":" -> AfterColon)
  (":s" Paradigm=N45 When=[Cardinal] Listed=No [Adjective Ordinal])
  (":nen" Paradigm=N38 When=[Cardinal] Listed=No [Adjective Ordinal] Only=[-Par]))

(PATTERN: "[-+−]?[0-9½¼¾]+([ .,:/x×–—-][0-9]+)*(/\p{Lu}+)?" Paradigm=<Figures-back Figures-front> [Numeral Cardinal])
(PATTERN: "[0-9]+\.([–-][0-9]+\.)?|[IVX]+\.?" [Adjective Ordinal])
(PATTERN: "[IVX]+" Paradigm=<Initials-back Initials-front> [Adjective Ordinal] Only=[-Nom])
(PATTERN: "[0-9]+\.[0-9]+\.|[0-9]+\.([0-9]+\.)?[–-][0-9]+\.[0-9]+(\.[0-9]*)?" [Numeral Cardinal])
(PATTERN: "[%‰§€$£¥°]+|°[CF]" Paradigm=<Figures-back Figures-front> [Symbol])
(PATTERN: "\p{Lu}\.(-?\p{Lu}\.)*" [Name +Abbreviation])
(PATTERN: "(https?://|www\.)\S+|\S+@\S+|[@#]\S+|[:;=]-?[()DPpOo/]+|[^\pL\pN\pP]+|<3" [Symbol])

# A name. One with a clear local case is not also guessed to be a nominative.
(GUESS: "\p{Lu}[^\s:]*\p{Ll}nen" Paradigm=N38 [Name] Only=[-Clitic -PossPerson -Ess -Ins] Unless=[<Name -Nominal Pronoun>])
(GUESS: "\p{Lu}[^\s:]{2,}\p{Ll}" Paradigm=<N1 N5 N5c N10 N1-A N1-C N5-A N5-C N10-A> [Name]
  Only=[Sing <Ine Ela Ade Abl All> -Clitic -PossPerson] Unless=[<Name -Nominal Pronoun>])
(GUESS: "\p{Lu}[^\s:]*\p{Ll}" Paradigm=<N1 N5 N5c N10> [Name]
  Only=[Sing -Abe -Clitic -PossPerson] Unless=[<Name -Nominal Pronoun>] Rank=2)
(GUESS: "\p{Lu}[\p{Lu}\pN&]*" Paradigm=<Initials-back Initials-front> [<Name Noun> +Abbreviation] Only=[-Clitic -PossPerson])

# An abbreviation that the lexicon lacks: km:n, Oy:ssä, maist.
(GUESS: "\p{Ll}[\pL\pN/+]*" Paradigm=<Initials-back Initials-front> [Noun +Abbreviation] Only=[<-Nom Plur> -Clitic -PossPerson] Rank=2)
(GUESS: "\p{Lu}[\pL\pN/+]*" Paradigm=<Initials-back Initials-front> [<Name Noun> +Abbreviation] Only=[<-Nom Plur> -Clitic -PossPerson] Rank=2)
(GUESS: "\pL+\." [Noun Nom Sing +Abbreviation] Rank=2)

# A compound with an unknown first part, and the endings that give a word class away.
(GUESS: "\p{Ll}{3,}#.{5,}" Compound=LastPart Only=[-Participle])
(GUESS: "\p{Ll}{3,}inen" Paradigm=N38 [Adjective +DerInen] Only=[-Clitic -PossPerson])
(GUESS: "\p{Ll}{4,}i" Paradigm=N5 [Noun] Only=[Ela Sing -Clitic -PossPerson]) # polyesteristä is no partitive of -inen
(GUESS: "\p{Ll}{3,}minen" Paradigm=N38 [Noun +DerMinen])
(GUESS: "\p{Ll}{3,}(uu|yy)s" Paradigm=N40 [Noun +DerVs])
(GUESS: "\p{Ll}{3,}t[oö]n" Paradigm=N34-C [Adjective +DerTon] Only=[-Clitic -PossPerson])
(GUESS: "\p{Ll}{2,}[aäeo]sti" [Adverb +DerSti])

# Any other word.
(GUESS: "\p{Ll}{2,}[iuy]s" Paradigm=N39 [Noun] Only=[-Clitic -PossPerson -Abe] Rank=2)
(GUESS: "\p{Ll}{3,}[kt]e" Paradigm=<N48-A N48-C> [Noun] Only=[-Clitic -PossPerson -Abe -Ins] Rank=2)
(GUESS: "\p{Ll}{3,}" Paradigm=<N1 N5 N9 N10 N5-A N5-C> [Noun] Only=[-Clitic -PossPerson -Abe -Ins] Rank=2)
(GUESS: "\p{Ll}{2,}([uy][aä]|t(aa|ää)|[oö]id[aä]|[ei]ll[aä]|ata|ätä)" Paradigm=<V52 V52-F V53 V53-C V62 V67 V73> [Verb]
  Only=[-Clitic -PossPerson -Imper -Pot -AgentPart -Ins -Connegative] Rank=2)
(GUESS: ".*\pL.*" [Noun Nom Sing] Rank=3)
(GUESS: ".*\PP.*" [Symbol] Rank=4)
