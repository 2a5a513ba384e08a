# What the codes of the Kotus word list mean here, for regent lex import --from kotus.
# A word takes the first paradigm of its class that it fits, and * inflects it as its
# last part. Pronouns, conjunctions and class 51, whose two parts both inflect, are left out.

(WORD-LIST: kotus
  (substantiivi [Noun]) (adjektiivi [Adjective]) (verbi [Verb]) (adverbi [Adverb]) (interjektio [Interjection])
  (postpositio [Adposition Postposition]) (prepositio [Adposition Preposition])
  ("" *) (50 *) (99 Particle)
  (1 N1 N1pl) (2 N2 N2pl) (3 N3 N3pl) (4 N4) (5 N5 N5pl N5c) (6 N6 N6pl N6c) (7 N7 N7pl) (8 N8) (9 N9 N9pl)
  (10 N10 N10pl Seitsemän) (11 N11) (12 N12 N12pl) (13 N13) (14 N14 N14pl) (15 N15) (16 N16 N16pl)
  (17 N17 N17pl) (18 N18 N18pl) (19 N19e N19) (20 N20 N20pl) (21 N21) (22 N22) (23 N23) (24 N24) (25 N25)
  (26 N26) (27 N27) (28 N28) (29 N29) (30 N30) (31 N31) (32 N32 Kymmenen) (33 N33 N33pl) (34 N34) (35 N35)
  (36 N36) (37 N37) (38 N38 N38pl) (39 N39 N39pl) (40 N40) (41 N41 N41pl) (42 N42) (43 N43) (44 N44) (45 N45)
  (46 N46) (47 N47) (48 N48 N48pl) (49 N49 N48) (52 V52) (53 V53) (54 V54) (55 V55) (56 V56) (57 V57) (58 V58)
  (59 V59) (60 V60) (61 V61) (62 V62) (63 V63) (64 V64e V64) (65 V65) (66 V66 V66ng) (67 V67) (68 V68) (69 V69)
  (70 V70) (71 V71) (72 V72) (73 V73) (74 V74) (75 V75) (76 V76) (77 V77) (78 V78))
