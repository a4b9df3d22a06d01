# The plaquette of SU(∞) in 2D. docs/presets.md says how these paths were chosen.
# 357 orbits, 7,270 loops, 1,462 of them free.
group: SUinf
dimension: 2
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, aabABA, abAABa, aaabAAAB, aabAAABa, aabAbABB, abaBAbAB, abAbaBBA,
      abAbABBa, abABabAB, abABaBAb, abABABab, abABBabA, abABBAba, aabaBAbAAB, aabAAbaBAB,
      aabAABabAB, aabAABAbaB, aabABabAAB, abAABabABa, abABaabAAB, abABaaBAAb, abaBAbaBAbAB,
      abaBAbAbaBAB, abaBAbABabAB, abAbaBABabAB, abABabABabAB, abABabABaBAb, abABabABAbaB,
      aabAABabABabAB, abAABabABabABa, abaBAbABabABabAB, abABabABabABabAB, abABabABabABAbaB]
  - mirror: site a
    paths: [1, abAB, aabAAB, aabABA, abbABB, babABB, baBBAb, aaabAAAB, aaabABAA, aabAbABB, abaBAbAB,
      abAbaBAB, abAbaBBA, abABabAB, abABaBAb, abABBabA, abbbABBB, baaBAbAB, baaBABAb, baBBBAbb,
      aaaabABAAA, aabaBAbAAB, aabAAbaBAB, aabAABabAB, aabABabAAB, abaBAbbABB, abABaabAAB,
      abABaaBAAb, abABabbABB, abABaBBAbb, abbAbaBABB, abbABabABB, abbABBabAB, baBAbaBBAb,
      aaaaabABAAAA, abaBAbaBAbAB, abaBAbAbaBAB, abaBAbABabAB, abAbaBAbaBAB, abAbaBABabAB,
      abABabaBAbAB, abABabAbaBAB, abABabABabAB, abABabABaBAb, abABaBAbaBAb, aaaaaabABAAAAA,
      aabAABabABabAB, abABabABabbABB, baBAbaBAbaBBAb, aaaaaaabABAAAAAA, abaBAbABabABabAB,
      abABabABabAbaBAB, abABabABabABabAB, abABaBAbaBAbaBAb, aaaaaaaabABAAAAAAA,
      aaaaaaaaabABAAAAAAAA]
  - mirror: diagonal ab
    paths: [1, abAB, aabAAB, aabABA, aaBAbA, aaabAAAB, aabAbABB, abaBAbAB, abAbaBBA, abABabAB,
      aabaBAbAAB, aabAAbaBAB, aabAABabAB, aabABabAAB, abABaabAAB, abaBAbaBAbAB, abaBAbAbaBAB,
      abaBAbABabAB, abAbaBABabAB, abABabABabAB, aabAABabABabAB, abaBAbABabABabAB, abABabABabABabAB]
  - mirror: link a
    paths: [1, abAB, aabABA, aaabABAA, aaaabABAAA, aaaaabABAAAA, aaaaaabABAAAAA, aaaaaaabABAAAAAA,
      aaaaaaaabABAAAAAAA]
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
    paths: [aaa, aabaB, abaaB, abaBa, baaaB, aaabABa, aabABaa, baabaBB, babaaBB, babaBaB, baBabaB,
      bbaaaBB, baaabABaB, baaaBAbaB, baabABaaB, baaBAbaaB, bbaabaBBB, bbabaaBBB, bbabaBaBB,
      bbaBabaBB, bbbaaaBBB, bbaaabABaBB, bbaaaBAbaBB, bbaabABaaBB, bbaaBAbaaBB, bbbaabaBBBB,
      bbbabaaBBBB, bbbabaBaBBB, bbbaBabaBBB, bbbbaaaBBBB, bbbaaabABaBBB, bbbaaaBAbaBBB,
      bbbaabABaaBBB, bbbaaBAbaaBBB, bbbbaabaBBBBB, bbbbabaaBBBBB, bbbbabaBaBBBB, bbbbaBabaBBBB,
      bbbbbaaaBBBBB, bbbbaaabABaBBBB, bbbbaaaBAbaBBBB, bbbbaabABaaBBBB, bbbbaaBAbaaBBBB,
      bbbbbaabaBBBBBB, bbbbbabaaBBBBBB, bbbbbabaBaBBBBB, bbbbbaBabaBBBBB, bbbbbbaaaBBBBBB,
      bbbbbaaabABaBBBBB, bbbbbaaaBAbaBBBBB, bbbbbaabABaaBBBBB, bbbbbaaBAbaaBBBBB, bbbbbbaabaBBBBBBB,
      bbbbbbabaaBBBBBBB, bbbbbbabaBaBBBBBB, bbbbbbaBabaBBBBBB, bbbbbbbaaaBBBBBBB,
      bbbbbbaaabABaBBBBBB, bbbbbbaaaBAbaBBBBBB, bbbbbbaabABaaBBBBBB, bbbbbbaaBAbaaBBBBBB,
      bbbbbbbaabaBBBBBBBB, bbbbbbbabaaBBBBBBBB, bbbbbbbabaBaBBBBBBB, bbbbbbbaBabaBBBBBBB,
      bbbbbbbbaaaBBBBBBBB, bbbbbbbaaabABaBBBBBBB, bbbbbbbaaaBAbaBBBBBBB, bbbbbbbaabABaaBBBBBBB,
      bbbbbbbaaBAbaaBBBBBBB, bbbbbbbbaabaBBBBBBBBB, bbbbbbbbabaaBBBBBBBBB, bbbbbbbbabaBaBBBBBBBB,
      bbbbbbbbaBabaBBBBBBBB, bbbbbbbbbaaaBBBBBBBBB]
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
