# loopeq paths -D 2 --group SUinf --coupling 1 --size 370 --start su2-2d-small.yaml
# 203 orbits, 1,189 loops, 346 of them free.
group: SUinf
dimension: 2
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, abAABa, abaBAbAB, abABabAB, abABaBAb, abABABab, abABBabA, abABBAba,
      abAABabABa, abABabABabAB, abABabABAbaB, abAABabABabABa, abABabABabABabAB, abABabABabABAbaB]
  - mirror: site a
    paths: [1, abAB, aabAAB, abbABB, baBBAb, abaBAbAB, abAbaBAB, abABabAB, abABaBAb, abABBabA,
      baBAbaBBAb, abABabABabAB, abABaBAbaBAb, baBAbaBAbaBBAb, abABabABabABabAB, abABaBAbaBAbaBAb]
  - mirror: diagonal ab
    paths: [1, abAB, aabAAB, abaBAbAB, abABabAB, abABabABabAB, abABabABabABabAB]
  - mirror: link a
    paths: [1]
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
