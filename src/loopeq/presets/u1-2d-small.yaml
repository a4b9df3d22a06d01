# The plaquette of U(1) in 2D. docs/presets.md says how these paths were chosen.
# 243 orbits, 1,417 loops, 318 of them free.
group: U1
dimension: 2
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, abAABa, abaBAbAB, abABabAB, abABaBAb, abABABab, abABBabA, abABBAba,
      abAABaabAB, abAABabABa, abAABaabAABa, abAABBabABab, abABabABabAB, abABabABAbaB,
      abAABaabABabAB, abAABaabABAbaB, abAABabaBAbABa, abAABabABabABa, abABabAABabABa,
      abABabAABaBAba, abAABaabAABabABa, abAABaabABabAABa, abABabABabABabAB, abABabABabABAbaB,
      abAABabaBAbABabABa, abAABabABabaBAbABa, abAABabABabABabABa]
  - mirror: site a
    paths: [1, abAB, aabAAB, aabABA, abbABB, baBBAb, aaabABAA, abaBAbAB, abAbaBAB, abABabAB,
      abABaBAb, abABBabA, aaaabABAAA, abABBabbAB, baBAbaBBAb, aaaaabABAAAA, abABabABabAB,
      abABaBAbaBAb, baBBAbbaBBAb, aaaaaabABAAAAA, abABabABBabbAB, abABaBAbbaBBAb, baBAbaBAbaBBAb,
      baBAbaBBAbaBAb, baBABabAbaBBAb, aaaaaaabABAAAAAA, abABabABabABabAB, abABaBAbaBAbaBAb,
      baBAbaBBAbbaBBAb, baBBAbaBAbbaBBAb, aaaaaaaabABAAAAAAA, baBAbaBAbaBAbaBBAb,
      baBAbaBABabAbaBBAb, baBABabAbaBAbaBBAb, aaaaaaaaabABAAAAAAAA]
  - mirror: diagonal ab
    paths: [1, abAB, aabAAB, abaBAbAB, abABabAB, abABabABabAB, abABabABabABabAB]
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
loops: [aaabAAbaBAbABabABB, aababAABAbaBABabAB, aabaBAbAABaabAbABB, aaabAABaBabbABBAAb,
  aabAABaBabbAAbaBAB, aabaBAbAbaBAbABabABB, aabaBAbABaBAAbbaBBAb, aabaBAbaBBAbbABabAAB,
  aaabAABabABaBAbaBAAb, aabAABabAbABabaBAbaBAB, aabAAbabABaBAbaBABabAB,
  aabAAbaBAbaBAbaBAbaBAbaBABabAB]
