# The plaquette of SU(3) in 2D. docs/presets.md says how these paths were chosen.
# 184 orbits, 2,260 loops, 1,117 of them free.
group: SU3
dimension: 2
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, aabABA, abAABa, abaBAbAB, abABabAB, abABaBAb, abABBabA, ab<AbaB>AB,
      ab<bABa>AB, <abAB>abAB, <abAB>aBAb, <abAB>baBA, <abAB>bABa, abABabABabAB, <abAB>abABabAB,
      <abAB>baBAbaBA]
  - mirror: site a
    paths: [1, abAB, aabAAB, aabABA, abbABB, babABB, baBBAb, abaBAbAB, abAbaBAB, abABabAB, abABaBAb,
      abABBabA, ab<AbaB>AB, ab<bABa>AB, a<abAB>bAB, a<baBA>bAB, <abAB>abAB, <abAB>aBAb, <abAB>baBA,
      <abAB>BabA, abABabABabAB, <abAB>abABabAB, <abAB>baBAbaBA]
  - mirror: diagonal ab
    paths: [1, abAB, aabAAB, aabABA, aaBAbA, abaBAbAB, abABabAB, ab<AbaB>AB, ab<bABa>AB, <abAB>abAB,
      <abAB>baBA, abABabABabAB, <abAB>abABabAB, <abAB>baBAbaBA]
  - mirror: link a
    paths: [1, abAB, aabABA, aaabABAA, aaaabABAAA]
  - mirror: hermitian
    paths: [a, baB, abABa, <abAB>a, <baBA>a]
  - mirror: site b
    paths: [a, baB, abABa, bbaBB, babABaB, baBAbaB, bbbaBBB, <abAB>a, <baBA>a, bbabABaBB, bbaBAbaBB,
      bbbbaBBBB, bbbabABaBBB, bbbaBAbaBBB, bbbbbaBBBBB, bbbbabABaBBBB, bbbbaBAbaBBBB, bbbbbbaBBBBBB,
      bbbbbabABaBBBBB, bbbbbaBAbaBBBBB, bbbbbbbaBBBBBBB, bbbbbbabABaBBBBBB, bbbbbbaBAbaBBBBBB,
      bbbbbbbbaBBBBBBBB, bbbbbbbabABaBBBBBBB, bbbbbbbaBAbaBBBBBBB, bbbbbbbbbaBBBBBBBBB,
      bbbbbbbbabABaBBBBBBBB, bbbbbbbbaBAbaBBBBBBBB, bbbbbbbbbbaBBBBBBBBBB]
  - mirror: link b
    paths: [a, baB, abABa, bbaBB, babABaB, baBAbaB, bbbaBBB, <abAB>a, <baBA>a, bbabABaBB, bbaBAbaBB,
      bbbbaBBBB, bbbabABaBBB, bbbaBAbaBBB, bbbbbaBBBBB, bbbbabABaBBBB, bbbbaBAbaBBBB, bbbbbbaBBBBBB,
      bbbbbabABaBBBBB, bbbbbaBAbaBBBBB, bbbbbbbaBBBBBBB, bbbbbbabABaBBBBBB, bbbbbbaBAbaBBBBBB,
      bbbbbbbbaBBBBBBBB, bbbbbbbabABaBBBBBBB, bbbbbbbaBAbaBBBBBBB, bbbbbbbbbaBBBBBBBBB]
  - mirror: site b
    paths: [aa, abaB, baaB, aabABa, babaBB, bbaaBB, baabABaB, baaBAbaB, bbabaBBB, bbbaaBBB,
      bbaabABaBB, bbaaBAbaBB, bbbabaBBBB, bbbbaaBBBB, bbbaabABaBBB, bbbaaBAbaBBB, bbbbabaBBBBB,
      bbbbbaaBBBBB, bbbbaabABaBBBB, bbbbaaBAbaBBBB, bbbbbabaBBBBBB, bbbbbbaaBBBBBB,
      bbbbbaabABaBBBBB, bbbbbaaBAbaBBBBB, bbbbbbabaBBBBBBB, bbbbbbbaaBBBBBBB, bbbbbbaabABaBBBBBB,
      bbbbbbaaBAbaBBBBBB, bbbbbbbabaBBBBBBBB, bbbbbbbbaaBBBBBBBB, bbbbbbbaabABaBBBBBBB,
      bbbbbbbaaBAbaBBBBBBB, bbbbbbbbabaBBBBBBBBB, bbbbbbbbbaaBBBBBBBBB]
  - mirror: link b
    paths: [aa, abaB, baaB, aabABa, babaBB, bbaaBB, baabABaB, baaBAbaB, bbabaBBB, bbbaaBBB,
      bbaabABaBB, bbaaBAbaBB, bbbabaBBBB, bbbaabABaBBB, bbbaaBAbaBBB]
  - mirror: hermitian
    paths: [ab, aabA, abaBAb, abABab, a<abAB>b, a<baBA>b, <abAB>ab, <abAB>ba]
  - mirror: diagonal aB
    paths: [ab, aabA, abaBAb, a<abAB>b, a<baBA>b]
