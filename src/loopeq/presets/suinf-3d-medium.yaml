# loopeq paths -D 3 --group SUinf --coupling 1 --size 8400
# 226 orbits, 11,777 loops, 8,098 of them free.
group: SUinf
dimension: 3
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, aabABA, abAABa, abAcBC, abcABC, abcACB, abcBCA, aabAcBCA, aabcACBA,
      aabcBACA, abaBAbAB, abABabAB, abABaBAb, abABacAC, abABABab, abABAcaC, abABBabA, abABBAba,
      abABBcbC, abABcaCA, abABcACa, abAcaBAC, abAcaBCA, abAcaCAB, abbcBBCA, abAABabABa, abABabAcBC,
      abABabABabAB]
  - mirror: site a
    paths: [1, abAB, bcBC, aabAAB, aabABA, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, babABB,
      baBBAb, baBcAC, bacABC, bacACB, bacBAC, bbcBBC, bbcBCB, bcBBCb, aabAcBCA, aabcACBA, aabcBACA,
      abaBAbAB, abAbaBAB, abABabAB, abABaBAb, abABacAC, abABBabA, abABBcbC, abABcaCA, abABcbCB,
      abABcBCb, abAcaBAC, abAcaBCA, abAcaCAB, abbcBBCA, abcBAbCB, abcBCbAB, baacAACB, babcACBB,
      baBAbcBC, baBABcbC, baBAcbCB, baBAcBCb, baBcbABC, baBcbACB, bacAbCBB, bacbCABB, bacBAbCB,
      baccACCB, bbaBcACB, bbacABCB, bbcaBACB, bcaCAcBC, bcbCBcBC, bcBCbcBC, bcBCbCBc, bcBCBCbc,
      bcBCCbcB, bcBCCBcb, abABabAcBC, abAcBCbcBC, baBAbaBBAb, baBAbaBcAC, bcBBCbcBCb, abABabABabAB,
      bcBCbcBCbcBC]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, aabAAB, aabABA, aaBAbA, aacAAC, aacACA, abAcBC, abcABC, abcACB, abcBAC,
      abcBCA, aBcbAC, aBcbCA, acAbCB, acbABC, acbACB, accACC, cabABC, cacACC, caCCAc, aabAcBCA,
      aabcACBA, aabcBACA, aaBAcbCA, aaBcACbA, aaBcbACA, aacAbCBA, aacABCbA, aacbABCA, aacbCABA,
      aacBAbCA, aacBCAbA, abaBAbAB, abABabAB, abABacAC, abABcaCA, abABcbCB, abAcaBAC, abAcaBCA,
      abAcaCAB, abbcBBCA, abcABaCA, abcBAbCB, abccBCCA, aBccbCCA, acaCAcAC, acAbaBAC, acAcaCAC,
      acACacAC, acACaCAc, acACbcBC, acACbCBc, acACCacA, acACCbcB, acbCAcBC, acbCBcAC, acBCbcAC,
      caabAABC, cabAcBCC, cabcBACC, cabCAcBC, caBcbACC, cacbABCC, caCAbcBC, caCAbCBc, abABabAcBC,
      abAcBCbcBC, acAbCBcbCB, caCAcaCCAc, abABabABabAB, acACacACacAC]
  - mirror: link a
    paths: [1, abAB, bcBC, abAcBC, abcACB, abcBAC, bbcBBC]
  - mirror: link b
    paths: [a, baB, caC, abABa, acACa]
  - mirror: link c
    paths: [ab, aabA, acbC, cabC, abaBAb, abABab, abcBCb]
  - mirror: hermitian
    paths: [abc, aabAc, aabcA, abacA, abAca, abbcB, abaBAbc, abABabc, abABacb, abcaCAc, abcbCBc]
  - mirror: diagonal aB
    paths: [abc, acb, aabAc, aabcA, aacAb, aacbA, abacA, acabA, accbC, aCbcc, Babbc, cacbC, caCbc,
      ccabC, abaBAbc, abcaCAc, abcBCbc, abCBcbc, aBAbabc, aBAbacb, acaCAcb, acACabc, acACacb,
      acbcBCb, aCAcabc]
