# The vowel that a plural changes: foot, feet.
(ALTERNATION: Umlaut Grades=<Singular Plural>
  (an an en) (oot oot eet) (ooth ooth eeth) (ouse ouse ice))

(PARADIGM: Dog (* [Sing]) (s [Plur])) # dog, dogs
(PARADIGM: Box Ending=<s x z ch sh o> (* [Sing]) (* -> SyllabicPlural)) # box, boxes
(PARADIGM: City Ending=y (* [Sing]) (ies [Plur])) # city, cities
(PARADIGM: Leaf Ending=<f fe> (* [Sing]) (ves [Plur])) # leaf, leaves
(PARADIGM: Sheep (* [Sing]) (* [Plur])) # sheep, sheep
(PARADIGM: Child (* [Sing]) (ren [Plur])) # child, children
(PARADIGM: Man Alternation=Umlaut (* [Sing]) (Plural/"" [Plur])) # man, men

(ENDINGS: SyllabicPlural (es [Plur]))

(HYPHEN: "-" [<Noun Adjective>]) # stage-coaches

(PATTERN: "[0-9]+([.,][0-9]+)*" [Numeral])
(GUESS: "\p{Lu}.*" [Name Sing])
(GUESS: "\p{Ll}+[^sxyz]" Paradigm=Dog [Noun])
