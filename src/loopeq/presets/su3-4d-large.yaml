# The plaquette of SU(3) in 4D. docs/presets.md says how these paths were chosen.
# lower: 644 orbits, 17,747 loops, 15,423 of them free.
# upper: 554 orbits, 24,286 loops, 20,018 of them free.
format: 2
group: SU3
dimension: 4
indirect: none
lower:
  lists:
    - mirror: hermitian
      paths: [1, abAB, aabAAB, abAABa, abAcBC, abcACB, abABabAB, <abAB>abAB, <abAB>aBAb, <abAB>acAC,
        <abAB>baBA, <abAB>bABa, <abAB>bcBC, abABabABabAB, <abAB>abABabAB, <abAB>baBAbaBA]
    - mirror: site a
      paths: [1, abAB, bcBC, aabAAB, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, baBBAb, baBcAC,
        bacABC, bacACB, bacBAC, bbcBBC, bcBBCb, bcBdCD, bcdBCD, bcdBDC, bcdCDB, abABabAB, bcBCbcBC,
        <abAB>abAB, <abAB>aBAb, <abAB>acAC, <abAB>baBA, <abAB>bcBC, <abAB>BabA, <abAB>caCA,
        <abAB>cbCB, <bcBC>abAB, <bcBC>acAC, <bcBC>bcBC, <bcBC>bCBc, <bcBC>bdBD, <bcBC>cbCB,
        <bcBC>cBCb, <bcBC>cdCD, abABabABabAB, abABabABcbCB, abABacACacAC, baBAbcBCbcBC,
        bcBCbcBCbcBC, bcBCbcBCdcDC, <abAB>abABabAB, <abAB>baBAbaBA, <bcBC>bcBCbcBC, <bcBC>cbCBcbCB,
        abABabABabABabAB, bcBCbcBCbcBCbcBC]
    - mirror: diagonal ab
      paths: [1, abAB, acAC, cdCD, aabAAB, aacAAC, abAcBC, abcABC, abcACB, abcBAC, abcBCA, aBcbAC,
        aBcbCA, acAbCB, acAdCD, acbABC, acbACB, accACC, acdACD, acdADC, acdCAD, acdCDA, cabABC,
        caCCAc, caCdAD, cadACD, cadADC, cadCAD, ccdCCD, cdCCDc, abABabAB, acACacAC, cdCDcdCD,
        <abAB>abAB, <abAB>acAC, <abAB>baBA, <abAB>bcBC, <acAC>abAB, <acAC>acAC, <acAC>aCAc,
        <acAC>adAD, <acAC>baBA, <acAC>bcBC, <acAC>caCA, <acAC>cbCB, <acAC>cdCD, <acAC>CacA,
        <acAC>daDA, <acAC>dcDC, <cdCD>acAC, <cdCD>adAD, <cdCD>cdCD, <cdCD>cDCd, <cdCD>dcDC,
        <cdCD>dCDc, abABabABabAB, abABabABcbCB, abABacACacAC, acACacACacAC, acACacACbcBC,
        acACacACdcDC, acACadADadAD, caCAcdCDcdCD, cdCDcdCDcdCD, <abAB>abABabAB, <abAB>baBAbaBA,
        <acAC>acACacAC, <acAC>caCAcaCA, <cdCD>cdCDcdCD, <cdCD>dcDCdcDC, abABabABabABabAB,
        acACacACacACacAC, cdCDcdCDcdCDcdCD]
    - mirror: hermitian
      paths: [a, baB, abABa, <abAB>a, <baBA>a]
    - mirror: site b
      paths: [a, baB, caC, abABa, acACa, <abAB>a, <acAC>a, <baBA>a, <caCA>a]
    - mirror: diagonal bc
      paths: [a, baB, daD, abABa, adADa, <abAB>a, <adAD>a, <baBA>a, <daDA>a]
    - mirror: link b
      paths: [a, baB, caC, abABa, acACa, <abAB>a, <acAC>a, <baBA>a, <caCA>a]
    - mirror: site b
      paths: [aa, abaB, acaC, baaB, caaC, aabABa, aabcBC, aacACa, aacbCB, aacdCD, abacBC, abcaBC,
        abcaCB, abcBaC, abcBCa, acabCB, acadCD, acbaBC, acbaCB, acbCaB, acdaCD, acdaDC, acdCaD,
        acdCDa, baacBC, baBcaC, bacaBC, bacaCB, bacBaC, bcaaBC, bcaaCB, bcaBaC, bcBaaC, caadCD,
        cabaBC, caCdaD, cadaCD, cadaDC, cadCaD, cbaaBC, cdaaCD, cdaaDC]
    - mirror: diagonal bc
      paths: [aa, abaB, adaD, baaB, daaD, aabABa, aabcBC, aabdBD, aadADa, aadbDB, abacBC, abadBD,
        abcaBC, abcaCB, abcBaC, abcBCa, abCacB, abdaBD, abdaDB, abdBaD, abdBDa, adabDB, adbaBD,
        adbaDB, adbDaB, baacBC, baadBD, baBcaC, baBdaD, bacaBC, bacaCB, bacBaC, baCacB, badaBD,
        badaDB, badBaD, bcaaBC, bcaaCB, bCaacB, bdaaBD, bdaaDB, bdaBaD, bdBaaD, dabaBD, dbaaBD]
    - mirror: hermitian
      paths: [ab, aabA, acbC, abaBAb, abABab, abcBCb, a<abAB>b, a<baBA>b, a<bcBC>b, a<cbCB>b,
        <abAB>ab, <abAB>ba]
    - mirror: site c
      paths: [ab, aabA, acbC, adbD, cabC, dabD, abaBAb, abABab, abAcaC, abAdaD, abcACa, abcBCb,
        abcdCD, abdADa, abdBDb, abdcDC, acAbaC, acAbCa, acbdCD, acdbCD, acdbDC, acdCbD, acdCDb,
        adAbaD, adAbDa, adbcDC, adcbCD, adcbDC, adcDbC, cabdCD, caCdbD, cadbCD, cadbDC, cadCbD,
        cdabCD, cdabDC, cdaCbD, cdCabD, dacbCD, dcabCD, a<abAB>b, a<baBA>b, a<bcBC>b, a<bdBD>b,
        a<cbCB>b, a<dbDB>b, <abAB>ab, <abAB>ba]
    - mirror: diagonal aB
      paths: [ab, aabA, acbC, cabC, abaBAb, abcBCb, abcdCD, acbdCD, acdbCD, acdbDC, acdCbD, acdCDb,
        cabdCD, caCdbD, cadbCD, cadbDC, cadCbD, cdabCD, cdabDC, a<abAB>b, a<baBA>b, a<bcBC>b,
        a<cbCB>b]
    - mirror: diagonal cd
      paths: [ab, aabA, acbC, cabC, abaBAb, abABab, abAcaC, abcACa, abcBCb, abcdCD, acAbaC, acAbCa,
        acbdCD, acdbCD, acdbDC, acdCbD, acdCDb, acDbdC, cabdCD, caCdbD, cadbCD, cadbDC, cadCbD,
        caDbdC, cdabCD, cdabDC, cDabdC, a<abAB>b, a<baBA>b, a<bcBC>b, a<cbCB>b, <abAB>ab, <abAB>ba]
    - mirror: hermitian
      paths: [abc, aabAc, abacA, abAca, abbcB, abdcD, adbDc, abaBAbc, abABabc, abABacb, abcaCAc,
        abcbCBc, abcdCDc, abdBDbc, ab<acAC>c, ab<AcaC>c, ab<bcBC>c, ab<caCA>c, ab<cACa>c, ab<cbCB>c,
        ab<cdCD>c, ab<dcDC>c, a<abAB>bc, a<baBA>bc, a<bcBC>bc, a<bcBC>cb, a<bdBD>bc, a<dbDB>bc]
    - mirror: site d
      paths: [abc, aabAc, aabcA, abacA, abAca, abbcB, abdcD, adbcD, adbDc, dabcD, abaBAbc, abABabc,
        abABacb, abcaCAc, abcbCBc, abcdCDc, abdBDbc, ab<acAC>c, ab<AcaC>c, ab<bcBC>c, ab<caCA>c,
        ab<cACa>c, ab<cbCB>c, ab<cdCD>c, ab<dcDC>c, a<abAB>bc, a<baBA>bc, a<bcBC>bc, a<bcBC>cb,
        a<bdBD>bc, a<dbDB>bc]
    - mirror: diagonal aB
      paths: [abc, acb, aabAc, aabcA, aacAb, aacbA, abacA, abdcD, acabA, accbC, acdbD, aCbcc, adbcD,
        adbDc, adcbD, adcDb, Babbc, cacbC, caCbc, cadbD, ccabC, cdabD, dabcD, dacbD, abaBAbc,
        abcaCAc, abcBCbc, abcBdbD, abcdBDb, abcdCDc, abCBcbc, abdBcbD, abdBcDb, abdBDbc, abdBDcb,
        abdcBDb, aBAbabc, aBAbacb, acaCAcb, acACabc, acACacb, acAdabD, acAdaDb, acbcBCb, acbCdcD,
        acbdBDb, acbdCDc, acdbCDc, acdCbcD, acdCbDc, acdCDbc, acdCDcb, aCAcabc, adAcabD, adAcaDb,
        adADabc, adcbCDc, adcDCbc, cabCdcD, cabdCDc, caCbdcD, caCdbcD, caCdbDc, caCdcbD, cadbCDc,
        cadCbcD, cadCbDc, cadCDbc, cdabCDc, cdaCbcD, cdaCbDc, cdCabcD, cdCacbD, daDbdcD, daDcdbD,
        dcaCbcD, ab<acAC>c, ab<caCA>c, ab<cdCD>c, ab<dcDC>c, ac<abAB>b, ac<baBA>b, ac<bcBC>b,
        ac<bdBD>b, ac<cbCB>b, ac<dbDB>b, a<abAB>bc, a<acAC>cb, a<baBA>bc, a<bcBC>bc, a<bcBC>cb,
        a<bCBc>bc, a<bdBD>bc, a<caCA>cb, a<cbCB>bc, a<cbCB>cb, a<cdCD>cb, a<CbcB>bc, a<dbDB>bc,
        a<dcDC>cb, ca<abAB>b, ca<baBA>b, ca<bcBC>b, ca<bCBc>b, ca<bdBD>b, ca<cbCB>b, ca<CbcB>b,
        ca<dbDB>b]
    - mirror: diagonal aB
      paths: [aabb, abab, aabcbC, aacbbC, aacbCb, abacbC, abcabC, abcaCb, acabbC, acabCb, acbabC,
        acbaCb, caabbC, cababC]
    - mirror: diagonal cd
      paths: [aabb, abab, abba, aabAba, aabcbC, aacbbC, aacbCb, abacbC, abbcaC, abcabC, abcaCb,
        abcbaC, abcbCa, acabbC, acabCb, acbabC, acbaCb, acbbaC, acbbCa, caabbC, cababC, cabbaC]
    - mirror: diagonal aB
      paths: [abcd, acbd, acdb, cabd, aabAcd, aabcAd, aabcdA, aacAbd, aacAdb, aacbAd, aacbdA,
        aacdAb, aacdbA, abacAd, abacdA, abcadA, abcBdb, abccdC, abCdcc, aBcbbd, aBcbdb, acabAd,
        acabdA, acadbA, acbadA, acbcdC, acbCdc, accbCd, accbdC, accdbC, accdCb, acdabA, acdcbC,
        acdCbc, acddbD, acDbdd, aCbccd, aCbcdc, aCbdcc, aCdbcc, aCdcbc, Babbcd, Babcbd, Bacbbd,
        Bcabbd, Bcbabd, caabAd, cabcdC, cabCdc, cacbCd, cacbdC, cacdbC, caCbcd, caCbdc, caCdbc,
        cadcbC, caddbD, caDbdd, ccabCd, ccabdC, ccadbC, ccdabC, cdacbC, cdadbD, cdcabC, cddabD]
upper:
  lists:
    - mirror: hermitian
      paths: [1, abAB, aabAAB, abAABa, abAcBC, abcACB, abABabAB, <abAB>abAB, <abAB>aBAb, <abAB>acAC,
        <abAB>baBA, <abAB>bABa, <abAB>bcBC, abABabABabAB, <abAB>abABabAB, <abAB>baBAbaBA]
    - mirror: site a
      paths: [1, abAB, bcBC, aabAAB, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, baBBAb, baBcAC,
        bacABC, bacACB, bacBAC, bbcBBC, bcBBCb, bcBdCD, bcdBCD, bcdBDC, bcdCDB, abABabAB, abABacAC,
        abABcbCB, abAcaCAB, abcBCbAB, baBAbcBC, bcaCAcBC, bcBCbcBC, bcBCbdBD, bcBdbDBC, <abAB>abAB,
        <abAB>aBAb, <abAB>acAC, <abAB>baBA, <abAB>bcBC, <abAB>BabA, <abAB>BcbC, <abAB>caCA,
        <abAB>cbCB, <abAB>cBCb, <abAB>cdCD, <bcBC>abAB, <bcBC>aBAb, <bcBC>acAC, <bcBC>aCAc,
        <bcBC>adAD, <bcBC>bcBC, <bcBC>bCBc, <bcBC>bdBD, <bcBC>BCbc, <bcBC>BdbD, <bcBC>cbCB,
        <bcBC>cBCb, <bcBC>cdCD, <bcBC>CBcb, <bcBC>CdcD, abABabABabAB, bcBCbcBCbcBC, <abAB>abABabAB,
        <abAB>baBAbaBA, <bcBC>bcBCbcBC, <bcBC>cbCBcbCB, abABabABabABabAB, bcBCbcBCbcBCbcBC]
    - mirror: diagonal ab
      paths: [1, abAB, acAC, cdCD, aabAAB, aacAAC, abAcBC, abcABC, abcACB, abcBAC, abcBCA, aBcbAC,
        aBcbCA, acAbCB, acAdCD, acbABC, acbACB, accACC, acdACD, acdADC, acdCAD, acdCDA, cabABC,
        caCCAc, caCdAD, cadACD, cadADC, cadCAD, ccdCCD, cdCCDc, abABabAB, abABacAC, abABcbCB,
        abAcaCAB, acAbaBAC, acACacAC, acACadAD, acACbcBC, acACdcDC, acAdaDAC, acbCBcAC, acBCbcAC,
        acdCDcAC, caCAcdCD, cdaDAdCD, cdCDcdCD, <abAB>abAB, <abAB>acAC, <abAB>baBA, <abAB>bcBC,
        <abAB>cdCD, <acAC>abAB, <acAC>acAC, <acAC>aCAc, <acAC>adAD, <acAC>baBA, <acAC>bcBC,
        <acAC>bCBc, <acAC>bdBD, <acAC>caCA, <acAC>cbCB, <acAC>cdCD, <acAC>CacA, <acAC>CbcB,
        <acAC>CdcD, <acAC>daDA, <acAC>dbDB, <acAC>dcDC, <acAC>dCDc, <cdCD>abAB, <cdCD>acAC,
        <cdCD>aCAc, <cdCD>adAD, <cdCD>aDAd, <cdCD>cdCD, <cdCD>cDCd, <cdCD>CDcd, <cdCD>dcDC,
        <cdCD>dCDc, <cdCD>DCdc, abABabABabAB, acACacACacAC, cdCDcdCDcdCD, <abAB>abABabAB,
        <abAB>baBAbaBA, <acAC>acACacAC, <acAC>caCAcaCA, <cdCD>cdCDcdCD, <cdCD>dcDCdcDC,
        abABabABabABabAB, acACacACacACacAC, cdCDcdCDcdCDcdCD]
    - mirror: hermitian
      paths: [a, baB, abABa, <abAB>a, <baBA>a]
    - mirror: site b
      paths: [a, baB, caC, abABa, acACa, <abAB>a, <acAC>a, <baBA>a, <caCA>a]
    - mirror: diagonal bc
      paths: [a, baB, daD, abABa, adADa, <abAB>a, <adAD>a, <baBA>a, <daDA>a]
    - mirror: link b
      paths: [a, baB, caC, abABa, acACa, <abAB>a, <acAC>a, <baBA>a, <caCA>a]
    - mirror: hermitian
      paths: [ab, aabA, acbC, abaBAb, abABab, abcBCb, a<abAB>b, a<baBA>b, a<bcBC>b, a<cbCB>b,
        <abAB>ab, <abAB>ba]
    - mirror: site c
      paths: [ab, aabA, acbC, adbD, cabC, dabD, abaBAb, abABab, abAcaC, abAdaD, abcACa, abcBCb,
        abcdCD, abdADa, abdBDb, abdcDC, acAbaC, acAbCa, acbdCD, acdbCD, acdbDC, acdCbD, acdCDb,
        adAbaD, adAbDa, adbcDC, adcbCD, adcbDC, adcDbC, cabdCD, caCdbD, cadbCD, cadbDC, cadCbD,
        cdabCD, cdabDC, cdaCbD, cdCabD, dacbCD, dcabCD, a<abAB>b, a<baBA>b, a<bcBC>b, a<bdBD>b,
        a<cbCB>b, a<dbDB>b, <abAB>ab, <abAB>ba]
    - mirror: diagonal aB
      paths: [ab, aabA, acbC, cabC, abaBAb, abcBCb, abcdCD, acbdCD, acdbCD, acdbDC, acdCbD, acdCDb,
        cabdCD, caCdbD, cadbCD, cadbDC, cadCbD, cdabCD, cdabDC, a<abAB>b, a<baBA>b, a<bcBC>b,
        a<cbCB>b]
    - mirror: diagonal cd
      paths: [ab, aabA, acbC, cabC, abaBAb, abABab, abAcaC, abcACa, abcBCb, abcdCD, acAbaC, acAbCa,
        acbdCD, acdbCD, acdbDC, acdCbD, acdCDb, acDbdC, cabdCD, caCdbD, cadbCD, cadbDC, cadCbD,
        caDbdC, cdabCD, cdabDC, cDabdC, a<abAB>b, a<baBA>b, a<bcBC>b, a<cbCB>b, <abAB>ab, <abAB>ba]
    - mirror: hermitian
      paths: [abc, aabAc, abacA, abAca, abbcB, abdcD, adbDc, abaBAbc, abABabc, abABacb, abcaCAc,
        abcbCBc, abcdCDc, abdBDbc, ab<acAC>c, ab<AcaC>c, ab<bcBC>c, ab<caCA>c, ab<cACa>c, ab<cbCB>c,
        ab<cdCD>c, ab<dcDC>c, a<abAB>bc, a<baBA>bc, a<bcBC>bc, a<bcBC>cb, a<bdBD>bc, a<dbDB>bc]
    - mirror: site d
      paths: [abc, aabAc, aabcA, abacA, abAca, abbcB, abdcD, adbcD, adbDc, dabcD, abaBAbc, abABabc,
        abABacb, abcaCAc, abcbCBc, abcdCDc, abdBDbc, ab<acAC>c, ab<AcaC>c, ab<bcBC>c, ab<caCA>c,
        ab<cACa>c, ab<cbCB>c, ab<cdCD>c, ab<dcDC>c, a<abAB>bc, a<baBA>bc, a<bcBC>bc, a<bcBC>cb,
        a<bdBD>bc, a<dbDB>bc]
    - mirror: diagonal aB
      paths: [abc, acb, aabAc, aabcA, aacAb, aacbA, abacA, abdcD, acabA, accbC, acdbD, aCbcc, adbcD,
        adbDc, adcbD, adcDb, Babbc, cacbC, caCbc, cadbD, ccabC, cdabD, dabcD, dacbD, abaBAbc,
        abcaCAc, abcBCbc, abcBdbD, abcdBDb, abcdCDc, abCBcbc, abdBcbD, abdBcDb, abdBDbc, abdBDcb,
        abdcBDb, aBAbabc, aBAbacb, acaCAcb, acACabc, acACacb, acAdabD, acAdaDb, acbcBCb, acbCdcD,
        acbdBDb, acbdCDc, acdbCDc, acdCbcD, acdCbDc, acdCDbc, acdCDcb, aCAcabc, adAcabD, adAcaDb,
        adADabc, adcbCDc, adcDCbc, cabCdcD, cabdCDc, caCbdcD, caCdbcD, caCdbDc, caCdcbD, cadbCDc,
        cadCbcD, cadCbDc, cadCDbc, cdabCDc, cdaCbcD, cdaCbDc, cdCabcD, cdCacbD, daDbdcD, daDcdbD,
        dcaCbcD, ab<acAC>c, ab<caCA>c, ab<cdCD>c, ab<dcDC>c, ac<abAB>b, ac<baBA>b, ac<bcBC>b,
        ac<bdBD>b, ac<cbCB>b, ac<dbDB>b, a<abAB>bc, a<acAC>cb, a<baBA>bc, a<bcBC>bc, a<bcBC>cb,
        a<bCBc>bc, a<bdBD>bc, a<caCA>cb, a<cbCB>bc, a<cbCB>cb, a<cdCD>cb, a<CbcB>bc, a<dbDB>bc,
        a<dcDC>cb, ca<abAB>b, ca<baBA>b, ca<bcBC>b, ca<bCBc>b, ca<bdBD>b, ca<cbCB>b, ca<CbcB>b,
        ca<dbDB>b]
    - mirror: diagonal aB
      paths: [abcd, acbd, acdb, cabd, aabAcd, aabcAd, aabcdA, aacAbd, aacAdb, aacbAd, aacbdA,
        aacdAb, aacdbA, abacAd, abacdA, abcadA, abcBdb, abccdC, abCdcc, aBcbbd, aBcbdb, acabAd,
        acabdA, acadbA, acbadA, acbcdC, acbCdc, accbCd, accbdC, accdbC, accdCb, acdabA, acdcbC,
        acdCbc, acddbD, acDbdd, aCbccd, aCbcdc, aCbdcc, aCdbcc, aCdcbc, Babbcd, Babcbd, Bacbbd,
        Bcabbd, Bcbabd, caabAd, cabcdC, cabCdc, cacbCd, cacbdC, cacdbC, caCbcd, caCbdc, caCdbc,
        cadcbC, caddbD, caDbdd, ccabCd, ccabdC, ccadbC, ccdabC, cdacbC, cdadbD, cdcabC, cddabD]
