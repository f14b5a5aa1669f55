::  The AES block cipher and its modes.
|%
::  AES; names that end in a, b and c take keys of 128, 192 and 256 bits. All is big-endian.
++  aes
  =>  |%
      ::  Encrypt or decrypt whole blocks in CBC mode, with a key of so many bytes.
      ++  chain
        |=  [encrypt=? key=byts prv=@ txt=@]
        ^-  @ux
        ~>(%native.'chain:aes' !!)
      ::  Mix len bytes with the key stream of a counter whose lowest bloq counts.
      ++  count
        |=  [key=byts mod=bloq len=@ ctr=@ txt=@]
        ^-  @ux
        ~>(%native.'count:aes' !!)
      ::  Encrypt or decrypt one block.
      ++  single
        |=  [encrypt=? key=byts blk=@]
        ^-  @uxH
        (chain encrypt key 0 (end 7 blk))
      ::  Double a block in the field of CMAC.
      ++  doub
        |=  str=@H
        ^-  @uxH
        (end 7 (mix (mul 2 str) ?:(=(128 (met 0 str)) 0x87 0)))
      ::  Pad a text of oct bytes with a one bit and zeros, as CMAC does.
      ++  mpad
        |=  [oct=@ txt=@]
        ^-  @ux
        =/  used  (mod oct 16)
        ?:  =(0 used)  (bex 127)
        (lsh [3 (sub 15 used)] (add 0x80 (mul 256 txt)))
      ::  The two keys that CMAC derives from its own.
      ++  subkeys
        |=  key=byts
        ^-  [@ux @ux]
        =/  first  (doub (single & key 0))
        [first (doub first)]
      ::  The CMAC of a text, of oct bytes if that is given.
      ++  cmac
        |=  [key=byts oct=(unit @) txt=@]
        ^-  @ux
        =/  size  (fall oct (met 3 txt))
        =/  [whole=@ padded=@]  (subkeys key)
        =/  blocks
          ?:  |(=(0 size) !=(0 (mod size 16)))  (mix padded (mpad size txt))
          (mix whole txt)
        (end 7 (chain & key 0 blocks))
      ::  The S2V of RFC 5297: one tag for a list of texts.
      ++  s2v
        |=  [key=byts ads=(list @)]
        ^-  @ux
        ?:  =(~ ads)  (cmac key `16 1)
        =/  last=@  (rear ads)
        =/  size    (met 3 last)
        =/  sum=@
          %+  roll  `(list @)`(snip ads)
          |:  [text=*@ sum=`@`(cmac key `16 0)]
          (mix (doub sum) (cmac key ~ text))
        ?:  (lth size 16)  (cmac key `16 (mix (mpad size last) (doub sum)))
        (cmac key `size (mix sum last))
      ::  SIV mode, whose key is two keys of so many bytes.
      ++  siv
        |_  [size=@ud key=@ vec=(list @)]
        ::  The tag of a plain text.
        ++  tag  |=(txt=@ (s2v [size (rsh [3 size] key)] (snoc vec txt)))
        ::  Mix a text with the key stream of a tag.
        ++  mask
          |=  [iv=@ len=@ txt=@]
          =/  cleared  (con (bex 63) (bex 31))
          (count [size key] 7 len (mix cleared (con iv cleared)) txt)
        ::  Encrypt.
        ++  seal
          |=  txt=@
          ^-  (trel @uxH @ud @ux)
          =/  iv  (tag txt)
          [iv (met 3 txt) (mask iv (met 3 txt) txt)]
        ::  Decrypt, if the tag holds.
        ++  open
          |=  [iv=@ len=@ txt=@]
          ^-  (unit @ux)
          =/  plain  (mask iv len txt)
          ?:(=(iv (tag plain)) `plain ~)
        --
      --
  |%
  ::  Add one to the lowest bloq of a counter, with no carry out of it.
  ++  inc
    |=  [mod=bloq ctr=@H]
    ^-  @uxH
    (con (lsh mod (rsh mod ctr)) (end mod +(ctr)))
  ::  AES-128 on one block.
  ++  ecba
    |_  key=@H
    ::  Encrypt.
    ++  en  |=(blk=@H (single & [16 key] blk))
    ::  Decrypt.
    ++  de  |=(blk=@H (single | [16 key] blk))
    --
  ::  AES-192 on one block.
  ++  ecbb
    |_  key=@I
    ::  Encrypt.
    ++  en  |=(blk=@H (single & [24 key] blk))
    ::  Decrypt.
    ++  de  |=(blk=@H (single | [24 key] blk))
    --
  ::  AES-256 on one block.
  ++  ecbc
    |_  key=@I
    ::  Encrypt.
    ++  en  |=(blk=@H (single & [32 key] blk))
    ::  Decrypt.
    ++  de  |=(blk=@H (single | [32 key] blk))
    --
  ::  AES-128 in CBC mode, from the vector prv.
  ++  cbca
    |_  [key=@H prv=@H]
    ::  Encrypt.
    ++  en  |=(txt=@ (chain & [16 key] prv txt))
    ::  Decrypt.
    ++  de  |=(txt=@ (chain | [16 key] prv txt))
    --
  ::  AES-192 in CBC mode, from the vector prv.
  ++  cbcb
    |_  [key=@I prv=@H]
    ::  Encrypt.
    ++  en  |=(txt=@ (chain & [24 key] prv txt))
    ::  Decrypt.
    ++  de  |=(txt=@ (chain | [24 key] prv txt))
    --
  ::  AES-256 in CBC mode, from the vector prv.
  ++  cbcc
    |_  [key=@I prv=@H]
    ::  Encrypt.
    ++  en  |=(txt=@ (chain & [32 key] prv txt))
    ::  Decrypt.
    ++  de  |=(txt=@ (chain | [32 key] prv txt))
    --
  ::  AES-128 in counter mode, on len bytes.
  ++  ctra
    |_  [key=@H mod=bloq len=@ ctr=@H]
    ::  Encrypt.
    ++  en  |=(txt=@ (count [16 key] mod len ctr txt))
    ::  Decrypt, which is the same.
    ++  de  en
    --
  ::  AES-192 in counter mode, on len bytes.
  ++  ctrb
    |_  [key=@I mod=bloq len=@ ctr=@H]
    ::  Encrypt.
    ++  en  |=(txt=@ (count [24 key] mod len ctr txt))
    ::  Decrypt, which is the same.
    ++  de  en
    --
  ::  AES-256 in counter mode, on len bytes.
  ++  ctrc
    |_  [key=@I mod=bloq len=@ ctr=@H]
    ::  Encrypt.
    ++  en  |=(txt=@ (count [32 key] mod len ctr txt))
    ::  Decrypt, which is the same.
    ++  de  en
    --
  ::  AES-128 in SIV mode, with the associated data vec.
  ++  siva
    |_  [key=@I vec=(list @)]
    ::  Encrypt, to a tag, a size and the ciphertext.
    ++  en  |=(txt=@ (~(seal siv 16 key vec) txt))
    ::  Decrypt; ~ if the tag does not hold.
    ++  de  |=([iv=@H len=@ txt=@] (~(open siv 16 key vec) iv len txt))
    --
  ::  AES-192 in SIV mode, with the associated data vec.
  ++  sivb
    |_  [key=@J vec=(list @)]
    ::  Encrypt, to a tag, a size and the ciphertext.
    ++  en  |=(txt=@ (~(seal siv 24 key vec) txt))
    ::  Decrypt; ~ if the tag does not hold.
    ++  de  |=([iv=@H len=@ txt=@] (~(open siv 24 key vec) iv len txt))
    --
  ::  AES-256 in SIV mode, with the associated data vec.
  ++  sivc
    |_  [key=@J vec=(list @)]
    ::  Encrypt, to a tag, a size and the ciphertext.
    ++  en  |=(txt=@ (~(seal siv 32 key vec) txt))
    ::  Decrypt; ~ if the tag does not hold.
    ++  de  |=([iv=@H len=@ txt=@] (~(open siv 32 key vec) iv len txt))
    --
  ::  AES-128-CMAC of a text, of oct bytes if that is given.
  ++  maca  |=([key=@H oct=(unit @) txt=@] (cmac [16 key] oct txt))
  ::  AES-192-CMAC of a text, of oct bytes if that is given.
  ++  macb  |=([key=@I oct=(unit @) txt=@] (cmac [24 key] oct txt))
  ::  AES-256-CMAC of a text, of oct bytes if that is given.
  ++  macc  |=([key=@I oct=(unit @) txt=@] (cmac [32 key] oct txt))
  ::  The subkeys of AES-128-CMAC.
  ++  suba  |=(key=@H (subkeys 16 key))
  ::  The subkeys of AES-192-CMAC.
  ++  subb  |=(key=@I (subkeys 24 key))
  ::  The subkeys of AES-256-CMAC.
  ++  subc  |=(key=@I (subkeys 32 key))
  ::  S2V with AES-128.
  ++  s2va  |=([key=@H ads=(list @)] (s2v [16 key] ads))
  ::  S2V with AES-192.
  ++  s2vb  |=([key=@I ads=(list @)] (s2v [24 key] ads))
  ::  S2V with AES-256.
  ++  s2vc  |=([key=@I ads=(list @)] (s2v [32 key] ads))
  --
--
