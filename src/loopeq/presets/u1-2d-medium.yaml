# The plaquette of U(1) in 2D. docs/presets.md says how these paths were chosen.
# 325 orbits, 3,223 loops, 699 of them free.
group: U1
dimension: 2
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, aabABA, abAABa, aabAAABa, aabAbABB, abaBAbAB, abAbaBBA, abAbABBa,
      abABabAB, abABaBAb, abABABab, abABBabA, abABBAba, aabAAbaBAB, aabAABabAB, aabAABAbaB,
      abAABaabAB, abAABabABa, abABaabAAB, abABaaBAAb, abAABaabAABa, abAABBabABab, abABabABabAB,
      abABabABAbaB, abABabABBabA, abAABaabABabAB, abAABaabABAbaB, abAABabaBAbABa, abAABabABabABa,
      abABabAABabABa, abABabAABaBAba, abAABaabAABaabAB, abAABaabAABabABa, abAABaabABabAABa,
      abAABBabbABabABa, abABabABabABabAB, abABabABabABAbaB, abAABaabABabABabAB, abAABaabABAbaBabAB,
      abAABabaBAbABabABa, abAABabABabaBAbABa, abAABabABabABabABa, abABabAABaabABabAB,
      abABabABBabbABAbaB]
  - mirror: site a
    paths: [1, abAB, aabAAB, aabABA, abbABB, babABB, baBBAb, aaabABAA, aabAbABB, abaBAbAB, abAbaBAB,
      abAbaBBA, abABabAB, abABaBAb, abABBabA, baaBAbAB, baaBABAb, baBBBAbb, aaaabABAAA, aabAAbaBAB,
      aabAABabAB, abaBAbbABB, abABaabAAB, abABaaBAAb, abABabbABB, abABaBBAbb, abABBabbAB,
      abbABBabAB, baBAbaBBAb, aaaaabABAAAA, abABabABabAB, abABabABBabA, abABaBAbaBAb, baBBAbbaBBAb,
      aaaaaabABAAAAA, abABabABBabbAB, abABaBAbbaBBAb, baBAbaBAbaBBAb, baBAbaBBAbaBAb,
      baBABabAbaBBAb, aaaaaaabABAAAAAA, abABabABabABabAB, abABaBAbaBAbaBAb, abABBabbABBabbAB,
      baBAbaBBAbbaBBAb, baBBAbaBAbbaBBAb, aaaaaaaabABAAAAAAA, abABabABabABBabbAB,
      abABabABBabbABabAB, abABaBAbabABBabbAB, baBAbaBAbaBAbaBBAb, baBAbaBABabAbaBBAb,
      baBABabAbaBAbaBBAb, aaaaaaaaabABAAAAAAAA]
  - mirror: diagonal ab
    paths: [1, abAB, aabAAB, aabABA, aaBAbA, aabAbABB, abaBAbAB, abAbaBBA, abABabAB, aabAAbaBAB,
      aabAABabAB, abABaabAAB, abABabABabAB, abABabABabABabAB]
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
    paths: [aa, abaB, aabABa, bbabbaBBBB, bbbabaBBBB, bbbbaaBBBB, bbbabABabaBBBB, bbbaBAbabaBBBB]
  - mirror: site b
    paths: [aa, abaB, baaB, aabABa, babaBB, bbaaBB, baabABaB, baaBAbaB, bbabaBBB, bbbaaBBB,
      bbaabABaBB, bbaaBAbaBB, bbabbaBBBB, bbbabaBBBB, bbbbaaBBBB, bbbaabABaBBB, bbbaaBAbaBBB,
      bbbbabaBBBBB, bbbbbaaBBBBB, bbbabABabaBBBB, bbbaBAbabaBBBB, bbbbaabABaBBBB, bbbbaaBAbaBBBB,
      bbbbbabaBBBBBB, bbbbbbaaBBBBBB, bbbbbaabABaBBBBB, bbbbbaaBAbaBBBBB, bbbbbbabaBBBBBBB,
      bbbbbbbaaBBBBBBB, bbbbbbaabABaBBBBBB, bbbbbbaaBAbaBBBBBB, bbbbbbbabaBBBBBBBB,
      bbbbbbbbaaBBBBBBBB, bbbbbbbaabABaBBBBBBB, bbbbbbbaaBAbaBBBBBBB, bbbbbbbbabaBBBBBBBBB,
      bbbbbbbbbaaBBBBBBBBB]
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
    paths: [aaaa, aaabaB, aabaBa, abaaaB, baaaaB, aaaabABa, aaabABaa, baaabaBB, baabaBaB, baaBabaB,
      babaaaBB, bbaaaaBB, baaaabABaB, baaaaBAbaB, baaabABaaB, baaaBAbaaB, bbaaabaBBB, bbaabaBaBB,
      bbaaBabaBB, bbabaaaBBB, bbbaaaaBBB, bbaaaabABaBB, bbaaaaBAbaBB, bbaaabABaaBB, bbaaaBAbaaBB,
      bbbaaabaBBBB, bbbaabaBaBBB, bbbaaBabaBBB, bbbaaaabABaBBB, bbbaaaaBAbaBBB, bbbaaabABaaBBB,
      bbbaaaBAbaaBBB]
  - mirror: link b
    paths: [aaaa]
  - mirror: hermitian
    paths: [aabb, abab, abba]
  - mirror: diagonal aB
    paths: [aabb, abab]
loops: [aababAABabABAbaBAB, aabaBAbAABaabAbABB, aabaBAbAbaBAbABabABB, aabaBAbABaBAAbbaBBAb,
  aaabAAbaBABBabbABabAAB, aabAAbabABaBAbaBABabAB, aaabAABabABaBAbaBAbabAAB,
  aabaBAbaBBAbbABabABabAAB, aabaBAbaBAbbABBabABabAAB, aaabAABabABBabbABBabbABBAb,
  aabAAbaaBAAbaaBAAbaBAbaBAB, aaabAABabABabABabABBabbABBAb, aabAABaabAABabABabbaBAbaBAbABB]
