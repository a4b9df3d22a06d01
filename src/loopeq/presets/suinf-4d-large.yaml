# The plaquette of SU(∞) in 4D. docs/presets.md says how these paths were chosen.
# lower: 332 orbits, 13,261 loops, 9,101 of them free.
# upper: 777 orbits, 26,015 loops, 20,068 of them free.
format: 2
group: SUinf
dimension: 4
indirect: none
lower:
  lists:
    - mirror: hermitian
      paths: [1, abAB, aabAAB, aabABA, abAABa, abAcBC, abcABC, abcACB, abcBCA, aabcBACA, abaBAbAB,
        abABabAB, abABaBAb, abABacAC, abABABab, abABAcaC, abABBabA, abABBAba, abABBcbC, abABcaCA,
        abABcACa, abABcdCD, abAcaCAB, abcBdCDA, abABabABabAB]
    - mirror: site a
      paths: [1, abAB, bcBC, aabAAB, aabABA, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, babABB,
        baBBAb, baBcAC, bacABC, bacACB, bacBAC, bbcBBC, bbcBCB, bcBBCb, bcBdCD, bcdBCD, bcdBDC,
        bcdCDB, aabcBACA, abaBAbAB, abAbaBAB, abABabAB, abABaBAb, abABacAC, abABBabA, abABBcbC,
        abABcaCA, abABcbCB, abABcBCb, abABcdCD, abAcaCAB, abcBCbAB, abcBdCDA, babcACBB, baBAbcBC,
        baBABcbC, baBAcbCB, baBAcBCb, baBAcdCD, bacAdCDB, bbacABCB, bbcdCBDB, bcaCAcBC, bcaCdADB,
        bcbCBcBC, bcBCbcBC, bcBCbCBc, bcBCbdBD, bcBCBCbc, bcBCBdbD, bcBCCbcB, bcBCCBcb, bcBCCdcD,
        bcBCdbDB, bcBCdBDb, bcBdbDBC, abABabABabAB, bcBCbcBCbcBC]
    - mirror: diagonal ab
      paths: [1, abAB, acAC, cdCD, aabAAB, aabABA, aaBAbA, aacAAC, aacACA, abAcBC, abcABC, abcACB,
        abcBAC, abcBCA, aBcbAC, aBcbCA, acAbCB, acAdCD, acbABC, acbACB, accACC, acdACD, acdADC,
        acdCAD, acdCDA, cabABC, cacACC, caCCAc, caCdAD, cadACD, cadADC, cadCAD, ccdCCD, ccdCDC,
        cdCCDc, aabcBACA, aaBcbACA, aacbCABA, aacBCAbA, aacdCADA, abaBAbAB, abABabAB, abABacAC,
        abABcaCA, abABcbCB, abABcdCD, abAcaCAB, abcBdCDA, aBcbdCDA, acaCAcAC, acAbaBAC, acAcaCAC,
        acACacAC, acACaCAc, acACadAD, acACbcBC, acACbCBc, acACbdBD, acACCacA, acACCbcB, acACCdcD,
        acACdaDA, acACdbDB, acACdcDC, acACdCDc, acAdaDAC, acbCBcAC, acbCdBDA, acBCbcAC, acBCdbDA,
        acdCDcAC, cabAdBDC, cacbABCC, cacdADCC, caCAbcBC, caCAbCBc, caCAbdBD, caCAcdCD, caCACdcD,
        caCAdcDC, caCAdCDc, cadAbDBC, ccadACDC, cdaDAdCD, cdcDCdCD, cdCDcdCD, cdCDcDCd, cdCDCDcd,
        cdCDDcdC, cdCDDCdc, abABabABabAB, acACacACacAC, cdCDcdCDcdCD]
    - mirror: link a
      paths: [1, abAB, bcBC, abcBAC, bcBdCD]
    - mirror: link b
      paths: [a, baB, caC, abABa, acACa]
    - mirror: hermitian
      paths: [ab]
    - mirror: site c
      paths: [ab]
    - mirror: diagonal aB
      paths: [ab]
    - mirror: diagonal cd
      paths: [ab]
    - mirror: link c
      paths: [ab, aabA, acbC, adbD, cabC, dabD, abaBAb, abABab, abcBCb, abdBDb]
    - mirror: hermitian
      paths: [abc, aabAc, aabcA, abacA, abAca, abbcB, abdcD, adbcD, adbDc, dabcD, abaBAbc, abABabc,
        abABacb, abcaCAc, abcbCBc, abcdCDc, abdBDbc]
    - mirror: site d
      paths: [abc, aabAc, aabcA, abacA, abAca, abbcB, abdcD, adbcD, adbDc, dabcD, abaBAbc, abABabc,
        abABacb, abcaCAc, abcbCBc, abcdCDc, abdBDbc]
    - mirror: diagonal aB
      paths: [abc, acb, aabAc, aabcA, aacAb, aacbA, abacA, abdcD, acabA, accbC, acdbD, aCbcc, adbcD,
        adbDc, adcbD, adcDb, Babbc, cacbC, caCbc, cadbD, ccabC, cdabD, dabcD, dacbD, abaBAbc,
        abcaCAc, abcBCbc, abcdCDc, abCBcbc, abdBDbc, aBAbabc, aBAbacb, acaCAcb, acACabc, acACacb,
        acbcBCb, acbdBDb, acdCDcb, aCAcabc, adADabc]
    - mirror: hermitian
      paths: [abcd, aabAcd, abacAd, abAcad, abAcda, abbcBd, abcadA, abcbdB, abccdC]
    - mirror: diagonal aB
      paths: [abcd, acbd, acdb, cabd, aabAcd, aacAbd, aacAdb, abacAd, abcadA, abcBdb, abccdC,
        abCdcc, aBcbbd, aBcbdb, acabAd, acbadA, acbcdC, acbCdc, accbCd, accdCb, acdabA, acdcbC,
        acdCbc, acddbD, acDbdd, aCbccd, aCbcdc, aCdcbc, Babbcd, Babcbd, Bcbabd, caabAd, cabcdC,
        cabCdc, cacbCd, caCbcd, caCbdc, caCdbc, cadcbC, caddbD, caDbdd, cdacbC, cdadbD]
upper:
  lists:
    - mirror: hermitian
      paths: [1, abAB, aabAAB, aabABA, abAABa, abAcBC, abcABC, abcACB, abcBCA, aabcBACA, abaBAbAB,
        abABabAB, abABaBAb, abABacAC, abABABab, abABAcaC, abABBabA, abABBAba, abABBcbC, abABcaCA,
        abABcACa, abABcdCD, abAcaCAB, abcBdCDA, abABabABabAB]
    - mirror: site a
      paths: [1, abAB, bcBC, aabAAB, aabABA, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, babABB,
        baBBAb, baBcAC, bacABC, bacACB, bacBAC, bbcBBC, bbcBCB, bcBBCb, bcBdCD, bcdBCD, bcdBDC,
        bcdCDB, aabcBACA, abaBAbAB, abAbaBAB, abABabAB, abABaBAb, abABacAC, abABBabA, abABBcbC,
        abABcaCA, abABcbCB, abABcBCb, abABcdCD, abAcaBAC, abAcaBCA, abAcaCAB, abAcaCBA, abAcBaCA,
        abcBAbCB, abcBCbAB, abcBdCDA, babcACBB, baBAbcBC, baBABcbC, baBAcbCB, baBAcBCb, baBAcdCD,
        baBcAbCB, baBcbABC, baBcbACB, baBcbCAB, bacAdCDB, bacBAbCB, bbacABCB, bbcdCBDB, bcaBAbCB,
        bcaCAcBC, bcaCdADB, bcbCBcBC, bcBCbcBC, bcBCbCBc, bcBCbdBD, bcBCBCbc, bcBCBdbD, bcBCCbcB,
        bcBCCBcb, bcBCCdcD, bcBCdbDB, bcBCdBDb, bcBdbCBD, bcBdbCDB, bcBdbDBC, bcBdbDCB, bcBdCbDB,
        abABabABabAB, bcBCbcBCbcBC]
    - mirror: diagonal ab
      paths: [1, abAB, acAC, cdCD, aabAAB, aabABA, aaBAbA, aacAAC, aacACA, abAcBC, abcABC, abcACB,
        abcBAC, abcBCA, aBcbAC, aBcbCA, acAbCB, acAdCD, acbABC, acbACB, accACC, acdACD, acdADC,
        acdCAD, acdCDA, cabABC, cacACC, caCCAc, caCdAD, cadACD, cadADC, cadCAD, ccdCCD, ccdCDC,
        cdCCDc, aabcBACA, aaBcbACA, aacbCABA, aacBCAbA, aacdCADA, abaBAbAB, abABabAB, abABacAC,
        abABcaCA, abABcbCB, abABcdCD, abAcaCAB, abcBdCDA, aBcbdCDA, acaCAcAC, acAbaBAC, acAcaCAC,
        acACacAC, acACaCAc, acACadAD, acACbcBC, acACbCBc, acACbdBD, acACCacA, acACCbcB, acACCdcD,
        acACdaDA, acACdbDB, acACdcDC, acACdCDc, acAdaDAC, acbCBcAC, acbCdBDA, acBCbcAC, acBCdbDA,
        acdCDcAC, cabAdBDC, cacbABCC, cacdADCC, caCAbcBC, caCAbCBc, caCAbdBD, caCAcdCD, caCACdcD,
        caCAdcDC, caCAdCDc, cadAbDBC, ccadACDC, cdaDAdCD, cdcDCdCD, cdCDcdCD, cdCDcDCd, cdCDCDcd,
        cdCDDcdC, cdCDDCdc, abABabABabAB, acACacACacAC, cdCDcdCDcdCD]
    - mirror: link a
      paths: [1, abAB, bcBC, abcBAC, bcBdCD]
    - mirror: link b
      paths: [a, baB, caC, abABa, acACa]
    - mirror: site b
      paths: [aa, abaB, acaC, baaB, caaC, aaabAB, aaacAC, aabaBA, aabABa, aabcBC, aacaCA, aacACa,
        aacbCB, aacdCD, abaaBA, abacBC, abbaBB, abcaBC, abcaCB, abcBaC, abcBCa, acaaCA, acabCB,
        acadCD, acbaBC, acbaCB, acbCaB, accaCC, acdaCD, acdaDC, acdCaD, acdCDa, AbaaaB, AcaaaC,
        baacBC, babaBB, baBcaC, bacaBC, bacaCB, bacBaC, bbaaBB, bcaaBC, bcaaCB, bcaBaC, bcBaaC,
        caadCD, cabaBC, cacaCC, caCCac, caCdaD, cadaCD, cadaDC, cadCaD, cbaaBC, ccaaCC, cdaaCD,
        cdaaDC]
    - mirror: diagonal bc
      paths: [aa, abaB, adaD, baaB, daaD, aaabAB, aaadAD, aabaBA, aabABa, aabcBC, aabdBD, aadaDA,
        aadADa, aadbDB, abaaBA, abacBC, abadBD, abbaBB, abcaBC, abcaCB, abcBaC, abcBCa, abCacB,
        abdaBD, abdaDB, abdBaD, abdBDa, adaaDA, adabDB, adbaBD, adbaDB, adbDaB, addaDD, AbaaaB,
        AdaaaD, baacBC, baadBD, babaBB, baBcaC, baBdaD, bacaBC, bacaCB, bacBaC, baCacB, badaBD,
        badaDB, badBaD, bbaaBB, bcaaBC, bcaaCB, bCaacB, bdaaBD, bdaaDB, bdaBaD, bdBaaD, dabaBD,
        dadaDD, daDDad, dbaaBD, ddaaDD]
    - mirror: hermitian
      paths: [ab]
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
        dcabCD, ddabDD]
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
      paths: [ab, aabA, acbC, adbD, cabC, dabD, abaBAb, abABab, abcBCb, abdBDb]
    - mirror: hermitian
      paths: [abc, aabAc, aabcA, abacA, abAca, abbcB, abdcD, adbcD, adbDc, dabcD, abaBAbc, abABabc,
        abABacb, abcaCAc, abcbCBc, abcdCDc, abdBDbc]
    - mirror: site d
      paths: [abc, aabAc, aabcA, abacA, abAca, abbcB, abdcD, adbcD, adbDc, dabcD, abaBAbc, abABabc,
        abABacb, abcaCAc, abcbCBc, abcdCDc, abdBDbc]
    - mirror: diagonal aB
      paths: [abc, acb, aabAc, aabcA, aacAb, aacbA, abacA, abdcD, acabA, accbC, acdbD, aCbcc, adbcD,
        adbDc, adcbD, adcDb, Babbc, cacbC, caCbc, cadbD, ccabC, cdabD, dabcD, dacbD, abaBAbc,
        abcaCAc, abcBCbc, abcBdbD, abcdBDb, abcdCDc, abCBcbc, abdBcbD, abdBcDb, abdBDbc, abdBDcb,
        abdcBDb, aBAbabc, aBAbacb, acaCAcb, acACabc, acACacb, acAdabD, acAdaDb, acbcBCb, acbCdcD,
        acbdBDb, acbdCDc, acdbCDc, acdCbcD, acdCbDc, acdCDbc, acdCDcb, aCAcabc, adAcabD, adAcaDb,
        adADabc, adcbCDc, adcDCbc, cabCdcD, cabdCDc, caCbdcD, caCdbcD, caCdbDc, caCdcbD, cadbCDc,
        cadCbcD, cadCbDc, cadCDbc, cdabCDc, cdaCbcD, cdaCbDc, cdCabcD, cdCacbD, daDbdcD, daDcdbD,
        dcaCbcD]
    - mirror: diagonal aB
      paths: [aabb, abab, aaabAb, aaabbA, aababA, aabcbC, aacbbC, aacbCb, abaabA, abacbC, abcabC,
        abcaCb, acabbC, acabCb, acbabC, acbaCb, caabbC, cababC]
    - mirror: diagonal cd
      paths: [aabb, abab, abba, aaabAb, aaabbA, aababA, aabAba, aabcbC, aacbbC, aacbCb, abaabA,
        abacbC, abbbaB, abbcaC, abcabC, abcaCb, abcbaC, abcbCa, acabbC, acabCb, acbabC, acbaCb,
        acbbaC, acbbCa, caabbC, cababC, cabbaC]
    - mirror: hermitian
      paths: [abcd, aabAcd, abacAd, abAcad, abAcda, abbcBd, abcadA, abcbdB, abccdC]
    - mirror: diagonal aB
      paths: [abcd, acbd, acdb, cabd, aabAcd, aabcAd, aabcdA, aacAbd, aacAdb, aacbAd, aacbdA,
        aacdAb, aacdbA, abacAd, abacdA, abcadA, abcBdb, abccdC, abCdcc, aBcbbd, aBcbdb, acabAd,
        acabdA, acadbA, acbadA, acbcdC, acbCdc, accbCd, accbdC, accdbC, accdCb, acdabA, acdcbC,
        acdCbc, acddbD, acDbdd, aCbccd, aCbcdc, aCbdcc, aCdbcc, aCdcbc, Babbcd, Babcbd, Bacbbd,
        Bcabbd, Bcbabd, caabAd, cabcdC, cabCdc, cacbCd, cacbdC, cacdbC, caCbcd, caCbdc, caCdbc,
        cadcbC, caddbD, caDbdd, ccabCd, ccabdC, ccadbC, ccdabC, cdacbC, cdadbD, cdcabC, cddabD]
