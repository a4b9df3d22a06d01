# The plaquette of U(1) in 4D. docs/presets.md says how these paths were chosen.
# 495 orbits, 4,964 loops, 3,478 of them free.
group: U1
dimension: 4
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, abAABa, abAcBC, abcABC, abcACB, abcBCA, abaBAbAB, abABabAB, abABaBAb,
      abABacAC, abABABab, abABAcaC, abABBabA, abABBAba, abABBcbC, abABcaCA, abABcACa, abABcdCD,
      abAcaCAB, abABcbCaBA]
  - mirror: site a
    paths: [1, abAB, bcBC, aabAAB, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, baBBAb, baBcAC,
      bacABC, bacACB, bacBAC, bbcBBC, bcBBCb, bcBdCD, bcdBCD, bcdBDC, bcdCDB, abaBAbAB, abAbaBAB,
      abABabAB, abABaBAb, abABacAC, abABBabA, abABBcbC, abABcaCA, abABcbCB, abABcBCb, abABcdCD,
      abAcaCAB, abcBCbAB, baBAbcBC, baBABcbC, baBAcbCB, baBAcBCb, baBAcdCD, bcaCAcBC, bcbCBcBC,
      bcBCbcBC, bcBCbCBc, bcBCbdBD, bcBCBCbc, bcBCBdbD, bcBCCbcB, bcBCCBcb, bcBCCdcD, bcBCdbDB,
      bcBCdBDb, bcBdbDBC, abABcbCaBA, baBAcaCbAB, bcBaCAcbCB, bcBCdcDbCB]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, cdCD, aabAAB, aacAAC, abAcBC, abcABC, abcACB, abcBAC, abcBCA, aBcbAC,
      aBcbCA, acAbCB, acAdCD, acbABC, acbACB, accACC, acdACD, acdADC, acdCAD, acdCDA, cabABC,
      caCCAc, caCdAD, cadACD, cadADC, cadCAD, ccdCCD, cdCCDc, abaBAbAB, abABabAB, abABacAC,
      abABcaCA, abABcbCB, abABcdCD, abAcaCAB, acaCAcAC, acAbaBAC, acAcaCAC, acACacAC, acACaCAc,
      acACadAD, acACbcBC, acACbCBc, acACbdBD, acACCacA, acACCbcB, acACCdcD, acACdaDA, acACdbDB,
      acACdcDC, acACdCDc, acAdaDAC, acbCBcAC, acBCbcAC, acdCDcAC, caCAbcBC, caCAbCBc, caCAbdBD,
      caCAcdCD, caCACdcD, caCAdcDC, caCAdCDc, cdaDAdCD, cdcDCdCD, cdCDcdCD, cdCDcDCd, cdCDCDcd,
      cdCDDcdC, cdCDDCdc, abABcbCaBA, acAbCBcaCA, acACdcDaCA, caCAbaBcAC, caCAdaDcAC, cdCaDAdcDC]
  - mirror: link a
    paths: [1]
  - mirror: hermitian
    paths: [a, baB, abABa]
  - mirror: site b
    paths: [a, baB, caC, abABa, acACa, bbaBB, bcaCB, babABaB, baBAbaB, bacACaB, bbbaBBB, bbcaCBB,
      bbabABaBB, bbaBAbaBB, bbacACaBB, bbbbaBBBB, bbbcaCBBB, bbbabABaBBB, bbbaBAbaBBB, bbbacACaBBB]
  - mirror: diagonal bc
    paths: [a, baB, daD, abABa, adADa]
  - mirror: link b
    paths: [a]
  - mirror: hermitian
    paths: [aa, abaB, aabABa]
  - mirror: site b
    paths: [aa, abaB, acaC, baaB, aabABa, aacACa, babaBB, bacaCB, baabABaB, baaBAbaB, baacACaB]
  - mirror: diagonal bc
    paths: [aa, abaB, adaD, aabABa, aadADa]
  - mirror: link b
    paths: [aa]
  - mirror: hermitian
    paths: [ab, aabA, acbC, abaBAb, abABab, abcBCb]
  - mirror: site c
    paths: [ab, aabA, acbC, adbD, cabC, abaBAb, abABab, abcBCb, abdBDb, caabAC, cacbCC, cadbDC,
      cabaBAbC, cabABabC, cabcBCbC, cabCBcbC, cabdBDbC]
  - mirror: diagonal aB
    paths: [ab, aabA, acbC, abaBAb, abcBCb]
  - mirror: diagonal cd
    paths: [ab, aabA, acbC, abaBAb, abABab, abcBCb]
  - mirror: link c
    paths: [ab]
  - mirror: hermitian
    paths: [aaa, aabaB, abaBa, aaabABa, aabABaa]
  - mirror: site b
    paths: [aaa, aabaB, aacaC, abaBa, acaCa, aaabABa, aaacACa, aabABaa, aacACaa]
  - mirror: diagonal bc
    paths: [aaa, aabaB, aadaD, abaBa, adaDa, aaabABa, aaadADa, aabABaa, aadADaa]
  - mirror: link b
    paths: [aaa, aabaB, aacaC, abaaB, abaBa, acaCa, baaaB, aaabABa, aaacACa, aabABaa, aacACaa,
      baabaBB, baacaCB, babaaBB, babaBaB, baBabaB, bacaCaB, bbaaaBB, baaabABaB, baaaBAbaB,
      baaacACaB, baabABaaB, baaBAbaaB, baacACaaB, bbaabaBBB, bbaacaCBB, bbabaaBBB, bbabaBaBB,
      bbaBabaBB, bbacaCaBB, bbbaaaBBB, bbaaabABaBB, bbaaaBAbaBB, bbaaacACaBB, bbaabABaaBB,
      bbaaBAbaaBB, bbaacACaaBB, bbbaabaBBBB, bbbaacaCBBB, bbbabaBaBBB, bbbaBabaBBB, bbbacaCaBBB,
      bbbaaabABaBBB, bbbaaaBAbaBBB, bbbaaacACaBBB, bbbaabABaaBBB, bbbaaBAbaaBBB, bbbaacACaaBBB]
  - mirror: hermitian
    paths: [aab, aba, aaabA, aacbC, abbaB, abcaC, aBabb, acaCb, acbCa, babaB, baBab, bacaC, aabaBAb,
      aabABab, aabcBCb, aaBAbab, aacACab, ababABa, abaBAba, abacACa, abABaab, abcBCba, aBAbaab,
      acACaab]
  - mirror: site c
    paths: [aab, aba, aaabA, aacbC, aadbD, abbaB, abcaC, abdaD, aBabb, acaCb, acbCa, adaDb, adbDa,
      babaB, baBab, bacaC, badaD, aabaBAb, aabABab, aabcBCb, aabdBDb, aaBAbab, aacACab, aadADab,
      ababABa, abaBAba, abacACa, abadADa, abABaab, abcBCba, abdBDba, aBAbaab, acACaab, adADaab]
  - mirror: diagonal cd
    paths: [aab, aba, aaabA, aacbC, abbaB, abcaC, aBabb, acaCb, acbCa, babaB, baBab, bacaC, aabaBAb,
      aabABab, aabcBCb, aaBAbab, aacACab, ababABa, abaBAba, abacACa, abABaab, abcBCba, aBAbaab,
      acACaab]
  - mirror: link c
    paths: [aab, aba]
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
  - mirror: link d
    paths: [abc]
  - mirror: hermitian
    paths: [aaaa]
  - mirror: site b
    paths: [aaaa]
  - mirror: diagonal bc
    paths: [aaaa]
  - mirror: link b
    paths: [aaaa]
  - mirror: hermitian
    paths: [aabb, abab, abba]
  - mirror: site c
    paths: [aabb, abab, abba]
  - mirror: diagonal aB
    paths: [aabb, abab]
  - mirror: diagonal cd
    paths: [aabb, abab, abba]
  - mirror: link c
    paths: [aabb, abab, abba]
  - mirror: hermitian
    paths: [aabc, abac, abca, baac]
  - mirror: site d
    paths: [aabc, abac, abca, baac]
  - mirror: diagonal bC
    paths: [aabc, abac, abca, baac]
  - mirror: link d
    paths: [aabc, abac, abca, baac]
  - mirror: hermitian
    paths: [abcd]
  - mirror: diagonal aB
    paths: [abcd, acbd, acdb, cabd]
