# loopeq paths -D 2 --group U1 --coupling 1 --size 430 --start su2-2d-medium.yaml
# 231 orbits, 1,487 loops, 401 of them free.
group: U1
dimension: 2
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, abAABa, abaBAbAB, abAbaBBA, abAbABBa, abABabAB, abABaBAb, abABABab,
      abABBabA, abABBAba, abAABabABa, abABaabAAB, abABaaBAAb, abABabABabAB, abABabABAbaB,
      abAABabABabABa, abABabABabABabAB, abABabABabABAbaB]
  - mirror: site a
    paths: [1, abAB, aabAAB, aabABA, abbABB, baBBAb, aaabABAA, abaBAbAB, abAbaBAB, abAbaBBA,
      abABabAB, abABaBAb, abABBabA, baaBAbAB, baaBABAb, aaaabABAAA, abABaabAAB, abABaaBAAb,
      abbABBabAB, baBAbaBBAb, aaaaabABAAAA, abABabABabAB, abABaBAbaBAb, aaaaaabABAAAAA,
      baBAbaBAbaBBAb, aaaaaaabABAAAAAA, abABabABabABabAB, abABaBAbaBAbaBAb, aaaaaaaabABAAAAAAA,
      aaaaaaaaabABAAAAAAAA]
  - mirror: diagonal ab
    paths: [1, abAB, aabAAB, abaBAbAB, abAbaBBA, abABabAB, abABaabAAB, abABabABabAB,
      abABabABabABabAB]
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
loops: [aababAAbaBABAB, aaabAAbABBabbABB, aabaBAbbABABabAB, aabaBAbbABABabABabAB]
