# loopeq paths -D 2 --group SUinf --coupling 1 --size 1100 --start su2-2d-medium.yaml
# 269 orbits, 4,985 loops, 984 of them free.
group: SUinf
dimension: 2
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, aabABA, abAABa, aaabAAAB, aabAAABa, aabAbABB, abaBAbAB, abAbaBBA,
      abAbABBa, abABabAB, abABaBAb, abABABab, abABBabA, abABBAba, aabaBAbAAB, aabAAbaBAB,
      aabAABabAB, aabAABAbaB, aabABabAAB, abAABabABa, abABaabAAB, abABaaBAAb, abaBAbAbaBAB,
      abaBAbABabAB, abABabABabAB, abABabABAbaB, abAABabABabABa, abABabABabABabAB, abABabABabABAbaB]
  - mirror: site a
    paths: [1, abAB, aabAAB, aabABA, abbABB, babABB, baBBAb, aaabAAAB, aaabABAA, aabAbABB, abaBAbAB,
      abAbaBAB, abAbaBBA, abABabAB, abABaBAb, abABBabA, abbbABBB, baaBAbAB, baaBABAb, baBBBAbb,
      aaaabABAAA, aabaBAbAAB, aabAAbaBAB, aabAABabAB, aabABabAAB, abaBAbbABB, abABaabAAB,
      abABaaBAAb, abABabbABB, abABaBBAbb, abbAbaBABB, abbABabABB, abbABBabAB, baBAbaBBAb,
      aaaaabABAAAA, abaBAbAbaBAB, abaBAbABabAB, abABabAbaBAB, abABabABabAB, abABaBAbaBAb,
      aaaaaabABAAAAA, baBAbaBAbaBBAb, aaaaaaabABAAAAAA, abABabABabABabAB, abABaBAbaBAbaBAb,
      aaaaaaaabABAAAAAAA, aaaaaaaaabABAAAAAAAA]
  - mirror: diagonal ab
    paths: [1, abAB, aabAAB, aabABA, aaBAbA, aaabAAAB, aabAbABB, abaBAbAB, abAbaBBA, abABabAB,
      aabaBAbAAB, aabAAbaBAB, aabAABabAB, aabABabAAB, abABaabAAB, abaBAbAbaBAB, abaBAbABabAB,
      abABabABabAB, abABabABabABabAB]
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
