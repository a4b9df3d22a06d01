# The plaquette of U(1) in 3D. docs/presets.md says how these paths were chosen.
# 613 orbits, 6,051 loops, 4,062 of them free.
group: U1
dimension: 3
indirect: none
lists:
  - mirror: hermitian
    paths: [1, abAB, aabAAB, abAABa, abAcBC, abcABC, abcACB, abcBCA, abaBAbAB, abABabAB, abABaBAb,
      abABacAC, abABABab, abABAcaC, abABBabA, abABBAba, abABBcbC, abABcaCA, abABcACa, abAcaCAB,
      abAABabABa, abABabAcBC, abABabABabAB, abABabABAbaB, abABabABcbCB]
  - mirror: site a
    paths: [1, abAB, bcBC, aabAAB, abAcBC, abbABB, abcABC, abcACB, abcBAC, abcBCA, baBBAb, baBcAC,
      bacABC, bacACB, bacBAC, bbcBBC, bcBBCb, abaBAbAB, abAbaBAB, abABabAB, abABaBAb, abABacAC,
      abABBabA, abABBcbC, abABcaCA, abABcbCB, abABcBCb, abAcaCAB, abcBCbAB, baBAbcBC, baBABcbC,
      baBAcbCB, baBAcBCb, bcaCAcBC, bcbCBcBC, bcBCbcBC, bcBCbCBc, bcBCBCbc, bcBCCbcB, bcBCCBcb,
      abABabAcBC, abAcBCbcBC, baBAbaBBAb, baBAbaBcAC, bcBBCbcBCb, abABabABabAB, abABabABcbCB,
      abABaBAbaBAb, abABacACacAC, baBAbcBCbcBC, bcBCbcBCbcBC, bcBCbcBCBcbC]
  - mirror: diagonal ab
    paths: [1, abAB, acAC, aabAAB, aacAAC, abAcBC, abcABC, abcACB, abcBAC, abcBCA, aBcbAC, aBcbCA,
      acAbCB, acbABC, acbACB, accACC, cabABC, caCCAc, abaBAbAB, abABabAB, abABacAC, abABcaCA,
      abABcbCB, abAcaCAB, acaCAcAC, acAbaBAC, acAcaCAC, acACacAC, acACaCAc, acACbcBC, acACbCBc,
      acACCacA, acACCbcB, acbCBcAC, acBCbcAC, caCAbcBC, caCAbCBc, abABabAcBC, abAcBCbcBC,
      acAbCBcbCB, caCAcaCCAc, abABabABabAB, abABabABcbCB, abABacACacAC, acACacACacAC, acACacACbcBC,
      acACaCAcaCAc]
  - mirror: link a
    paths: [1, abAB, bcBC, aabABA, abcBCA, aaabABAA, aabcBCAA, aaaabABAAA, aaabcBCAAA, aaaaabABAAAA,
      aaaabcBCAAAA, aaaaaabABAAAAA, aaaaabcBCAAAAA, aaaaaaabABAAAAAA, aaaaaabcBCAAAAAA,
      aaaaaaaabABAAAAAAA, aaaaaaabcBCAAAAAAA]
  - mirror: hermitian
    paths: [a, baB, abABa]
  - mirror: site b
    paths: [a, baB, caC, aabAB, aacAC, abaBA, abABa, abcBC, acaCA, acACa, acbCB, AbaaB, AcaaC,
      bacBC, bbaBB, bcaBC, bcaCB, bcBaC, cbaBC, ccaCC, babABaB, baBAbaB, bacACaB, bbbaBBB, bbcaCBB,
      bbabABaBB, bbaBAbaBB, bbacACaBB, bbbbaBBBB, bbbcaCBBB, bbbabABaBBB, bbbaBAbaBBB, bbbacACaBBB]
  - mirror: diagonal bc
    paths: [a, baB, aabAB, abaBA, abABa, abcBC, AbaaB, bacBC, bbaBB, bcaBC, bcaCB, bCacB]
  - mirror: link b
    paths: [a, baB, caC, abABa, acACa, bbaBB, bcaCB, babABaB, baBAbaB, bacACaB, bbbaBBB, bbcaCBB,
      bbabABaBB, bbaBAbaBB, bbacACaBB, bbbbaBBBB, bbbcaCBBB, bbbabABaBBB, bbbaBAbaBBB, bbbacACaBBB,
      bbbbbaBBBBB, bbbbcaCBBBB, bbbbabABaBBBB, bbbbaBAbaBBBB, bbbbacACaBBBB, bbbbbbaBBBBBB,
      bbbbbcaCBBBBB, bbbbbabABaBBBBB, bbbbbaBAbaBBBBB, bbbbbacACaBBBBB, bbbbbbbaBBBBBBB,
      bbbbbbcaCBBBBBB, bbbbbbabABaBBBBBB, bbbbbbaBAbaBBBBBB, bbbbbbacACaBBBBBB, bbbbbbbbaBBBBBBBB,
      bbbbbbbcaCBBBBBBB, bbbbbbbabABaBBBBBBB, bbbbbbbaBAbaBBBBBBB, bbbbbbbacACaBBBBBBB,
      bbbbbbbbbaBBBBBBBBB, bbbbbbbbcaCBBBBBBBB]
  - mirror: hermitian
    paths: [aa, abaB, aabABa]
  - mirror: site b
    paths: [aa, abaB, acaC, baaB, aabABa, aacACa, babaBB, bacaCB, bbaaBB, baabABaB, baaBAbaB,
      baacACaB, bbabaBBB, bbacaCBB, bbbaaBBB, bbaabABaBB, bbaaBAbaBB, bbaacACaBB, bbbabaBBBB,
      bbbacaCBBB, bbbbaaBBBB, bbbaabABaBBB, bbbaaBAbaBBB, bbbaacACaBBB, bbbbabaBBBBB, bbbbacaCBBBB,
      bbbbbaaBBBBB, bbbbaabABaBBBB, bbbbaaBAbaBBBB, bbbbaacACaBBBB, bbbbbabaBBBBBB, bbbbbacaCBBBBB,
      bbbbbbaaBBBBBB, bbbbbaabABaBBBBB, bbbbbaaBAbaBBBBB, bbbbbaacACaBBBBB, bbbbbbabaBBBBBBB,
      bbbbbbacaCBBBBBB, bbbbbbbaaBBBBBBB, bbbbbbaabABaBBBBBB, bbbbbbaaBAbaBBBBBB,
      bbbbbbaacACaBBBBBB, bbbbbbbabaBBBBBBBB, bbbbbbbacaCBBBBBBB, bbbbbbbbaaBBBBBBBB,
      bbbbbbbaabABaBBBBBBB, bbbbbbbaaBAbaBBBBBBB, bbbbbbbaacACaBBBBBBB, bbbbbbbbabaBBBBBBBBB,
      bbbbbbbbacaCBBBBBBBB, bbbbbbbbbaaBBBBBBBBB]
  - mirror: diagonal bc
    paths: [aa, abaB, aabABa]
  - mirror: link b
    paths: [aa, abaB, acaC, baaB, aabABa, aacACa, babaBB, bacaCB, bbaaBB, baabABaB, baaBAbaB,
      baacACaB, bbabaBBB, bbacaCBB, bbbaaBBB, bbaabABaBB, bbaaBAbaBB, bbaacACaBB, bbbabaBBBB,
      bbbacaCBBB, bbbbaaBBBB, bbbaabABaBBB, bbbaaBAbaBBB, bbbaacACaBBB, bbbbabaBBBBB, bbbbacaCBBBB,
      bbbbbaaBBBBB, bbbbaabABaBBBB, bbbbaaBAbaBBBB, bbbbaacACaBBBB, bbbbbabaBBBBBB, bbbbbacaCBBBBB,
      bbbbbbaaBBBBBB, bbbbbaabABaBBBBB, bbbbbaaBAbaBBBBB, bbbbbaacACaBBBBB, bbbbbbabaBBBBBBB,
      bbbbbbacaCBBBBBB, bbbbbbbaaBBBBBBB, bbbbbbaabABaBBBBBB, bbbbbbaaBAbaBBBBBB,
      bbbbbbaacACaBBBBBB, bbbbbbbabaBBBBBBBB, bbbbbbbacaCBBBBBBB, bbbbbbbbaaBBBBBBBB]
  - mirror: hermitian
    paths: [ab, aabA, acbC, abaBAb, abABab, abcBCb]
  - mirror: site c
    paths: [ab, aabA, acbC, cabC, abaBAb, abABab, abcBCb, caabAC, cacbCC, ccabCC, cabaBAbC,
      cabABabC, cabcBCbC, cabCBcbC, ccaabACC, ccacbCCC, cccabCCC, ccabaBAbCC, ccabABabCC,
      ccabcBCbCC, ccabCBcbCC, cccaabACCC, cccacbCCCC, cccabaBAbCCC, cccabABabCCC, cccabcBCbCCC,
      cccabCBcbCCC]
  - mirror: diagonal aB
    paths: [ab, aabA, acbC, abaBAb, abcBCb]
  - mirror: link c
    paths: [ab, aabA, acbC, cabC, abaBAb, abABab, abcBCb, caabAC, cacbCC, ccabCC, cabaBAbC,
      cabABabC, cabcBCbC, cabCBcbC, ccaabACC, ccacbCCC, cccabCCC, ccabaBAbCC, ccabABabCC,
      ccabcBCbCC, ccabCBcbCC, cccaabACCC, cccacbCCCC, ccccabCCCC, cccabaBAbCCC, cccabABabCCC,
      cccabcBCbCCC, cccabCBcbCCC, ccccaabACCCC, ccccacbCCCCC, cccccabCCCCC, ccccabaBAbCCCC,
      ccccabABabCCCC, ccccabcBCbCCCC, ccccabCBcbCCCC, cccccaabACCCCC, cccccacbCCCCCC,
      ccccccabCCCCCC, cccccabaBAbCCCCC, cccccabABabCCCCC, cccccabcBCbCCCCC, cccccabCBcbCCCCC,
      ccccccaabACCCCCC, ccccccacbCCCCCCC, cccccccabCCCCCCC, ccccccabaBAbCCCCCC, ccccccabABabCCCCCC,
      ccccccabcBCbCCCCCC, ccccccabCBcbCCCCCC, cccccccaabACCCCCCC, cccccccacbCCCCCCCC,
      ccccccccabCCCCCCCC]
  - mirror: hermitian
    paths: [aaa, aabaB, abaBa, aaabABa, aabABaa]
  - mirror: site b
    paths: [aaa, aabaB, aacaC, abaaB, abaBa, acaaC, acaCa, baaaB, caaaC, aaabABa, aaacACa, aabABaa,
      aacACaa]
  - mirror: diagonal bc
    paths: [aaa, aabaB, abaaB, abaBa, baaaB, aaabABa, aabABaa]
  - mirror: link b
    paths: [aaa]
  - mirror: hermitian
    paths: [aab, aba, aaabA, aacbC, abbaB, abcaC, aBabb, acaCb, acbCa, babaB, baBab, bacaC, aabaBAb,
      aabABab, aabcBCb, aaBAbab, aacACab, ababABa, abaBAba, abacACa, abABaab, abcBCba, aBAbaab,
      acACaab]
  - mirror: site c
    paths: [aab, aba, aaabA, aacbC, abbaB, abcaC, aBabb, acabC, acaCb, acbaC, acbCa, babaB, baBab,
      bacaC, bcaaC, caabC, cabaC, aabaBAb, aabABab, aabcBCb, aaBAbab, aacACab, ababABa, abaBAba,
      abacACa, abABaab, abcBCba, aBAbaab, acACaab]
  - mirror: link c
    paths: [aab, aba]
  - mirror: hermitian
    paths: [abc, aabAc, abacA, abAca, abbcB, abaBAbc, abABabc, abABacb, abcaCAc, abcbCBc]
  - mirror: diagonal aB
    paths: [abc, acb, aabAc, aabcA, aacAb, aacbA, abacA, acabA, accbC, aCbcc, Babbc, cacbC, caCbc,
      ccabC, abaBAbc, abcaCAc, abcBCbc, abCBcbc, aBAbabc, aBAbacb, acaCAcb, acACabc, acACacb,
      acbcBCb, aCAcabc]
  - mirror: hermitian
    paths: [aaaa]
  - mirror: site b
    paths: [aaaa, aaabaB, aaacaC, aabaaB, aabaBa, aacaaC, aacaCa, abaaaB, abaaBa, acaaaC, acaaCa,
      baaaaB, caaaaC]
  - mirror: diagonal bc
    paths: [aaaa, aaabaB, aabaaB, aabaBa, abaaaB, abaaBa, baaaaB]
  - mirror: link b
    paths: [aaaa]
  - mirror: hermitian
    paths: [aabb, abab, abba]
  - mirror: site c
    paths: [aabb, abab, abba, aabAba, aabcbC, aacbbC, aacbCb, abacbC, abbcaC, abcabC, abcaCb,
      abcbaC, abcbCa, acabbC, acabCb, acbabC, acbaCb, acbbaC, acbbCa, caabbC, cababC, cabbaC]
  - mirror: diagonal aB
    paths: [aabb, abab, aabcbC, aacbbC, aacbCb, abacbC, abcabC, abcaCb, acabbC, acabCb, acbabC,
      acbaCb, caabbC, cababC]
  - mirror: link c
    paths: [aabb, abab, abba]
  - mirror: hermitian
    paths: [aabc, abac, abca, baac]
  - mirror: diagonal bC
    paths: [aabc, abac, abca, baac, aabAca, baBabc]
