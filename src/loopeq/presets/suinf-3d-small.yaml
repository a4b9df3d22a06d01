# The plaquette of SU(∞) in 3D. docs/presets.md says how these paths were chosen.
# 173 orbits, 2,742 loops, 1,776 of them free.
group: SUinf
dimension: 3
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, abAABa, abAcBC, abcABC, abcACB, abcBCA, abaBAbAB, abABabAB, abABaBAb,
      abABacAC, abABABab, abABBabA, abABBAba, abABcaCA, abAcaCAB, abABabABabAB]
  - mirror: site a
    paths: [1, abAB, bcBC, aabAAB, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, baBBAb, baBcAC,
      bacABC, bacACB, bacBAC, bbcBBC, bcBBCb, abaBAbAB, abAbaBAB, abABabAB, abABaBAb, abABacAC,
      abABBabA, abABcaCA, abABcbCB, abAcaCAB, abcBCbAB, baBAbcBC, baBAcbCB, bcaCAcBC, bcbCBcBC,
      bcBCbcBC, bcBCbCBc, bcBCBCbc, bcBCCbcB, bcBCCBcb, abABabABabAB, bcBCbcBCbcBC]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, aabAAB, aacAAC, abAcBC, abcABC, abcACB, abcBAC, abcBCA, aBcbAC, aBcbCA,
      acAbCB, acbABC, acbACB, accACC, cabABC, caCCAc, abaBAbAB, abABabAB, abABacAC, abABcaCA,
      abABcbCB, abAcaCAB, acaCAcAC, acAbaBAC, acAcaCAC, acACacAC, acACaCAc, acACbcBC, acACCacA,
      acbCBcAC, acBCbcAC, caCAbcBC, abABabABabAB, acACacACacAC]
  - mirror: link a
    paths: [1, abAB, bcBC, aabABA, abcBCA, aaabABAA, aabcBCAA, aaaabABAAA, aaabcBCAAA]
  - mirror: site b
    paths: [bbaBB, babABaB, bbbaBBB]
  - mirror: link b
    paths: [a, baB, caC, abABa, acACa, bbaBB, bcaCB, babABaB, baBAbaB, bacACaB, bbbaBBB, bbcaCBB,
      bbabABaBB, bbaBAbaBB, bbacACaBB, bbbbaBBBB, bbbcaCBBB, bbbabABaBBB, bbbaBAbaBBB, bbbacACaBBB]
  - mirror: site b
    paths: [baaB, bacaCB, baaBAbaB]
  - mirror: link b
    paths: [aa, abaB, acaC, baaB, aabABa, aacACa, baaBAbaB]
  - mirror: hermitian
    paths: [ab, abABab]
  - mirror: site c
    paths: [ab, cabC, abABab]
  - mirror: diagonal aB
    paths: [ab]
  - mirror: link c
    paths: [aab]
  - mirror: hermitian
    paths: [abc, aabAc, abacA, abAca, abbcB, abaBAbc, abABabc, abABacb, abcaCAc, abcbCBc]
  - mirror: diagonal aB
    paths: [abc, acb, aabAc, aacAb, abacA, acabA, accbC, aCbcc, Babbc, cacbC, caCbc, abaBAbc,
      abcaCAc, abcBCbc, abCBcbc, aBAbabc, aBAbacb, acaCAcb, acACabc, acACacb, acbcBCb, aCAcabc]
