# The plaquette of SU(∞) in 2D. docs/presets.md says how these paths were chosen.
# 246 orbits, 2,725 loops, 502 of them free.
group: SUinf
dimension: 2
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, aabABA, abAABa, abaBAbAB, abAbaBBA, abABabAB, abABaBAb, abABABab,
      abABBabA, abABBAba, aabAABabAB, abAABabABa, abABaabAAB, abaBAbaBAbAB, abaBAbABabAB,
      abAbaBABabAB, abABabABabAB, abABabABaBAb, abABabABAbaB, aabAABabABabAB, abAABabABabABa,
      abaBAbABabABabAB, abABabABabABabAB, abABabABabABAbaB]
  - mirror: site a
    paths: [1, abAB, aabAAB, aabABA, abbABB, babABB, baBBAb, abaBAbAB, abAbaBAB, abAbaBBA, abABabAB,
      abABaBAb, abABBabA, baaBAbAB, aabAABabAB, abABaabAAB, abABabbABB, abbABBabAB, baBAbaBBAb,
      abaBAbaBAbAB, abaBAbABabAB, abAbaBAbaBAB, abAbaBABabAB, abABabaBAbAB, abABabAbaBAB,
      abABabABabAB, abABabABaBAb, abABaBAbaBAb, aabAABabABabAB, abABabABabbABB, baBAbaBAbaBBAb,
      abaBAbABabABabAB, abABabABabAbaBAB, abABabABabABabAB, abABaBAbaBAbaBAb]
  - mirror: diagonal ab
    paths: [1, abAB, aabAAB, aabABA, aaBAbA, abaBAbAB, abAbaBBA, abABabAB, aabAABabAB, abABaabAAB,
      abaBAbaBAbAB, abaBAbABabAB, abAbaBABabAB, abABabABabAB, aabAABabABabAB, abaBAbABabABabAB,
      abABabABabABabAB]
  - mirror: link a
    paths: [1, abAB, aabABA, aaabABAA, aaaabABAAA]
  - mirror: hermitian
    paths: [a, baB, abABa]
  - mirror: site b
    paths: [a, baB, abABa, bbaBB, babABaB, baBAbaB, bbbaBBB, bbabABaBB, bbaBAbaBB, bbbbaBBBB,
      bbbabABaBBB, bbbaBAbaBBB, bbbbbaBBBBB, bbbbabABaBBBB, bbbbaBAbaBBBB, bbbbbbaBBBBBB,
      bbbbbabABaBBBBB, bbbbbaBAbaBBBBB, bbbbbbbaBBBBBBB, bbbbbbabABaBBBBBB, bbbbbbaBAbaBBBBBB,
      bbbbbbbbaBBBBBBBB, bbbbbbbabABaBBBBBBB, bbbbbbbaBAbaBBBBBBB, bbbbbbbbbaBBBBBBBBB,
      bbbbbbbbabABaBBBBBBBB, bbbbbbbbaBAbaBBBBBBBB, bbbbbbbbbbaBBBBBBBBBB]
  - mirror: link b
    paths: [a, baB, abABa, bbaBB, babABaB, baBAbaB, bbbaBBB, bbabABaBB, bbaBAbaBB, bbbbaBBBB,
      bbbabABaBBB, bbbaBAbaBBB, bbbbbaBBBBB, bbbbabABaBBBB, bbbbaBAbaBBBB, bbbbbbaBBBBBB,
      bbbbbabABaBBBBB, bbbbbaBAbaBBBBB, bbbbbbbaBBBBBBB, bbbbbbabABaBBBBBB, bbbbbbaBAbaBBBBBB,
      bbbbbbbbaBBBBBBBB, bbbbbbbabABaBBBBBBB, bbbbbbbaBAbaBBBBBBB, bbbbbbbbbaBBBBBBBBB]
  - mirror: hermitian
    paths: [aa, abaB, aabABa]
  - mirror: site b
    paths: [aa, abaB, baaB, aabABa, babaBB, bbaaBB, baabABaB, baaBAbaB, bbabaBBB, bbbaaBBB,
      bbaabABaBB, bbaaBAbaBB, bbbabaBBBB, bbbbaaBBBB, bbbaabABaBBB, bbbaaBAbaBBB, bbbbabaBBBBB,
      bbbbbaaBBBBB, bbbbaabABaBBBB, bbbbaaBAbaBBBB, bbbbbabaBBBBBB, bbbbbbaaBBBBBB,
      bbbbbaabABaBBBBB, bbbbbaaBAbaBBBBB, bbbbbbabaBBBBBBB, bbbbbbbaaBBBBBBB, bbbbbbaabABaBBBBBB,
      bbbbbbaaBAbaBBBBBB, bbbbbbbabaBBBBBBBB, bbbbbbbbaaBBBBBBBB, bbbbbbbaabABaBBBBBBB,
      bbbbbbbaaBAbaBBBBBBB, bbbbbbbbabaBBBBBBBBB, bbbbbbbbbaaBBBBBBBBB]
  - mirror: link b
    paths: [aa, abaB, baaB, aabABa, babaBB, bbaaBB, baabABaB, baaBAbaB, bbabaBBB, bbbaaBBB,
      bbaabABaBB, bbaaBAbaBB, bbbabaBBBB, bbbbaaBBBB, bbbaabABaBBB, bbbaaBAbaBBB, bbbbabaBBBBB,
      bbbbbaaBBBBB, bbbbaabABaBBBB, bbbbaaBAbaBBBB, bbbbbabaBBBBBB, bbbbbbaaBBBBBB,
      bbbbbaabABaBBBBB, bbbbbaaBAbaBBBBB, bbbbbbabaBBBBBBB, bbbbbbbaaBBBBBBB, bbbbbbaabABaBBBBBB,
      bbbbbbaaBAbaBBBBBB, bbbbbbbabaBBBBBBBB, bbbbbbbbaaBBBBBBBB]
  - mirror: hermitian
    paths: [ab, aabA, abaBAb, abABab]
  - mirror: diagonal aB
    paths: [ab, aabA, abaBAb]
  - mirror: hermitian
    paths: [aaa, aabaB, abaBa, aaabABa, aabABaa]
  - mirror: site b
    paths: [aaa, aabaB, abaBa, aaabABa, aabABaa]
  - mirror: link b
    paths: [aaa]
  - mirror: hermitian
    paths: [aab, aba, aaabA, abbaB, aBabb, babaB, baBab, aabaBAb, aabABab, aaBAbab, ababABa,
      abaBAba, abABaab, aBAbaab]
  - mirror: hermitian
    paths: [aaaa]
  - mirror: site b
    paths: [aaaa]
  - mirror: link b
    paths: [aaaa]
  - mirror: hermitian
    paths: [aabb, abab, abba]
  - mirror: diagonal aB
    paths: [aabb, abab]
