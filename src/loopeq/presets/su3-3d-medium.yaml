# The plaquette of SU(3) in 3D. docs/presets.md says how these paths were chosen.
# 235 orbits, 5,881 loops, 4,393 of them free.
group: SU3
dimension: 3
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, abAABa, abAcBC, abcABC, abcACB, abcBCA, abABabAB, abABBabA, abABcaCA,
      <abAB>abAB, <abAB>aBAb, <abAB>acAC, <abAB>baBA, <abAB>bABa, <abAB>bcBC, abABabABabAB,
      a<bcBC>cbCBA, <abAB>abABabAB, <abAB>baBAbaBA]
  - mirror: site a
    paths: [1, abAB, bcBC, aabAAB, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, baBBAb, baBcAC,
      bacABC, bacACB, bacBAC, bbcBBC, bcBBCb, abABabAB, abABBabA, abABcaCA, baBAcbCB, bcBCbcBC,
      bcBCCbcB, <abAB>abAB, <abAB>aBAb, <abAB>acAC, <abAB>baBA, <abAB>bcBC, <abAB>BabA, <abAB>caCA,
      <abAB>cbCB, <bcBC>abAB, <bcBC>acAC, <bcBC>bcBC, <bcBC>bCBc, <bcBC>cbCB, <bcBC>cBCb,
      abABabABabAB, a<bcBC>cbCBA, bcBCbcBCbcBC, b<acAC>caCAB, <abAB>abABabAB, <abAB>baBAbaBA,
      <bcBC>bcBCbcBC, <bcBC>cbCBcbCB]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, aabAAB, aacAAC, abAcBC, abcABC, abcACB, abcBAC, abcBCA, aBcbAC, aBcbCA,
      acAbCB, acbABC, acbACB, accACC, cabABC, caCCAc, abABabAB, abABcaCA, acACacAC, acACCacA,
      caCAbcBC, <abAB>abAB, <abAB>acAC, <abAB>baBA, <abAB>bcBC, <acAC>abAB, <acAC>acAC, <acAC>aCAc,
      <acAC>baBA, <acAC>bcBC, <acAC>caCA, <acAC>cbCB, <acAC>CacA, abABabABabAB, acACacACacAC,
      a<bcBC>cbCBA, a<BcbC>cBCbA, c<abAB>baBAC, <abAB>abABabAB, <abAB>baBAbaBA, <acAC>acACacAC,
      <acAC>caCAcaCA]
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
    paths: [abc, aabAc, abacA, abAca, abbcB, abaBAbc, abABabc, abABacb, abcaCAc, abcbCBc, ab<acAC>c,
      ab<AcaC>c, ab<bcBC>c, ab<caCA>c, ab<cACa>c, ab<cbCB>c, a<abAB>bc, a<baBA>bc, a<bcBC>bc,
      a<bcBC>cb]
  - mirror: diagonal aB
    paths: [abc, acb, aabAc, aacAb, abacA, acabA, accbC, aCbcc, Babbc, cacbC, caCbc, abaBAbc,
      abcaCAc, abcBCbc, abCBcbc, aBAbabc, aBAbacb, acaCAcb, acACabc, acACacb, acbcBCb, aCAcabc,
      ab<acAC>c, ab<caCA>c, ac<abAB>b, ac<baBA>b, ac<bcBC>b, ac<cbCB>b, a<abAB>bc, a<acAC>cb,
      a<baBA>bc, a<bcBC>bc, a<bcBC>cb, a<bCBc>bc, a<caCA>cb, a<cbCB>bc, a<cbCB>cb, a<CbcB>bc,
      ca<abAB>b, ca<baBA>b, ca<bcBC>b, ca<bCBc>b, ca<cbCB>b, ca<CbcB>b]
