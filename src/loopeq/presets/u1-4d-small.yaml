# The plaquette of U(1) in 4D. docs/presets.md says how these paths were chosen.
# 193 orbits, 2,210 loops, 1,605 of them free.
group: U1
dimension: 4
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, abAABa, abAcBC, abcACB, abcBCA, abaBAbAB, abABabAB, abABaBAb, abABacAC,
      abAcaCAB, abABcbCaBA]
  - mirror: site a
    paths: [1, abAB, bcBC, aabAAB, abAcBC, abbABB, abcACB, abcBAC, abcBCA, baBBAb, baBcAC, bacABC,
      bacACB, bbcBBC, bcBBCb, bcBdCD, bcdBDC, bcdCDB, abaBAbAB, abAbaBAB, abABabAB, abABaBAb,
      abABacAC, abABcbCB, abAcaCAB, abcBCbAB, baBAbcBC, bcaCAcBC, bcbCBcBC, bcBCbcBC, bcBCbCBc,
      bcBCbdBD, bcBdbDBC, abABcbCaBA, baBAcaCbAB, bcBaCAcbCB, bcBCdcDbCB]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, cdCD, aabAAB, aacAAC, abAcBC, abcACB, abcBAC, abcBCA, aBcbAC, aBcbCA,
      acAbCB, acAdCD, acbABC, accACC, acdADC, acdCAD, acdCDA, cabABC, caCCAc, caCdAD, cadACD,
      cadADC, ccdCCD, cdCCDc, abaBAbAB, abABabAB, abABacAC, abABcbCB, abAcaCAB, acaCAcAC, acAbaBAC,
      acAcaCAC, acACacAC, acACaCAc, acACadAD, acACbcBC, acACdcDC, acAdaDAC, acbCBcAC, acBCbcAC,
      acdCDcAC, caCAcdCD, cdaDAdCD, cdcDCdCD, cdCDcdCD, cdCDcDCd, abABcbCaBA, acAbCBcaCA,
      acACdcDaCA, caCAbaBcAC, caCAdaDcAC, cdCaDAdcDC]
  - mirror: site b
    paths: [a, baB, caC, abABa, acACa, bbaBB, bcaCB, babABaB, baBAbaB, bacACaB, bbbaBBB, bbcaCBB,
      bbabABaBB, bbaBAbaBB, bbacACaBB, bbbbaBBBB, bbbcaCBBB, bbbabABaBBB, bbbaBAbaBBB, bbbacACaBBB]
  - mirror: hermitian
    paths: [ab]
  - mirror: site c
    paths: [ab]
  - mirror: diagonal aB
    paths: [ab]
  - mirror: diagonal cd
    paths: [ab]
  - mirror: hermitian
    paths: [abc, aabAc, abacA, abAca, abbcB, abdcD, adbDc, abaBAbc, abABabc, abABacb, abcaCAc,
      abcbCBc, abcdCDc, abdBDbc]
  - mirror: site d
    paths: [abc, aabAc, abacA, abAca, abbcB, abdcD, adbDc, abaBAbc, abABabc, abABacb, abcaCAc,
      abcbCBc, abcdCDc, abdBDbc]
  - mirror: diagonal aB
    paths: [abc, acb, aabAc, aacAb, abacA, abdcD, acabA, accbC, acdbD, aCbcc, adbDc, adcDb, Babbc,
      cacbC, caCbc, cadbD, abaBAbc, abcaCAc, abcBCbc, abcdCDc, abCBcbc, abdBDbc, aBAbabc, aBAbacb,
      acaCAcb, acACabc, acACacb, acbcBCb, acbdBDb, acdCDcb, aCAcabc, adADabc]
  - mirror: hermitian
    paths: [abcd]
  - mirror: diagonal aB
    paths: [abcd, acbd, acdb, cabd]
