::  Hashes beyond the SHA-2 family.
|%
::  RIPEMD.
++  ripemd
  |%
  ::  RIPEMD-160; message and digest are big-endian.
  ++  ripemd-160
    |=  byts
    ^-  @
    ~>(%native.'ripemd-160:ripemd' !!)
  --
::  Keccak, SHA-3 and SHAKE; messages are little-endian, and digests big-endian.
++  keccak
  =>  |%
      ::  The 1600-bit sponge, given the byte that starts its padding; sizes are in bits.
      ++  absorb
        |=  [suffix=@ rat=@ud cap=@ud out=@ud inp=octs]
        ^-  @
        ~>(%native.'absorb:keccak' !!)
      --
  |%
  ::  Keccak with any rate, capacity and digest size.
  ++  keccak  |=([rat=@ud cap=@ud out=@ud inp=octs] (absorb 0x1 +<))
  ::  SHA-3 with any rate, capacity and digest size.
  ++  sha3  |=([rat=@ud cap=@ud out=@ud inp=octs] (absorb 0x6 +<))
  ::  SHAKE with any rate, capacity and digest size.
  ++  shake  |=([rat=@ud cap=@ud out=@ud inp=octs] (absorb 0x1f +<))
  ::  RawSHAKE with any rate, capacity and digest size.
  ++  rawshake  |=([rat=@ud cap=@ud out=@ud inp=octs] (absorb 0x7 +<))
  ::  Keccak-224.
  ++  keccak-224  |=(a=octs (absorb 0x1 1.152 448 224 a))
  ::  Keccak-256, the hash of Ethereum.
  ++  keccak-256  |=(a=octs (absorb 0x1 1.088 512 256 a))
  ::  Keccak-384.
  ++  keccak-384  |=(a=octs (absorb 0x1 832 768 384 a))
  ::  Keccak-512.
  ++  keccak-512  |=(a=octs (absorb 0x1 576 1.024 512 a))
  ::  SHA3-224.
  ++  sha3-224  |=(a=octs (absorb 0x6 1.152 448 224 a))
  ::  SHA3-256.
  ++  sha3-256  |=(a=octs (absorb 0x6 1.088 512 256 a))
  ::  SHA3-384.
  ++  sha3-384  |=(a=octs (absorb 0x6 832 768 384 a))
  ::  SHA3-512.
  ++  sha3-512  |=(a=octs (absorb 0x6 576 1.024 512 a))
  ::  SHAKE128, to o bits.
  ++  shake-128  |=([o=@ud i=octs] (absorb 0x1f 1.344 256 o i))
  ::  SHAKE256, to o bits.
  ++  shake-256  |=([o=@ud i=octs] (absorb 0x1f 1.088 512 o i))
  ::  RawSHAKE128, to o bits.
  ++  rawshake-128  |=([o=@ud i=octs] (absorb 0x7 1.344 256 o i))
  ::  RawSHAKE256, to o bits.
  ++  rawshake-256  |=([o=@ud i=octs] (absorb 0x7 1.088 512 o i))
  --
::  BLAKE2b and BLAKE3.
++  blake
  |%
  ::  BLAKE2b with a key, which may be empty, to out bytes; all is big-endian.
  ++  blake2b
    |=  [msg=byts key=byts out=@ud]
    ^-  @
    ~>(%native.'blake2b:blake' !!)
  ::  BLAKE3, to out bytes; all is little-endian.
  ++  blake3
    =>  |%
        ::  BLAKE3 in one of its modes, with that mode's key or context.
        ++  digest
          |=  [mode=?(%plain %keyed %derive) key=@ out=@ud msg=octs]
          ^-  @ux
          ~>(%native.'digest:blake3' !!)
        --
    =<  hash
    |%
    ::  The plain hash.
    ++  hash  |=([out=@ud msg=octs] (digest %plain 0 out msg))
    ::  The hash under a key of 32 bytes.
    ++  keyed
      |=  key=octs
      |=([out=@ud msg=octs] (digest %keyed q.key out msg))
    ::  Derive a key of out bytes from a context and a seed.
    ++  kdf
      |=  [out=@ud ctx=tape seed=octs]
      ^-  @ux
      (digest %derive (crip ctx) out seed)
    --
  --
::  Message authentication codes; all is big-endian, except in the arms for cords.
++  hmac
  |%
  ::  HMAC on a hash whose blocks and digests are boq and out bytes long.
  ++  hmac
    |*  [[haj=$-([@u @] @) boq=@u out=@u] key=byts msg=byts]
    ^-  @
    =/  short=byts
      ?.  (gth wid.key boq)  [wid.key (end [3 wid.key] dat.key)]
      [out (haj wid.key (end [3 wid.key] dat.key))]
    =/  block  (lsh [3 (sub boq wid.short)] dat.short)
    =/  round
      |=  [filler=@ text=byts]
      ^-  @
      (haj (add boq wid.text) (can 3 ~[text [boq (mix block (fil 3 boq filler))]]))
    (round 0x5c out (round 0x36 msg))
  ::  HMAC-SHA-1 of a sized key and message.
  ++  hmac-sha1l  |=([key=byts msg=byts] (hmac [sha-1l:sha 64 20] key msg))
  ::  HMAC-SHA-256 of a sized key and message.
  ++  hmac-sha256l  |=([key=byts msg=byts] (hmac [sha-256l:sha 64 32] key msg))
  ::  HMAC-SHA-512 of a sized key and message.
  ++  hmac-sha512l  |=([key=byts msg=byts] (hmac [sha-512l:sha 128 64] key msg))
  ::  HMAC-SHA-1 of atoms.
  ++  hmac-sha1  |=([k=@ m=@] (hmac-sha1l (meet:sha k) (meet:sha m)))
  ::  HMAC-SHA-256 of atoms.
  ++  hmac-sha256  |=([k=@ m=@] (hmac-sha256l (meet:sha k) (meet:sha m)))
  ::  HMAC-SHA-512 of atoms.
  ++  hmac-sha512  |=([k=@ m=@] (hmac-sha512l (meet:sha k) (meet:sha m)))
  ::  HMAC-SHA-1 of cords.
  ++  hmac-sha1t  |=([k=@ m=@] (hmac-sha1 (swp 3 k) (swp 3 m)))
  ::  HMAC-SHA-256 of cords.
  ++  hmac-sha256t  |=([k=@ m=@] (hmac-sha256 (swp 3 k) (swp 3 m)))
  ::  HMAC-SHA-512 of cords.
  ++  hmac-sha512t  |=([k=@ m=@] (hmac-sha512 (swp 3 k) (swp 3 m)))
  --
--
