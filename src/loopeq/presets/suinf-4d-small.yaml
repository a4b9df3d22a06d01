# The plaquette of SU(∞) in 4D. docs/presets.md says how these paths were chosen.
# 147 orbits, 2,470 loops, 1,814 of them free.
group: SUinf
dimension: 4
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, abAABa, abAcBC, abaBAbAB, abABabAB, abABaBAb, abABacAC, abABABab, abABBabA,
      abABBAba, abABcaCA, abAcaCAB]
  - mirror: site a
    paths: [1, abAB, bcBC, abAcBC, baBBAb, baBcAC, bcBBCb, bcBdCD, abaBAbAB, abAbaBAB, abABabAB,
      abABaBAb, abABacAC, abABBabA, abABcaCA, abABcbCB, abAcaCAB, abcBCbAB, baBAbcBC, baBAcbCB,
      bcaCAcBC, bcbCBcBC, bcBCbcBC, bcBCbCBc, bcBCbdBD, bcBCBCbc, bcBCCbcB, bcBCCBcb, bcBCdbDB,
      bcBdbDBC]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, cdCD, abAcBC, acAbCB, acAdCD, caCCAc, caCdAD, cdCCDc, abaBAbAB, abABabAB,
      abABacAC, abABcaCA, abABcbCB, abAcaCAB, acaCAcAC, acAbaBAC, acAcaCAC, acACacAC, acACaCAc,
      acACadAD, acACbcBC, acACCacA, acACdaDA, acACdcDC, acAdaDAC, acbCBcAC, acBCbcAC, acdCDcAC,
      caCAbcBC, caCAcdCD, caCAdcDC, cdaDAdCD, cdcDCdCD, cdCDcdCD, cdCDcDCd, cdCDCDcd, cdCDDcdC,
      cdCDDCdc]
  - mirror: link a
    paths: [1, abAB, bcBC, aabABA, abcBCA, aaabABAA, aabcBCAA, aaaabABAAA, aaabcBCAAA]
  - mirror: hermitian
    paths: [abc, aabAc, abacA, abAca, abbcB, abdcD, adbDc, abaBAbc, abABabc, abABacb, abcbCBc,
      abdBDbc]
  - mirror: site d
    paths: [abc, aabAc, abacA, abAca, abbcB, abdcD, adbDc, abaBAbc, abABabc, abABacb, abcbCBc,
      abdBDbc]
  - mirror: diagonal aB
    paths: [abc, acb, aabAc, aacAb, abacA, abdcD, acabA, accbC, acdbD, aCbcc, adbDc, adcDb, Babbc,
      cacbC, caCbc, cadbD, abaBAbc, abcBCbc, abCBcbc, abdBDbc, aBAbabc, acaCAcb, acACabc, acACacb,
      acbcBCb, acdCDcb]
  - mirror: hermitian
    paths: [abcd]
  - mirror: diagonal aB
    paths: [abcd, acbd, acdb, cabd]
