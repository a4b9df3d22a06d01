# loopeq paths -D 3 --group SU3 --coupling 3/2 --size 1150
# 134 orbits, 1,602 loops, 1,139 of them free.
group: SU3
dimension: 3
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, abAABa, abAcBC, abcACB, abABabAB, <abAB>abAB, <abAB>baBA, abABabABabAB,
      <abAB>abABabAB, <abAB>baBAbaBA]
  - mirror: site a
    paths: [1, abAB, bcBC, aabAAB, abAcBC, abbABB, abcACB, abcBAC, baBBAb, baBcAC, bacABC, bbcBBC,
      bcBBCb, abABabAB, bcBCbcBC, <abAB>abAB, <abAB>baBA, <bcBC>bcBC, <bcBC>cbCB, abABabABabAB,
      bcBCbcBCbcBC, <abAB>abABabAB, <abAB>baBAbaBA, <bcBC>bcBCbcBC, <bcBC>cbCBcbCB]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, aabAAB, aacAAC, abAcBC, abcACB, abcBAC, aBcbAC, acAbCB, acbABC, accACC,
      caCCAc, abABabAB, acACacAC, <abAB>abAB, <abAB>baBA, <acAC>acAC, <acAC>caCA, abABabABabAB,
      acACacACacAC, <abAB>abABabAB, <abAB>baBAbaBA, <acAC>acACacAC, <acAC>caCAcaCA]
  - mirror: hermitian
    paths: [a, baB, abABa, <abAB>a, <baBA>a]
  - mirror: site b
    paths: [a, baB, caC, abABa, acACa, <abAB>a, <acAC>a, <baBA>a, <caCA>a]
  - mirror: diagonal bc
    paths: [a, baB, abABa, <abAB>a, <baBA>a]
  - mirror: link b
    paths: [a, baB, caC, abABa, acACa, <abAB>a, <acAC>a, <baBA>a, <caCA>a]
  - mirror: hermitian
    paths: [ab, aabA, acbC, abaBAb, abABab, abcBCb, a<abAB>b, a<baBA>b, a<bcBC>b, a<cbCB>b,
      <abAB>ab, <abAB>ba]
  - mirror: site c
    paths: [ab, aabA, acbC, abaBAb, abABab, abcBCb, a<abAB>b, a<baBA>b, a<bcBC>b, a<cbCB>b,
      <abAB>ab, <abAB>ba]
  - mirror: diagonal aB
    paths: [ab, aabA, acbC, abaBAb, abcBCb, a<abAB>b, a<baBA>b, a<bcBC>b, a<cbCB>b]
  - mirror: hermitian
    paths: [abc, abABabc, abABacb, abcbCBc]
  - mirror: diagonal aB
    paths: [abc, acb, abcBCbc, aBAbabc, acACabc, acACacb, acbcBCb]
