# loopeq paths -D 4 --group U1 --coupling 1 --size 1200 --start su2-4d-small.yaml
# 137 orbits, 1,460 loops, 1,140 of them free.
group: U1
dimension: 4
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, abAABa, abAcBC, abcACB, abABabAB, abABaBAb, abABacAC, abAcaCAB]
  - mirror: site a
    paths: [1, abAB, bcBC, abAcBC, abcACB, abcBAC, baBBAb, baBcAC, bacABC, bcBBCb, bcBdCD, bcdBDC,
      abABabAB, abABaBAb, abABacAC, abABcbCB, abAcaCAB, abcBCbAB, baBAbcBC, bcaCAcBC, bcBCbcBC,
      bcBCbCBc, bcBCbdBD, bcBdbDBC]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, cdCD, abAcBC, abcACB, abcBAC, aBcbAC, acAbCB, acAdCD, acbABC, acdADC,
      acdCAD, caCCAc, caCdAD, cadACD, cdCCDc, abABabAB, abABacAC, abABcbCB, abAcaCAB, acAbaBAC,
      acACacAC, acACaCAc, acACadAD, acACbcBC, acACdcDC, acAdaDAC, acbCBcAC, acBCbcAC, acdCDcAC,
      caCAcdCD, cdaDAdCD, cdCDcdCD, cdCDcDCd]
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
