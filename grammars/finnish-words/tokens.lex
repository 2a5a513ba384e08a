# What the tokenizer keeps in one piece, beyond letters and digits.

(TOKEN: "(https?://|www\.)\S*[\pL\pN/]")
(TOKEN: "[\pL\pN._+-]+@[\pL\pN-]+(\.[\pL\pN-]+)+")
(TOKEN: "[@#][\pL\pN_]+")
(TOKEN: "[:;]-?[()DP]+|<3" Before="\s|$")

# 33 000, -10, -sarjassa, arviointi- ja, %:n
(TOKEN: "[0-9]{1,3}( [0-9]{3})+" Before="[^0-9]|$")
(TOKEN: "[-−][\pL\pN]+(-[\pL\pN]+)*")
(TOKEN: "[\pL\pN]+(-[\pL\pN]+)*-" Before="[\s,]")
(TOKEN: "[%§€]:\pL+")

# A full stop after a figure makes an ordinal if the sentence goes on: 6. joulukuuta.
(TOKEN: "[0-9]{1,3}\.([–-][0-9]{1,3}\.)?|[0-9]{1,2}\.[0-9]{1,2}\." Before="\s+[\p{Ll}0-9]|,")

# Initials before a name: J. K. Paasikivi.
(TOKEN: "\p{Lu}\.(-?\p{Lu}\.)*" Before="\s+\p{Lu}")

# The marks that may stand inside a word, between letters or digits: EU:n, vaa'an, 3,5.
(JOINER: "[-‐‑:'’&_]")
(JOINER: "[.,/–]" After="[0-9]" Before="[0-9]")
(JOINER: "/" After="[0-9]" Before="\p{Lu}")
(JOINER: "\." Before="(fi|com|net|org|eu)\b")

# The abbreviations that often end a sentence. Those in particles.lex never do.
(ABBREVIATION: jne. ym. yms. tms. jKr. eKr. eaa. jaa. etc.)
