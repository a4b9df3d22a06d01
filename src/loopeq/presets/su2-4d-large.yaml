# The plaquette of SU(2) in 4D. docs/presets.md says how these paths were chosen.
# The counts leave out the lists that both sides share, at the end.
# lower: 1,017 orbits, 26,201 loops, 14,840 of them free.
# upper: 1,033 orbits, 29,441 loops, 17,777 of them free.
format: 2
group: SU2
dimension: 4
indirect: none
lower:
  lists:
    - mirror: hermitian
      paths: [1, abAB, aabAAB, abAABa, abAcBC, abcABC, abcACB, abcBCA, abaBAbAB, abABabAB, abABaBAb,
        abABacAC, abABABab, abABAcaC, abABBabA, abABBAba, abABBcbC, abABcaCA, abABcACa, abABcdCD,
        abAcaCAB]
    - mirror: site a
      paths: [1, abAB, bcBC, aabAAB, aabABA, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, babABB,
        baBBAb, baBcAC, bacABC, bacACB, bacBAC, bbcBBC, bbcBCB, bcBBCb, bcBdCD, bcdBCD, bcdBDC,
        bcdCDB, abaBAbAB, abAbaBAB, abABabAB, abABaBAb, abABacAC, abABBabA, abABBcbC, abABcaCA,
        abABcbCB, abABcBCb, abABcdCD, abAcaCAB, abcBCbAB, baBAbcBC, baBABcbC, baBAcbCB, baBAcBCb,
        baBAcdCD, bcaCAcBC, bcbCBcBC, bcBCbcBC, bcBCbCBc, bcBCbdBD, bcBCBCbc, bcBCBdbD, bcBCCbcB,
        bcBCCBcb, bcBCCdcD, bcBCdbDB, bcBCdBDb, bcBdbDBC, abABabABabAB, abABabABacAC, abABabABcbCB,
        abABacACabAB, abABacACacAC, abABcbCBabAB, abABcbCBcbCB, baBAbaBAbcBC, baBAbcBCbcBC,
        bcBCacACbcBC, bcBCbcBCbcBC, bcBCbcBCbdBD, bcBCbcBCdcDC, bcBCbdBDbcBC, abABabABabABabAB,
        bcBCbcBCbcBCbcBC, abABabABabABabABabAB, bcBCbcBCbcBCbcBCbcBC]
    - mirror: diagonal ab
      paths: [1, abAB, acAC, cdCD, aabAAB, aabABA, aaBAbA, aacAAC, aacACA, abAcBC, abcABC, abcACB,
        abcBAC, abcBCA, aBcbAC, aBcbCA, acAbCB, acAdCD, acbABC, acbACB, accACC, acdACD, acdADC,
        acdCAD, acdCDA, cabABC, cacACC, caCCAc, caCdAD, cadACD, cadADC, cadCAD, ccdCCD, ccdCDC,
        cdCCDc, abaBAbAB, abABabAB, abABacAC, abABcaCA, abABcbCB, abABcdCD, abAcaCAB, acaCAcAC,
        acAbaBAC, acAcaCAC, acACacAC, acACaCAc, acACadAD, acACbcBC, acACbCBc, acACbdBD, acACCacA,
        acACCbcB, acACCdcD, acACdaDA, acACdbDB, acACdcDC, acACdCDc, acAdaDAC, acbCBcAC, acBCbcAC,
        acdCDcAC, caCAbcBC, caCAbCBc, caCAbdBD, caCAcdCD, caCACdcD, caCAdcDC, caCAdCDc, cdaDAdCD,
        cdcDCdCD, cdCDcdCD, cdCDcDCd, cdCDCDcd, cdCDDcdC, cdCDDCdc, abABabABabAB, abABabABacAC,
        abABabABcbCB, abABacACabAB, abABacACacAC, abABcbCBcbCB, acACabABacAC, acACacACacAC,
        acACacACadAD, acACacACbcBC, acACacACdcDC, acACadADacAC, acACadADadAD, acACbcBCacAC,
        acACbcBCbcBC, acACdcDCacAC, acACdcDCdcDC, caCAcaCAcdCD, caCAcdCDcdCD, cdCDadADcdCD,
        cdCDcdCDcdCD, abABabABabABabAB, acACacACacACacAC, cdCDcdCDcdCDcdCD, abABabABabABabABabAB,
        acACacACacACacACacAC, cdCDcdCDcdCDcdCDcdCD]
    - mirror: link a
      paths: [1]
    - mirror: hermitian
      paths: [a, baB, abABa]
    - mirror: site b
      paths: [a, baB, caC, abABa, acACa, bbaBB, bcaCB, babABaB, baBAbaB, bacACaB]
    - mirror: diagonal bc
      paths: [a, baB, daD, abABa, adADa]
    - mirror: link b
      paths: [a]
    - mirror: hermitian
      paths: [aa, abaB, aabABa]
    - mirror: site b
      paths: [aa, abaB, acaC, baaB, caaC, aaabAB, aaacAC, aabaBA, aabABa, aabcBC, aacaCA, aacACa,
        aacbCB, aacdCD, abaaBA, abacBC, abbaBB, abcaBC, abcaCB, abcBaC, abcBCa, acaaCA, acabCB,
        acadCD, acbaBC, acbaCB, acbCaB, accaCC, acdaCD, acdaDC, acdCaD, acdCDa, AbaaaB, AcaaaC,
        baacBC, babaBB, baBcaC, bacaBC, bacaCB, bacBaC, bbaaBB, bcaaBC, bcaaCB, bcaBaC, bcBaaC,
        caadCD, cabaBC, cacaCC, caCCac, caCdaD, cadaCD, cadaDC, cadCaD, cbaaBC, ccaaCC, cdaaCD,
        cdaaDC, baabABaB, baaBAbaB, baacACaB]
    - mirror: diagonal bc
      paths: [aa, abaB, adaD, baaB, daaD, aaabAB, aaadAD, aabaBA, aabABa, aabcBC, aabdBD, aadaDA,
        aadADa, aadbDB, abaaBA, abacBC, abadBD, abbaBB, abcaBC, abcaCB, abcBaC, abcBCa, abCacB,
        abdaBD, abdaDB, abdBaD, abdBDa, adaaDA, adabDB, adbaBD, adbaDB, adbDaB, addaDD, AbaaaB,
        AdaaaD, baacBC, baadBD, babaBB, baBcaC, baBdaD, bacaBC, bacaCB, bacBaC, baCacB, badaBD,
        badaDB, badBaD, bbaaBB, bcaaBC, bcaaCB, bCaacB, bdaaBD, bdaaDB, bdaBaD, bdBaaD, dabaBD,
        dadaDD, daDDad, dbaaBD, ddaaDD]
    - mirror: link b
      paths: [aa]
    - mirror: hermitian
      paths: [ab, aabA, acbC, abaBAb, abABab, abcBCb]
    - mirror: site c
      paths: [ab, aabA, acbC, adbD, cabC, dabD, aaabAA, aabbAB, aabcAC, aabdAD, aaBAbb, aacAbC,
        aacACb, aacbAC, aacbCA, aadAbD, aadADb, aadbAD, aadbDA, ababAB, abaBAb, abacAC, abadAD,
        abAbaB, abABab, abAcaC, abAdaD, abbaBA, abbABa, abbcBC, abbdBD, abcaCA, abcACa, abcbCB,
        abcBCb, abcdCD, abdaDA, abdADa, abdbDB, abdBDb, abdcDC, aBabAb, aBabbA, aBcbbC, aBcbCb,
        aBdbbD, aBdbDb, acabAC, acabCA, acaCbA, acAbaC, acAbCa, acbaCA, acbbCB, acbdCD, accbCC,
        acdbCD, acdbDC, acdCbD, acdCDb, adabAD, adabDA, adaDbA, adAbaD, adAbDa, adbaDA, adbbDB,
        adbcDC, adcbCD, adcbDC, adcDbC, addbDD, AbabaB, AbacaC, AbadaD, AbbaaB, AbcaaC, AbdaaD,
        AcaabC, AcabaC, AcbaaC, AdaabD, AdabaD, AdbaaD, caabAC, cabdCD, cacbCC, caCdbD, cadbCD,
        cadbDC, cadCbD, ccabCC, cdabCD, cdabDC, cdaCbD, cdCabD, daabAD, dacbCD, dadbDD, daDDbd,
        dcabCD, ddabDD, cabaBAbC, cabABabC, cabcBCbC, cabCBcbC, cabdBDbC]
    - mirror: diagonal aB
      paths: [ab, aabA, acbC, cabC, aaabAA, aabcAC, aaBAbb, aacAbC, aacACb, aacbAC, aacbCA, abaBAb,
        abacAC, abcaCA, abcBCb, abcdCD, aBabAb, aBabbA, aBcbbC, aBcbCb, acabAC, acabCA, acaCbA,
        acbaCA, acbdCD, accbCC, acdbCD, acdbDC, acdCbD, acdCDb, BaabbA, BababA, BabcbC, BacbbC,
        BcabbC, BcbabC, caabAC, cabdCD, cacbCC, caCCbc, caCdbD, cadbCD, cadbDC, cadCbD, ccabCC,
        cdabCD, cdabDC]
    - mirror: diagonal cd
      paths: [ab, aabA, acbC, cabC, aaabAA, aabbAB, aabcAC, aaBAbb, aacAbC, aacACb, aacbAC, aacbCA,
        ababAB, abaBAb, abacAC, abAbaB, abABab, abAcaC, abbaBA, abbABa, abbcBC, abcaCA, abcACa,
        abcbCB, abcBCb, abcdCD, aBabAb, aBabbA, aBcbbC, aBcbCb, acabAC, acabCA, acaCbA, acAbaC,
        acAbCa, acbaCA, acbbCB, acbdCD, accbCC, acdbCD, acdbDC, acdCbD, acdCDb, acDbdC, AbabaB,
        AbacaC, AbbaaB, AbcaaC, AcaabC, AcabaC, AcbaaC, caabAC, cabdCD, cacbCC, caCdbD, cadbCD,
        cadbDC, cadCbD, caDbdC, ccabCC, cdabCD, cdabDC, cDabdC]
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
      paths: [aab, aba, aaabA, aacbC, abbaB, abcaC, aBabb, acaCb, acbCa, babaB, baBab, bacaC,
        aabaBAb, aabABab, aabcBCb, aaBAbab, aacACab, ababABa, abaBAba, abacACa, abABaab, abcBCba,
        aBAbaab, acACaab]
    - mirror: site c
      paths: [aab, aba, aaabA, aacbC, aadbD, abbaB, abcaC, abdaD, aBabb, acaCb, acbCa, adaDb, adbDa,
        babaB, baBab, bacaC, badaD, aabaBAb, aabABab, aabcBCb, aabdBDb, aaBAbab, aacACab, aadADab,
        ababABa, abaBAba, abacACa, abadADa, abABaab, abcBCba, abdBDba, aBAbaab, acACaab, adADaab]
    - mirror: diagonal cd
      paths: [aab, aba, aaabA, aacbC, abbaB, abcaC, aBabb, acaCb, acbCa, babaB, baBab, bacaC,
        aabaBAb, aabABab, aabcBCb, aaBAbab, aacACab, ababABa, abaBAba, abacACa, abABaab, abcBCba,
        aBAbaab, acACaab]
    - mirror: link c
      paths: [aab, aba]
    - mirror: hermitian
      paths: [abc, aabAc, abacA, abAca, abbcB, abdcD, adbDc, abaBAbc, abABabc, abABacb, abcaCAc,
        abcbCBc, abcdCDc, abdBDbc]
    - mirror: site d
      paths: [abc, aabAc, abacA, abAca, abbcB, abdcD, adbDc, abaBAbc, abABabc, abABacb, abcaCAc,
        abcbCBc, abcdCDc, abdBDbc]
    - mirror: diagonal aB
      paths: [abc, acb, aabAc, aabcA, aacAb, aacbA, abacA, abdcD, acabA, accbC, acdbD, aCbcc, adbcD,
        adbDc, adcbD, adcDb, Babbc, cacbC, caCbc, cadbD, ccabC, cdabD, dabcD, dacbD, abaBAbc,
        abcaCAc, abcBCbc, abcBdbD, abcdBDb, abcdCDc, abCBcbc, abdBcbD, abdBcDb, abdBDbc, abdBDcb,
        abdcBDb, aBAbabc, aBAbacb, acaCAcb, acACabc, acACacb, acAdabD, acAdaDb, acbcBCb, acbCdcD,
        acbdBDb, acbdCDc, acdbCDc, acdCbcD, acdCbDc, acdCDbc, acdCDcb, aCAcabc, adAcabD, adAcaDb,
        adADabc, adcbCDc, adcDCbc, cabCdcD, cabdCDc, caCbdcD, caCdbcD, caCdbDc, caCdcbD, cadbCDc,
        cadCbcD, cadCbDc, cadCDbc, cdabCDc, cdaCbcD, cdaCbDc, cdCabcD, cdCacbD, daDbdcD, daDcdbD,
        dcaCbcD]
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
      paths: [aabb, abab, aaabAb, aaabbA, aababA, aabcbC, aacbbC, aacbCb, abaabA, abacbC, abcabC,
        abcaCb, acabbC, acabCb, acbabC, acbaCb, caabbC, cababC]
    - mirror: diagonal cd
      paths: [aabb, abab, abba, aaabAb, aaabbA, aababA, aabAba, aabcbC, aacbbC, aacbCb, abaabA,
        abacbC, abbbaB, abbcaC, abcabC, abcaCb, abcbaC, abcbCa, acabbC, acabCb, acbabC, acbaCb,
        acbbaC, acbbCa, caabbC, cababC, cabbaC]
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
      paths: [abcd, acbd, acdb, cabd, aabAcd, aabcAd, aabcdA, aacAbd, aacAdb, aacbAd, aacbdA,
        aacdAb, aacdbA, abacAd, abacdA, abcadA, abcBdb, abccdC, abCdcc, aBcbbd, aBcbdb, acabAd,
        acabdA, acadbA, acbadA, acbcdC, acbCdc, accbCd, accbdC, accdbC, accdCb, acdabA, acdcbC,
        acdCbc, acddbD, acDbdd, aCbccd, aCbcdc, aCbdcc, aCdbcc, aCdcbc, Babbcd, Babcbd, Bacbbd,
        Bcabbd, Bcbabd, caabAd, cabcdC, cabCdc, cacbCd, cacbdC, cacdbC, caCbcd, caCbdc, caCdbc,
        cadcbC, caddbD, caDbdd, ccabCd, ccabdC, ccadbC, ccdabC, cdacbC, cdadbD, cdcabC, cddabD,
        abaBAbcd, abcaCAcd, abcBCbcd, abcBCbdc, abcdaDAd, abcdBDbd, abcdcDCd, abcdCDcd, abcDCdcd,
        abCBcbcd, abCBcbdc, aBAbabcd, aBAbacbd, aBAbacdb, acaCAcbd, acaCAcdb, acACabcd, acACabdc,
        acACacbd, acACacdb, acACadbc, acACadcb, acbaBAbd, acbcBCbd, acbCBcbd, acbCBcdb, acbdaDAd,
        acbdBDbd, acbdcDCd, acbdCDcd, acbDBdbd, acBCbcbd, acBCbcdb, acdbcBCb, acdbdBDb, acdcDCdb,
        acdCDcbd, acdCDcdb, acDCdcbd, aCAcabcd, aCAcabdc, aCAcacbd, aCAcadbc, cabaBAbd, cabcBCbd,
        cabCBcbd, cabdaDAd, cabdBDbd, cabdcDCd, cabdCDcd, cabDBdbd]
upper:
  lists:
    - mirror: hermitian
      paths: [1, abAB, aabAAB, abAABa, abAcBC, abcABC, abcACB, abcBCA, abaBAbAB, abABabAB, abABaBAb,
        abABacAC, abABABab, abABAcaC, abABBabA, abABBAba, abABBcbC, abABcaCA, abABcACa, abABcdCD,
        abAcaCAB]
    - mirror: site a
      paths: [1, abAB, bcBC, aabAAB, aabABA, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, babABB,
        baBBAb, baBcAC, bacABC, bacACB, bacBAC, bbcBBC, bbcBCB, bcBBCb, bcBdCD, bcdBCD, bcdBDC,
        bcdCDB, ababABBA, abaBAbAB, abacACBA, abAbaBAB, abAbaBBA, abABabAB, abABaBAb, abABacAC,
        abABBabA, abABBcbC, abABcaCA, abABcbCB, abABcBCb, abABcdCD, abAcaCAB, abAcaCBA, abcBCbAB,
        baabABAB, baaBAbAB, babcBCAB, baBAbcBC, baBABcbC, baBAcbCB, baBAcBCb, baBAcdCD, baBcbCAB,
        bcabABCB, bcaBAbCB, bcaCAcBC, bcbcBCCB, bcbCBcBC, bcbdBDCB, bcBcbCCB, bcBCbcBC, bcBCbCBc,
        bcBCbdBD, bcBCBCbc, bcBCBdbD, bcBCCbcB, bcBCCBcb, bcBCCdcD, bcBCdbDB, bcBCdBDb, bcBdbDBC,
        bcBdbDCB, abABabAcBC, abAcBCbcBC, baBAbaBcAC, bcBCbcBdCD, abABabABabAB, bcBCbcBCbcBC]
    - mirror: diagonal ab
      paths: [1, abAB, acAC, cdCD, aabAAB, aabABA, aaBAbA, aacAAC, aacACA, abAcBC, abcABC, abcACB,
        abcBAC, abcBCA, aBcbAC, aBcbCA, acAbCB, acAdCD, acbABC, acbACB, accACC, acdACD, acdADC,
        acdCAD, acdCDA, cabABC, cacACC, caCCAc, caCdAD, cadACD, cadADC, cadCAD, ccdCCD, ccdCDC,
        cdCCDc, ababABBA, abaBAbAB, abacACBA, abAbaBBA, abABabAB, abABacAC, abABcaCA, abABcbCB,
        abABcdCD, abAcaCAB, abAcaCBA, aBacACbA, acabABCA, acaBAbCA, acacACCA, acaCAcAC, acadADCA,
        acAbaBAC, acAbaBCA, acAcaCAC, acAcaCCA, acACacAC, acACaCAc, acACadAD, acACbcBC, acACbCBc,
        acACbdBD, acACCacA, acACCbcB, acACCdcD, acACdaDA, acACdbDB, acACdcDC, acACdCDc, acAdaDAC,
        acAdaDCA, acbCBcAC, acBCbcAC, acdCDcAC, caacACAC, caaCAcAC, cabcBCAC, cabCBcAC, caBcbCAC,
        caBCbcAC, cacdCDAC, caCAbcBC, caCAbCBc, caCAbdBD, caCAcdCD, caCACdcD, caCAdcDC, caCAdCDc,
        caCdcDAC, cdacACDC, cdaCAcDC, cdaDAdCD, cdcdCDDC, cdcDCdCD, cdCdcDDC, cdCDcdCD, cdCDcDCd,
        cdCDCDcd, cdCDDcdC, cdCDDCdc, abABabAcBC, abAcBCbcBC, acAbCBcbCB, acACacAdCD, acAdCDcdCD,
        caCAcaCdAD, abABabABabAB, acACacACacAC, cdCDcdCDcdCD]
    - mirror: link a
      paths: [1]
    - mirror: hermitian
      paths: [a, baB, abABa]
    - mirror: site b
      paths: [a, baB, caC, abABa, acACa, bbaBB, bcaCB, babABaB, baBAbaB, bacACaB]
    - mirror: diagonal bc
      paths: [a, baB, daD, abABa, adADa]
    - mirror: link b
      paths: [a]
    - mirror: hermitian
      paths: [aa, abaB, aabABa]
    - mirror: site b
      paths: [aa, abaB, acaC, baaB, caaC, aaabAB, aaacAC, aabaBA, aabABa, aabcBC, aacaCA, aacACa,
        aacbCB, aacdCD, abaaBA, abacBC, abbaBB, abcaBC, abcaCB, abcBaC, abcBCa, acaaCA, acabCB,
        acadCD, acbaBC, acbaCB, acbCaB, accaCC, acdaCD, acdaDC, acdCaD, acdCDa, AbaaaB, AcaaaC,
        baacBC, babaBB, baBcaC, bacaBC, bacaCB, bacBaC, bbaaBB, bcaaBC, bcaaCB, bcaBaC, bcBaaC,
        caadCD, cabaBC, cacaCC, caCCac, caCdaD, cadaCD, cadaDC, cadCaD, cbaaBC, ccaaCC, cdaaCD,
        cdaaDC, baabABaB, baaBAbaB, baacACaB]
    - mirror: diagonal bc
      paths: [aa, abaB, adaD, baaB, daaD, aaabAB, aaadAD, aabaBA, aabABa, aabcBC, aabdBD, aadaDA,
        aadADa, aadbDB, abaaBA, abacBC, abadBD, abbaBB, abcaBC, abcaCB, abcBaC, abcBCa, abCacB,
        abdaBD, abdaDB, abdBaD, abdBDa, adaaDA, adabDB, adbaBD, adbaDB, adbDaB, addaDD, AbaaaB,
        AdaaaD, baacBC, baadBD, babaBB, baBcaC, baBdaD, bacaBC, bacaCB, bacBaC, baCacB, badaBD,
        badaDB, badBaD, bbaaBB, bcaaBC, bcaaCB, bCaacB, bdaaBD, bdaaDB, bdaBaD, bdBaaD, dabaBD,
        dadaDD, daDDad, dbaaBD, ddaaDD]
    - mirror: link b
      paths: [aa]
    - mirror: hermitian
      paths: [ab, aabA, acbC, abaBAb, abABab, abcBCb]
    - mirror: site c
      paths: [ab, aabA, acbC, adbD, cabC, dabD, aaabAA, aabbAB, aabcAC, aabdAD, aaBAbb, aacAbC,
        aacACb, aacbAC, aacbCA, aadAbD, aadADb, aadbAD, aadbDA, ababAB, abaBAb, abacAC, abadAD,
        abAbaB, abABab, abAcaC, abAdaD, abbaBA, abbABa, abbcBC, abbdBD, abcaCA, abcACa, abcbCB,
        abcBCb, abcdCD, abdaDA, abdADa, abdbDB, abdBDb, abdcDC, aBabAb, aBabbA, aBcbbC, aBcbCb,
        aBdbbD, aBdbDb, acabAC, acabCA, acaCbA, acAbaC, acAbCa, acbaCA, acbbCB, acbdCD, accbCC,
        acdbCD, acdbDC, acdCbD, acdCDb, adabAD, adabDA, adaDbA, adAbaD, adAbDa, adbaDA, adbbDB,
        adbcDC, adcbCD, adcbDC, adcDbC, addbDD, AbabaB, AbacaC, AbadaD, AbbaaB, AbcaaC, AbdaaD,
        AcaabC, AcabaC, AcbaaC, AdaabD, AdabaD, AdbaaD, caabAC, cabdCD, cacbCC, caCdbD, cadbCD,
        cadbDC, cadCbD, ccabCC, cdabCD, cdabDC, cdaCbD, cdCabD, daabAD, dacbCD, dadbDD, daDDbd,
        dcabCD, ddabDD, cabaBAbC, cabABabC, cabcBCbC, cabCBcbC, cabdBDbC]
    - mirror: diagonal aB
      paths: [ab, aabA, acbC, cabC, aaabAA, aabcAC, aaBAbb, aacAbC, aacACb, aacbAC, aacbCA, abaBAb,
        abacAC, abcaCA, abcBCb, abcdCD, aBabAb, aBabbA, aBcbbC, aBcbCb, acabAC, acabCA, acaCbA,
        acbaCA, acbdCD, accbCC, acdbCD, acdbDC, acdCbD, acdCDb, BaabbA, BababA, BabcbC, BacbbC,
        BcabbC, BcbabC, caabAC, cabdCD, cacbCC, caCCbc, caCdbD, cadbCD, cadbDC, cadCbD, ccabCC,
        cdabCD, cdabDC]
    - mirror: diagonal cd
      paths: [ab, aabA, acbC, cabC, aaabAA, aabbAB, aabcAC, aaBAbb, aacAbC, aacACb, aacbAC, aacbCA,
        ababAB, abaBAb, abacAC, abAbaB, abABab, abAcaC, abbaBA, abbABa, abbcBC, abcaCA, abcACa,
        abcbCB, abcBCb, abcdCD, aBabAb, aBabbA, aBcbbC, aBcbCb, acabAC, acabCA, acaCbA, acAbaC,
        acAbCa, acbaCA, acbbCB, acbdCD, accbCC, acdbCD, acdbDC, acdCbD, acdCDb, acDbdC, AbabaB,
        AbacaC, AbbaaB, AbcaaC, AcaabC, AcabaC, AcbaaC, caabAC, cabdCD, cacbCC, caCdbD, cadbCD,
        cadbDC, cadCbD, caDbdC, ccabCC, cdabCD, cdabDC, cDabdC]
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
      paths: [aab, aba, aaabA, aacbC, abbaB, abcaC, aBabb, acaCb, acbCa, babaB, baBab, bacaC,
        aabaBAb, aabABab, aabcBCb, aaBAbab, aacACab, ababABa, abaBAba, abacACa, abABaab, abcBCba,
        aBAbaab, acACaab]
    - mirror: site c
      paths: [aab, aba, aaabA, aacbC, aadbD, abbaB, abcaC, abdaD, aBabb, acaCb, acbCa, adaDb, adbDa,
        babaB, baBab, bacaC, badaD, aabaBAb, aabABab, aabcBCb, aabdBDb, aaBAbab, aacACab, aadADab,
        ababABa, abaBAba, abacACa, abadADa, abABaab, abcBCba, abdBDba, aBAbaab, acACaab, adADaab]
    - mirror: diagonal cd
      paths: [aab, aba, aaabA, aacbC, abbaB, abcaC, aBabb, acaCb, acbCa, babaB, baBab, bacaC,
        aabaBAb, aabABab, aabcBCb, aaBAbab, aacACab, ababABa, abaBAba, abacACa, abABaab, abcBCba,
        aBAbaab, acACaab]
    - mirror: link c
      paths: [aab, aba]
    - mirror: hermitian
      paths: [abc, aabAc, abacA, abAca, abbcB, abdcD, adbDc, abaBAbc, abABabc, abABacb, abcaCAc,
        abcbCBc, abcdCDc, abdBDbc]
    - mirror: site d
      paths: [abc, aabAc, abacA, abAca, abbcB, abdcD, adbDc, abaBAbc, abABabc, abABacb, abcaCAc,
        abcbCBc, abcdCDc, abdBDbc]
    - mirror: diagonal aB
      paths: [abc, acb, aabAc, aabcA, aacAb, aacbA, abacA, abdcD, acabA, accbC, acdbD, aCbcc, adbcD,
        adbDc, adcbD, adcDb, Babbc, cacbC, caCbc, cadbD, ccabC, cdabD, dabcD, dacbD, abaBAbc,
        abcaCAc, abcBCbc, abcBdbD, abcdBDb, abcdCDc, abCBcbc, abdBcbD, abdBcDb, abdBDbc, abdBDcb,
        abdcBDb, aBAbabc, aBAbacb, acaCAcb, acACabc, acACacb, acAdabD, acAdaDb, acbcBCb, acbCdcD,
        acbdBDb, acbdCDc, acdbCDc, acdCbcD, acdCbDc, acdCDbc, acdCDcb, aCAcabc, adAcabD, adAcaDb,
        adADabc, adcbCDc, adcDCbc, cabCdcD, cabdCDc, caCbdcD, caCdbcD, caCdbDc, caCdcbD, cadbCDc,
        cadCbcD, cadCbDc, cadCDbc, cdabCDc, cdaCbcD, cdaCbDc, cdCabcD, cdCacbD, daDbdcD, daDcdbD,
        dcaCbcD]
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
      paths: [aabb, abab, aaabAb, aaabbA, aababA, aabcbC, aacbbC, aacbCb, abaabA, abacbC, abcabC,
        abcaCb, acabbC, acabCb, acbabC, acbaCb, caabbC, cababC]
    - mirror: diagonal cd
      paths: [aabb, abab, abba, aaabAb, aaabbA, aababA, aabAba, aabcbC, aacbbC, aacbCb, abaabA,
        abacbC, abbbaB, abbcaC, abcabC, abcaCb, abcbaC, abcbCa, acabbC, acabCb, acbabC, acbaCb,
        acbbaC, acbbCa, caabbC, cababC, cabbaC]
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
      paths: [abcd, acbd, acdb, cabd, aabAcd, aabcAd, aabcdA, aacAbd, aacAdb, aacbAd, aacbdA,
        aacdAb, aacdbA, abacAd, abacdA, abcadA, abcBdb, abccdC, abCdcc, aBcbbd, aBcbdb, acabAd,
        acabdA, acadbA, acbadA, acbcdC, acbCdc, accbCd, accbdC, accdbC, accdCb, acdabA, acdcbC,
        acdCbc, acddbD, acDbdd, aCbccd, aCbcdc, aCbdcc, aCdbcc, aCdcbc, Babbcd, Babcbd, Bacbbd,
        Bcabbd, Bcbabd, caabAd, cabcdC, cabCdc, cacbCd, cacbdC, cacdbC, caCbcd, caCbdc, caCdbc,
        cadcbC, caddbD, caDbdd, ccabCd, ccabdC, ccadbC, ccdabC, cdacbC, cdadbD, cdcabC, cddabD,
        abcBAdab, abcBCbcd, abcBCbdc, abcBCdbc, abcBCdcb, abcBdCbc, abcdBCbc, abcdBDbd, abcdCBcb,
        abcdCDcd, acACabcd, acACabdc, acACacbd, acACacdb, acACadbc, acACadcb, acACdabc, acACdacb,
        acAdaCbc, acAdaDbd, acAdCabc, acAdCacb, acbCBcbd, acbCBcdb, acbCBdbc, acbCBdcb, acbdBCbc,
        acbdBDbd, acbdCDcd, acdACabc, acdADabd, acdbCDcd, acdbDCdc, acdCbDcd, acdCDbcd, acdCDbdc,
        acdCDcbd, acdCDcdb, cabCBcbd, cabCBdbc, cabdBCbc, cabdBDbd, cabdCDcd, caCdbDcd, caCdcDbd,
        cadbCDcd, cadbDCdc, cadCbDcd, cadCDbcd, cadCDbdc, cadCDcbd, cdabCDcd, cdabDCdc, cdaCbDcd,
        cdaCDbcd, cdaCDbdc, cdaDbCdc, cdaDCbcd, cdCabDcd]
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
