# Vowel harmony and consonant gradation. An entry's Paradigm= joins a Kotus class,
# a gradation letter and a harmony variant with hyphens: N1, N9-I, N48-C-front.

# Harmony goes by the nearest vowel that is not e or i: talossa, kylässä, tiessä.
(ARCHIPHONEME: A ä/<ä ö y> a/<a o u>)
(ARCHIPHONEME: O ö/<ä ö y> o/<a o u>)
(ARCHIPHONEME: U y/<ä ö y> u/<a o u>)

# For a compound whose last part has only e and i: maantiellä.
(VARIANT: front A=ä O=ö U=y)

# For a word that is not said as it is written: NHL:ssä, but EY:ssa; rockia.
(VARIANT: back A=a O=o U=u)

# V repeats the vowel before it: taloon, maahan.
(ARCHIPHONEME: V a e/<e é> i o u y ä ö)

# L repeats l, n or r: tullut, mennyt, purrut.
(ARCHIPHONEME: L l n r)

# C is the last letter of a loan that ends in a consonant: kalsium, kalsiumin.
(ARCHIPHONEME: C b c d f g h j k l m n p q r s t v w x z š ž)

# The letters A to M are those of the Kotus word list, which also has the last two as D.
(ALTERNATION: Gradation Grades=<Strong Weak>
  (A kk k)   # takki, takin; hake, hakkeen
  (B pp p)   # kaappi, kaapin
  (C tt t)   # tyttö, tytön
  (D k "")   # reikä, reiän; aie, aikeen
  (E p v)    # sopu, sovun
  (F t d)    # satu, sadun
  (G nk ng)  # aurinko, auringon
  (H mp mm)  # kumpi, kumman
  (I lt ll)  # ilta, illan
  (J nt nn)  # hento, hennon
  (K rt rr)  # virta, virran
  (L k j)    # arki, arjen
  (M k v)    # suku, suvun
  (DJ ik j)  # aika, ajan
  (DA k ')) # vaaka, vaa'an

# A t that also becomes s before i: kynsi, kynnen, kynttä; huutaa, huudan, huusi.
(ALTERNATION: Assibilation Grades=<Strong Weak Sibilant>
  (F t d s) (I lt ll ls) (J nt nn ns) (K rt rr rs))
