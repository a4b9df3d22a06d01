# loopeq paths -D 4 --group SUinf --coupling 1 --size 1300 --start su2-4d-small.yaml
# 125 orbits, 1,642 loops, 1,295 of them free.
group: SUinf
dimension: 4
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, abAABa, abAcBC, abABabAB, abABaBAb, abABacAC, abABBabA, abAcaCAB]
  - mirror: site a
    paths: [1, abAB, bcBC, abAcBC, baBBAb, baBcAC, bcBBCb, bcBdCD, abABabAB, abABaBAb, abABacAC,
      abABBabA, abABcbCB, abAcaCAB, abcBCbAB, baBAbcBC, bcaCAcBC, bcBCbcBC, bcBCbCBc, bcBCbdBD,
      bcBCCbcB, bcBdbDBC]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, cdCD, abAcBC, acAbCB, acAdCD, caCCAc, caCdAD, cdCCDc, abABabAB, abABacAC,
      abABcbCB, abAcaCAB, acAbaBAC, acACacAC, acACaCAc, acACadAD, acACbcBC, acACCacA, acACdcDC,
      acAdaDAC, acbCBcAC, acBCbcAC, acdCDcAC, caCAcdCD, cdaDAdCD, cdCDcdCD, cdCDcDCd, cdCDDcdC]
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
