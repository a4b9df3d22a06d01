# The plaquette of SU(3) in 3D. docs/presets.md says how these paths were chosen.
# 146 orbits, 2,126 loops, 1,589 of them free.
group: SU3
dimension: 3
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, abAABa, abAcBC, abcACB, abcBCA, abABabAB, <abAB>abAB, <abAB>baBA,
      abABabABabAB, a<bcBC>cbCBA, <abAB>abABabAB, <abAB>baBAbaBA]
  - mirror: site a
    paths: [1, abAB, bcBC, aabAAB, abAcBC, abbABB, abcACB, abcBAC, abcBCA, baBBAb, baBcAC, bacABC,
      bacACB, bbcBBC, bcBBCb, abABabAB, bcBCbcBC, <abAB>abAB, <abAB>baBA, <bcBC>bcBC, <bcBC>cbCB,
      abABabABabAB, a<bcBC>cbCBA, bcBCbcBCbcBC, b<acAC>caCAB, <abAB>abABabAB, <abAB>baBAbaBA,
      <bcBC>bcBCbcBC, <bcBC>cbCBcbCB]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, aabAAB, aacAAC, abAcBC, abcACB, abcBAC, abcBCA, aBcbAC, aBcbCA, acAbCB,
      acbABC, accACC, cabABC, caCCAc, abABabAB, acACacAC, <abAB>abAB, <abAB>baBA, <acAC>acAC,
      <acAC>caCA, abABabABabAB, acACacACacAC, a<bcBC>cbCBA, a<BcbC>cBCbA, c<abAB>baBAC,
      <abAB>abABabAB, <abAB>baBAbaBA, <acAC>acACacAC, <acAC>caCAcaCA]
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
