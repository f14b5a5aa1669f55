//! Each hash and cipher on the vectors that its standard publishes.

use crate::check;

#[test]
fn sha_1_and_sha_2_match_fips_180() {
    check(
        "(sha-1l:sha 3 #616263)",
        "#a9993e364706816aba3e25717850c26c9cd0d89d",
    );
    check(
        "(sha-256l:sha 3 #616263)",
        "#ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
    );
    check(
        "(sha-512l:sha 3 #616263)",
        "#ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f",
    );
    check(
        "(rev 3 32 (shax (fil 3 1.000.000 'a')))",
        "#cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0",
    );
    check("(shan 'abc')", "#a9993e364706816aba3e25717850c26c9cd0d89d");
}

#[test]
fn sha_3_and_shake_match_fips_202() {
    check(
        "(sha3-224:keccak:crypto 3 'abc')",
        "#e642824c3f8cf24ad09234ee7d3c766fc9a3a5168d0c94ad73b46fdf",
    );
    check(
        "(sha3-256:keccak:crypto 3 'abc')",
        "#3a985da74fe225b2045c172d6bd390bd855f086e3e9d525b46bfe24511431532",
    );
    check(
        "(sha3-384:keccak:crypto 3 'abc')",
        "#ec01498288516fc926459f58e2c6ad8df9b473cb0fc08c2596da7cf0e49be4b298d88cea927ac7f539f1edf228376d25",
    );
    check(
        "(sha3-512:keccak:crypto 3 'abc')",
        "#b751850b1a57168a5693cd924b6b096e08f621827444f70d884f5d0240d2712e10e116e9192af3c91a7ec57647e3934057340b4cf408d5a56592f8274eec53f0",
    );
    check(
        "(sha3-256:keccak:crypto 200 (fil 3 200 0xa3))",
        "#79f38adec5c20307a98ef76e8324afbfd46cfd81b22e3973c65fa1bd9de31787",
    );
    check(
        "(shake-128:keccak:crypto 256 0 0)",
        "#7f9c2ba4e88f827d616045507605853ed73b8093f6efbc88eb1a6eacfa66ef26",
    );
    check(
        "(end 8 (shake-256:keccak:crypto 4.096 0 0))",
        "#ab0bae316339894304e35877b0c28a9b1fd166c796b9cc258a064a8f57e27f2a",
    );
    check("(shake-128:keccak:crypto 12 0 0)", "#7f9");
}

#[test]
fn keccak_matches_its_known_answers() {
    check(
        "(keccak-256:keccak:crypto 0 0)",
        "#c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470",
    );
}

#[test]
fn ripemd_matches_its_paper() {
    check(
        "(ripemd-160:ripemd:crypto 3 #616263)",
        "#8eb208f7e05d987a9b044a8e98c6b087f15a0bfc",
    );
}

#[test]
fn blake2b_matches_rfc_7693() {
    check(
        "(blake2b:blake:crypto [3 #616263] [0 0] 64)",
        "#ba80a53f981c4d0d6a2797b69f12f6e94c212f14685ac4b74b12bb6fdbffa2d17d87c5392aab792dc252d5de4533cc9518d38aa8dbf1925ab92386edd4009923",
    );
    check(
        "(blake2b:blake:crypto [0 0] [64 (rep 3 (flop (gulf 0 63)))] 64)",
        "#10ebb67700b1868efb4417987acf4690ae9d972fb7a590c2f02871799aaa4786b5e996e8f0f4eb981fc214b005f42d2ff4233499391653df7aefcbc13fc51568",
    );
}

#[test]
fn blake3_matches_its_test_vectors() {
    check(
        "(rev 3 32 (blake3:blake:crypto 32 0 0))",
        "#af1349b9f5f9a1a6a0404dea36dcc9499bcb25c9adc112b7cc9a93cae41f3262",
    );
    check(
        "(rev 3 32 ((keyed:blake3:blake:crypto 32 'whats the Elvish word for friend') 32 0 0))",
        "#92b2b75604ed3c761f9d6f62392c8a9227ad0ea3f09573e783f1498a4ed60d26",
    );
    check(
        "(rev 3 32 (kdf:blake3:blake:crypto 32 (trip 'BLAKE3 2019-12-27 16:29:52 test vectors context') 0 0))",
        "#2cc39783c223154fea8dfb7c1b1660f2ac2dcbd1c1de8277b0b0dd39b7e50d7d",
    );
}

#[test]
fn checksums_match_their_check_values() {
    check("(crc32:crc:checksum 9 '123456789')", "#cbf43926");
    check("(adler32:adler:checksum 9 '123456789')", "#091e01de");
}

#[test]
fn hmac_matches_rfc_2202_and_rfc_4231() {
    check(
        "(hmac-sha1t:hmac:crypto 'Jefe' 'what do ya want for nothing?')",
        "#effcdf6ae5eb2fa2d27416d5f184df9c259a7c79",
    );
    check(
        "(hmac-sha256t:hmac:crypto 'Jefe' 'what do ya want for nothing?')",
        "#5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843",
    );
    check(
        "(hmac-sha512t:hmac:crypto 'Jefe' 'what do ya want for nothing?')",
        "#164b7a7bfcf819e2e395fbe73b56e0a387bd64222e831fd610270cd7ea2505549758bf75c05a994a6d034f65f8f0e6fdcaeab1a34d4a6b4b636e070a38bce737",
    );
    check(
        "(hmac-sha256t:hmac:crypto (fil 3 131 0xaa) 'Test Using Larger Than Block-Size Key - Hash Key First')",
        "#60e431591ee0b67f0d8a26aacbf5b77f8e0bc6213728c5140546040f0ee37f54",
    );
}

#[test]
fn pbkdf2_matches_rfc_6070_and_rfc_7914() {
    check(
        "(hmac-sha1t:pbkdf:crypto 'password' 'salt' 4.096 20)",
        "#4b007901b765489abead49d926f721d065a429c1",
    );
    check(
        "(hmac-sha1t:pbkdf:crypto (can 3 ~[5^'pass' 4^'word']) (can 3 ~[3^'sa' 2^'lt']) 4.096 16)",
        "#56fa6aa75548099dcc37d7f03425e0c3",
    );
    check(
        "(rev 3 64 (pbk:scr:crypto 'passwd' 'salt' 1 64))",
        "#55ac046e56e3089fec1691c22544b605f94185216dde0465e68b9d57c20dacbc49ca9cccf179b645991664b39d77ef317c71b845b1e30bd509112041d3a19783",
    );
}

#[test]
fn scrypt_matches_rfc_7914() {
    check(
        "(rev 3 64 (hsh:scr:crypto 0 0 16 1 1 64))",
        "#77d6576238657b203b19ca42c18a0497f16b4844e3074ae8dfdffa3fede21442fcd0069ded0948f8326a753a0fc81f17e8d3e0fb2e0d3628cf35e20c38d18906",
    );
    check(
        "(rev 3 64 (hsh:scr:crypto 'password' 'NaCl' 1.024 8 16 64))",
        "#fdbabe1c9d3472007856e7190d01e9fe7c6ad7cbc8237830e77376634b3731622eaf30d92e22a3886ff109279d9830dac727afb94a83ee6d8360cbdfa2cc0640",
    );
}

#[test]
fn argon2_matches_rfc_9106() {
    check(
        "((argon2:argon2:crypto 32 %d 0x13 4 32 3 8^(fil 3 8 3) 12^(fil 3 12 4)) 32^(fil 3 32 1) 16^(fil 3 16 2))",
        "#512b391b6f1162975371d30919734294f868e3be3984f3c1a13a4db9fabe4acb",
    );
    check(
        "((argon2:argon2:crypto 32 %i 0x13 4 32 3 8^(fil 3 8 3) 12^(fil 3 12 4)) 32^(fil 3 32 1) 16^(fil 3 16 2))",
        "#c814d9d1dc7f37aa13f0d77f2494bda1c8de6b016dd388d29952a4c4672b6ce8",
    );
    check(
        "((argon2:argon2:crypto 32 %id 0x13 4 32 3 8^(fil 3 8 3) 12^(fil 3 12 4)) 32^(fil 3 32 1) 16^(fil 3 16 2))",
        "#0d640df58d78766c08c037a34a8b53c9d01ef0452d75b65eb52520e96b01e659",
    );
}

#[test]
fn aes_matches_fips_197() {
    check(
        "(~(en ecba:aes:crypto #000102030405060708090a0b0c0d0e0f) #00112233445566778899aabbccddeeff)",
        "#69c4e0d86a7b0430d8cdb78070b4c55a",
    );
    check(
        "(~(de ecba:aes:crypto #000102030405060708090a0b0c0d0e0f) #69c4e0d86a7b0430d8cdb78070b4c55a)",
        "#00112233445566778899aabbccddeeff",
    );
    check(
        "(~(en ecbb:aes:crypto #000102030405060708090a0b0c0d0e0f1011121314151617) #00112233445566778899aabbccddeeff)",
        "#dda97ca4864cdfe06eaf70a0ec0d7191",
    );
    check(
        "(~(de ecbb:aes:crypto #000102030405060708090a0b0c0d0e0f1011121314151617) #dda97ca4864cdfe06eaf70a0ec0d7191)",
        "#00112233445566778899aabbccddeeff",
    );
    check(
        "(~(en ecbc:aes:crypto #000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f) #00112233445566778899aabbccddeeff)",
        "#8ea2b7ca516745bfeafc49904b496089",
    );
    check(
        "(~(de ecbc:aes:crypto #000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f) #8ea2b7ca516745bfeafc49904b496089)",
        "#00112233445566778899aabbccddeeff",
    );
}

#[test]
fn aes_modes_match_sp_800_38a() {
    check(
        "(~(en cbca:aes:crypto #2b7e151628aed2a6abf7158809cf4f3c #000102030405060708090a0b0c0d0e0f) #6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e51)",
        "#7649abac8119b246cee98e9b12e9197d5086cb9b507219ee95db113a917678b2",
    );
    check(
        "(~(de cbca:aes:crypto #2b7e151628aed2a6abf7158809cf4f3c #000102030405060708090a0b0c0d0e0f) #7649abac8119b246cee98e9b12e9197d5086cb9b507219ee95db113a917678b2)",
        "#6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e51",
    );
    check(
        "(~(en ctra:aes:crypto #2b7e151628aed2a6abf7158809cf4f3c 7 32 #f0f1f2f3f4f5f6f7f8f9fafbfcfdfeff) #6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e51)",
        "#874d6191b620e3261bef6864990db6ce9806f66b7970fdff8617187bb9fffdff",
    );
}

#[test]
fn cmac_matches_rfc_4493() {
    check(
        "(maca:aes:crypto #2b7e151628aed2a6abf7158809cf4f3c ~ 0)",
        "#bb1d6929e95937287fa37d129b756746",
    );
    check(
        "(maca:aes:crypto #2b7e151628aed2a6abf7158809cf4f3c ~ #6bc1bee22e409f96e93d7e117393172a)",
        "#070a16b46b4d4144f79bdd9dd04a287c",
    );
    check(
        "(maca:aes:crypto #2b7e151628aed2a6abf7158809cf4f3c ~ #6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e5130c81c46a35ce411)",
        "#dfa66747de9ae63030ca32611497c827",
    );
}

#[test]
fn siv_matches_rfc_5297() {
    check(
        "(~(en siva:aes:crypto #fffefdfcfbfaf9f8f7f6f5f4f3f2f1f0f0f1f2f3f4f5f6f7f8f9fafbfcfdfeff ~[#101112131415161718191a1b1c1d1e1f2021222324252627]) #112233445566778899aabbccddee)",
        "[#85632d07c6e8f37f950acd320a2ecc93 14 #40c02b9690c4dc04daef7f6afe5c]",
    );
    check(
        "(~(de siva:aes:crypto #fffefdfcfbfaf9f8f7f6f5f4f3f2f1f0f0f1f2f3f4f5f6f7f8f9fafbfcfdfeff ~[#101112131415161718191a1b1c1d1e1f2021222324252627]) #85632d07c6e8f37f950acd320a2ecc93 14 #40c02b9690c4dc04daef7f6afe5c)",
        "`#112233445566778899aabbccddee",
    );
    check(
        "(~(de siva:aes:crypto #fffefdfcfbfaf9f8f7f6f5f4f3f2f1f0f0f1f2f3f4f5f6f7f8f9fafbfcfdfeff ~) #85632d07c6e8f37f950acd320a2ecc93 14 #40c02b9690c4dc04daef7f6afe5c)",
        "~",
    );
}

#[test]
fn chacha_matches_rfc_8439() {
    check(
        "=+((ietf:chacha:crypto (rev 3 12 #000000090000004a00000000)) (rev 3 (chacha:crypto 20 (rep 3 (gulf 0 31)) nonce +(counter) 64 0)))",
        "#10f1e7e4d13b5915500fdd1fa32071c4c7d1f4c733c068030422aa9ac3d46c4ed2826446079faa0914c2d705d98b02a2b5129cd1de164eb9cbd083e8a2503c4e",
    );
}

#[test]
fn hchacha_matches_the_xchacha_draft() {
    check(
        "(rev 3 32 key:(xchacha:chacha:crypto 20 (rep 3 (gulf 0 31)) (rev 3 16 #000000090000004a0000000031415927)))",
        "#82413b4227b27bfed30e42508a877d73a0f9e4d58a74a853c12ec41326d3ecdc",
    );
}

#[test]
fn ed25519_matches_rfc_8032() {
    check(
        "(puck:ed:crypto (rev 3 32 #4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb))",
        "(rev 3 32 #3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c)",
    );
    check(
        "(sign:ed:crypto 0x72 (rev 3 32 #4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb))",
        "(rev 3 64 #92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da085ac1e43e15996e458f3613d0f11d8c387b2eaeb4302aeeb00d291612bb0c00)",
    );
    check(
        "(turn `(list @)`~[0x72 0x73] |=(m=@ (veri:ed:crypto (rev 3 64 #92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da085ac1e43e15996e458f3613d0f11d8c387b2eaeb4302aeeb00d291612bb0c00) m (rev 3 32 #3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c))))",
        "~[& |]",
    );
}

#[test]
fn x25519_matches_rfc_7748() {
    check(
        "(curt:number (lsh [0 3] (rsh [0 3] (rev 3 32 #77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a))) (rev 3 32 #de9edb7d7b7dc1b4d35b61c2ece435373f8343c85b78674dadfc7e146f882b4f))",
        "(rev 3 32 #4a5d9d5ba4ce2de1728e3bf480350f25e07e21c947d19e3376f09b3c1e161742)",
    );
}

#[test]
fn schnorr_matches_bip_340() {
    check(
        "(sign:schnorr:secp256k1:secp:crypto 3 0 0)",
        "#e907831f80848d1069a5371b402410364bdf1c5f8307b0084c55f1ce2dca821525f66a4a85ea8b71e482a74f382d2ce5ebeee8fdb2172f477df4900d310536c0",
    );
    check(
        "=,(schnorr:secp256k1:secp:crypto =+(k=#f9308a019258c31049344f85f89d5229b531c845836f99b08601f113bce036f9 [(verify k 0 (sign 3 0 0)) (verify k 1 (sign 3 0 0))]))",
        "[& |]",
    );
}

#[test]
fn ecdsa_uses_the_nonces_of_rfc_6979() {
    check(
        "+:(ecdsa-raw-sign:secp256k1:secp:crypto (rev 3 32 (shax 'Satoshi Nakamoto')) 1)",
        "[#934b1ea10a4b3c1757e2b0c017d0b6143ce3c9a7e6a4a49860d7a6ab210ee3d8 #2442ce9d2b916064108014783e923ec36b49743e2ffa1c4496f01a512aafd9e5]",
    );
    check(
        "=,(secp256k1:secp:crypto (ecdsa-raw-recover 0v5 (ecdsa-raw-sign 0v5 99)))",
        "(priv-to-pub:secp256k1:secp:crypto 99)",
    );
}

#[test]
fn base64_matches_rfc_4648() {
    check("(en:base64:mimes:html 0 '')", "''");
    check("(en:base64:mimes:html 1 'f')", "'Zg=='");
    check("(en:base64:mimes:html 2 'fo')", "'Zm8='");
    check("(en:base64:mimes:html 6 'foobar')", "'Zm9vYmFy'");
    check("(de:base64:mimes:html 'Zm9vYg==')", "`[4 'foob']");
}
