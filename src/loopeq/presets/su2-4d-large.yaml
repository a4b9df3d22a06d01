# loopeq paths -D 4 --coupling 20000/11493 --size 16000 --start su2-3d-medium.yaml
# 905 orbits, 24,900 loops, 15,258 of them free.
group: SU2
dimension: 4
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, abAABa, abAcBC, abcABC, abcACB, abcBCA, abaBAbAB, abABabAB, abABaBAb,
      abABacAC, abABABab, abABAcaC, abABBabA, abABBAba, abABBcbC, abABcaCA, abABcACa, abABcdCD,
      abAcaCAB, abAABabABa, abABabAcBC, abABabABabAB, abABabABAbaB, abABabABcbCB]
  - mirror: site a
    paths: [1, abAB, bcBC, aabAAB, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, baBBAb, baBcAC,
      bacABC, bacACB, bacBAC, bbcBBC, bcBBCb, bcBdCD, bcdBCD, bcdBDC, bcdCDB, abaBAbAB, abAbaBAB,
      abABabAB, abABaBAb, abABacAC, abABBabA, abABBcbC, abABcaCA, abABcbCB, abABcBCb, abABcdCD,
      abAcaCAB, abcBCbAB, baBAbcBC, baBABcbC, baBAcbCB, baBAcBCb, baBAcdCD, bcaCAcBC, bcbCBcBC,
      bcBCbcBC, bcBCbCBc, bcBCbdBD, bcBCBCbc, bcBCBdbD, bcBCCbcB, bcBCCBcb, bcBCCdcD, bcBCdbDB,
      bcBCdBDb, bcBdbDBC, abABabAcBC, abAcBCbcBC, baBAbaBBAb, baBAbaBcAC, bcBBCbcBCb, bcBCbcBdCD,
      abABabABabAB, abABabABcbCB, abABaBAbaBAb, abABacACacAC, baBAbcBCbcBC, bcBCbcBCbcBC,
      bcBCbcBCBcbC, bcBCbcBCdcDC]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, cdCD, aabAAB, aacAAC, abAcBC, abcABC, abcACB, abcBAC, abcBCA, aBcbAC,
      aBcbCA, acAbCB, acAdCD, acbABC, acbACB, accACC, acdACD, acdADC, acdCAD, acdCDA, cabABC,
      caCCAc, caCdAD, cadACD, cadADC, cadCAD, ccdCCD, cdCCDc, abaBAbAB, abABabAB, abABacAC,
      abABcaCA, abABcbCB, abABcdCD, abAcaCAB, acaCAcAC, acAbaBAC, acAcaCAC, acACacAC, acACaCAc,
      acACadAD, acACbcBC, acACbCBc, acACbdBD, acACCacA, acACCbcB, acACCdcD, acACdaDA, acACdbDB,
      acACdcDC, acACdCDc, acAdaDAC, acbCBcAC, acBCbcAC, acdCDcAC, caCAbcBC, caCAbCBc, caCAbdBD,
      caCAcdCD, caCACdcD, caCAdcDC, caCAdCDc, cdaDAdCD, cdcDCdCD, cdCDcdCD, cdCDcDCd, cdCDCDcd,
      cdCDDcdC, cdCDDCdc, abABabAcBC, abAcBCbcBC, acAbCBcbCB, acACacAdCD, acAdCDcdCD, caCAcaCCAc,
      caCAcaCdAD, cdCCDcdCDc, abABabABabAB, abABabABcbCB, abABacACacAC, acACacACacAC, acACacACbcBC,
      acACacACdcDC, acACaCAcaCAc, acACadADadAD, caCAcdCDcdCD, cdCDcdCDcdCD, cdCDcdCDCdcD]
  - mirror: link a
    paths: [1, abAB, bcBC, aabABA, abcBCA, babABB, bacACB, bbcBCB, bcdCDB, aaabABAA, aabcBCAA,
      bbabABBB, bbacACBB, bbbcBCBB, bbcdCDBB, aaaabABAAA, aaabcBCAAA, bbbabABBBB, bbbacACBBB,
      bbbbcBCBBB, bbbcdCDBBB]
  - mirror: hermitian
    paths: [a, baB, abABa, bbaBB, bcaCB, babABaB, baBAbaB, bacACaB, bbbaBBB, bbcaCBB, bbabABaBB,
      bbaBAbaBB, bbacACaBB, bbbbaBBBB, bbbcaCBBB, bbbabABaBBB, bbbaBAbaBBB, bbbacACaBBB]
  - mirror: site b
    paths: [a, baB, caC, abABa, acACa, bbaBB, bcaCB, cbaBC, ccaCC, cdaDC, babABaB, baBAbaB, bacACaB,
      bbbaBBB, bbcaCBB, cabABaC, cacACaC, caCAcaC, cadADaC, ccbaBCC, cccaCCC, ccdaDCC, bbabABaBB,
      bbaBAbaBB, bbacACaBB, bbbbaBBBB, bbbcaCBBB, ccabABaCC, ccacACaCC, ccaCAcaCC, ccadADaCC,
      cccbaBCCC, ccccaCCCC, cccdaDCCC, bbbabABaBBB, bbbaBAbaBBB, bbbacACaBBB, cccabABaCCC,
      cccacACaCCC, cccaCAcaCCC, cccadADaCCC]
  - mirror: diagonal bc
    paths: [a, baB, daD, abABa, adADa, bbaBB, bcaCB, bCacB, bdaDB, dbaBD, ddaDD, babABaB, baBAbaB,
      bacACaB, baCAcaB, badADaB, bbbaBBB, bbcaCBB, bbCacBB, bbdaDBB, dabABaD, dadADaD, daDAdaD,
      ddbaBDD, dddaDDD, bbabABaBB, bbaBAbaBB, bbacACaBB, bbaCAcaBB, bbadADaBB, bbbbaBBBB, bbbcaCBBB,
      bbbCacBBB, bbbdaDBBB, ddabABaDD, ddadADaDD, ddaDAdaDD, dddbaBDDD, ddddaDDDD, bbbabABaBBB,
      bbbaBAbaBBB, bbbacACaBBB, bbbaCAcaBBB, bbbadADaBBB, dddabABaDDD, dddadADaDDD, dddaDAdaDDD]
  - mirror: link b
    paths: [a, baB, caC, abABa, acACa, bbaBB, bcaCB, cbaBC, ccaCC, cdaDC, babABaB, baBAbaB, bacACaB,
      bbbaBBB, bbcaCBB, cabABaC, cacACaC, caCAcaC, cadADaC, ccbaBCC, cccaCCC, ccdaDCC, bbabABaBB,
      bbaBAbaBB, bbacACaBB, bbbbaBBBB, bbbcaCBBB, ccabABaCC, ccacACaCC, ccaCAcaCC, ccadADaCC,
      cccbaBCCC, ccccaCCCC, cccdaDCCC, bbbabABaBBB, bbbaBAbaBBB, bbbacACaBBB, cccabABaCCC,
      cccacACaCCC, cccaCAcaCCC, cccadADaCCC]
  - mirror: hermitian
    paths: [aa, abaB, baaB, aabABa, babaBB, bacaCB, bbaaBB, baabABaB, baaBAbaB, baacACaB, bbabaBBB,
      bbacaCBB, bbbaaBBB, bbaabABaBB, bbaaBAbaBB, bbaacACaBB, bbbabaBBBB, bbbacaCBBB, bbbaabABaBBB,
      bbbaaBAbaBBB, bbbaacACaBBB]
  - mirror: site b
    paths: [aa, abaB, acaC, baaB, caaC, aabABa, aacACa, babaBB, bacaCB, bbaaBB, cabaBC, cacaCC,
      cadaDC, ccaaCC, baabABaB, baaBAbaB, baacACaB, bbabaBBB, bbacaCBB, bbbaaBBB, caabABaC,
      caacACaC, caaCAcaC, caadADaC, ccabaBCC, ccacaCCC, ccadaDCC, cccaaCCC, bbaabABaBB, bbaaBAbaBB,
      bbaacACaBB, bbbabaBBBB, bbbacaCBBB, ccaabABaCC, ccaacACaCC, ccaaCAcaCC, ccaadADaCC,
      cccabaBCCC, cccacaCCCC, cccadaDCCC, bbbaabABaBBB, bbbaaBAbaBBB, bbbaacACaBBB, cccaabABaCCC,
      cccaacACaCCC, cccaaCAcaCCC, cccaadADaCCC]
  - mirror: diagonal bc
    paths: [aa, abaB, adaD, baaB, daaD, aabABa, aadADa, babaBB, bacaCB, baCacB, badaDB, bbaaBB,
      dabaBD, dadaDD, ddaaDD, baabABaB, baaBAbaB, baacACaB, baaCAcaB, baadADaB, bbabaBBB, bbacaCBB,
      bbaCacBB, bbadaDBB, bbbaaBBB, daabABaD, daadADaD, daaDAdaD, ddabaBDD, ddadaDDD, dddaaDDD,
      bbaabABaBB, bbaaBAbaBB, bbaacACaBB, bbaaCAcaBB, bbaadADaBB, bbbabaBBBB, bbbacaCBBB,
      bbbaCacBBB, bbbadaDBBB, ddaabABaDD, ddaadADaDD, ddaaDAdaDD, dddabaBDDD, dddadaDDDD,
      bbbaabABaBBB, bbbaaBAbaBBB, bbbaacACaBBB, bbbaaCAcaBBB, bbbaadADaBBB, dddaabABaDDD,
      dddaadADaDDD, dddaaDAdaDDD]
  - mirror: link b
    paths: [aa, abaB, acaC, baaB, caaC, aabABa, aacACa, babaBB, bacaCB, bbaaBB, cabaBC, cacaCC,
      cadaDC, ccaaCC, baabABaB, baaBAbaB, baacACaB, bbabaBBB, bbacaCBB, bbbaaBBB, caabABaC,
      caacACaC, caaCAcaC, caadADaC, ccabaBCC, ccacaCCC, ccadaDCC, cccaaCCC, bbaabABaBB, bbaaBAbaBB,
      bbaacACaBB, bbbabaBBBB, bbbacaCBBB, ccaabABaCC, ccaacACaCC, ccaaCAcaCC, ccaadADaCC,
      cccabaBCCC, cccacaCCCC, cccadaDCCC, bbbaabABaBBB, bbbaaBAbaBBB, bbbaacACaBBB, cccaabABaCCC,
      cccaacACaCCC, cccaaCAcaCCC, cccaadADaCCC]
  - mirror: hermitian
    paths: [ab, aabA, acbC, cabC, abaBAb, abABab, abcBCb, caabAC, cacbCC, ccabCC, cabaBAbC,
      cabABabC, cabcBCbC, cabCBcbC, ccaabACC, ccacbCCC, cccabCCC, ccabaBAbCC, ccabABabCC,
      ccabcBCbCC, ccabCBcbCC, cccaabACCC, cccacbCCCC, cccabaBAbCCC, cccabABabCCC, cccabcBCbCCC,
      cccabCBcbCCC]
  - mirror: site c
    paths: [ab, aabA, acbC, adbD, cabC, dabD, abaBAb, abABab, abcBCb, abdBDb, caabAC, cacbCC,
      cadbDC, ccabCC, daabAD, dadbDD, ddabDD, cabaBAbC, cabABabC, cabcBCbC, cabCBcbC, cabdBDbC,
      ccaabACC, ccacbCCC, cccabCCC, dabaBAbD, dabABabD, dabdBDbD, dabDBdbD, ddaabADD, ddadbDDD,
      dddabDDD, ccabaBAbCC, ccabABabCC, ccabcBCbCC, ccabCBcbCC, cccaabACCC, cccacbCCCC, ddabaBAbDD,
      ddabABabDD, ddabdBDbDD, ddabDBdbDD, dddaabADDD, dddadbDDDD, cccabaBAbCCC, cccabABabCCC,
      cccabcBCbCCC, cccabCBcbCCC, dddabaBAbDDD, dddabABabDDD, dddabdBDbDDD, dddabDBdbDDD]
  - mirror: diagonal aB
    paths: [ab, aabA, acbC, cabC, abaBAb, abcBCb, caabAC, cacbCC, ccabCC, cabaBAbC, cabcBCbC,
      cabCBcbC, ccaabACC, ccacbCCC, cccabCCC, ccabaBAbCC, ccabcBCbCC, ccabCBcbCC, cccaabACCC,
      cccacbCCCC, cccabaBAbCCC, cccabcBCbCCC, cccabCBcbCCC]
  - mirror: diagonal cd
    paths: [ab, aabA, acbC, cabC, abaBAb, abABab, abcBCb, caabAC, cacbCC, ccabCC, cabaBAbC,
      cabABabC, cabcBCbC, cabCBcbC, ccaabACC, ccacbCCC, cccabCCC, ccabaBAbCC, ccabABabCC,
      ccabcBCbCC, ccabCBcbCC, cccaabACCC, cccacbCCCC, cccabaBAbCCC, cccabABabCCC, cccabcBCbCCC,
      cccabCBcbCCC]
  - mirror: link c
    paths: [ab, aabA, acbC, adbD, cabC, dabD, abaBAb, abABab, abcBCb, abdBDb, caabAC, cacbCC,
      ccabCC, daabAD, dadbDD, ddabDD, cabaBAbC, cabABabC, cabcBCbC, cabCBcbC, ccaabACC, ccacbCCC,
      cccabCCC, dabaBAbD, dabABabD, dabdBDbD, dabDBdbD, ddaabADD, ddadbDDD, dddabDDD, ccabaBAbCC,
      ccabABabCC, ccabcBCbCC, ccabCBcbCC, cccaabACCC, cccacbCCCC, ddabaBAbDD, ddabABabDD,
      ddabdBDbDD, ddabDBdbDD, dddaabADDD, dddadbDDDD, cccabaBAbCCC, cccabABabCCC, cccabcBCbCCC,
      cccabCBcbCCC, dddabaBAbDDD, dddabABabDDD, dddabdBDbDDD, dddabDBdbDDD]
  - mirror: hermitian
    paths: [aaa, aabaB, abaBa, aaabABa, aabABaa]
  - mirror: site b
    paths: [aaa, aabaB, aacaC, abaBa, acaCa, aaabABa, aaacACa, aabABaa, aacACaa]
  - mirror: diagonal bc
    paths: [aaa, aabaB, aadaD, abaBa, adaDa, aaabABa, aaadADa, aabABaa, aadADaa]
  - mirror: link b
    paths: [aaa]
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
