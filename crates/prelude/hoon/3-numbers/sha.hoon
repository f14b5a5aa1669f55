::  The SHA family of hashes.
|%
::  SHA-256 of the first len bytes of an atom; input and digest are little-endian.
++  shay
  |=  [len=@u ruz=@]
  ^-  @
  ~>(%native.'shay' !!)
::  SHA-512 of the first len bytes of an atom; input and digest are little-endian.
++  shal
  |=  [len=@ ruz=@]
  ^-  @
  ~>(%native.'shal' !!)
::  SHA-256 of an atom.
++  shax
  |=  ruz=@
  ^-  @
  (shay (met 3 ruz) ruz)
::  SHA-512 of an atom.
++  shaz
  |=  ruz=@
  ^-  @
  (shal (met 3 ruz) ruz)
::  SHA-1 of an atom; the digest is big-endian.
++  shan
  |=  ruz=@
  ^-  @
  (sha-1l:sha (met 3 ruz) (swp 3 ruz))
::  SHA-256 applied twice.
++  shad
  |=  ruz=@
  ^-  @
  (shax (shax ruz))
::  SHA-256 of an atom with a salt.
++  shas
  |=  [sal=@ ruz=@]
  ^-  @
  (shay (max 32 (met 3 sal)) (mix sal (shax ruz)))
::  A salted hash folded to 128 bits.
++  shaf
  |=  [sal=@ ruz=@]
  ^-  @
  =/  digest  (shas sal ruz)
  (mix (rsh 7 digest) (end 7 digest))
::  A 128-bit hash of any noun.
++  sham
  |=  yux=*
  ^-  @uvH
  `@`?^(yux (shaf %sham (jam yux)) (shaf %mash yux))
::  A salted hash stretched or cut to len bits.
++  shaw
  |=  [sal=@ len=@ ruz=@]
  ^-  @
  =/  seed  (shas sal (mix ruz len))
  (~(raw og seed) len)
::  SHA in the byte order of its standard: messages and digests are big-endian.
++  sha
  =>  |%
      ::  Reverse the bytes of an atom.
      ++  flin  |=(a=@ (swp 3 a))
      ::  Reverse the bytes of a sized atom.
      ++  flim  |=(byts [wid (rev 3 wid dat)])
      ::  A gate that reverses w bytes.
      ++  flip  |=(w=@u |=(a=@ (rev 3 w a)))
      ::  An atom with its size in bytes.
      ++  meet  |=(a=@ [(met 3 a) a])
      --
  |%
  ::  SHA-1 of a message of a given size.
  ++  sha-1l
    |=  byts
    ^-  @
    ~>(%native.'sha-1l:sha' !!)
  ::  SHA-256 of a message of a given size.
  ++  sha-256l
    |=  byts
    ^-  @
    (rev 3 32 (shay (flim wid dat)))
  ::  SHA-512 of a message of a given size.
  ++  sha-512l
    |=  byts
    ^-  @
    (rev 3 64 (shal (flim wid dat)))
  ::  SHA-1 of an atom.
  ++  sha-1
    |=  a=@
    ^-  @
    (sha-1l (meet a))
  ::  SHA-256 of an atom, less the zero bytes that end it.
  ++  sha-256
    |=  a=@
    ^-  @
    (rev 3 32 (shax (flin a)))
  ::  SHA-512 of an atom, less the zero bytes that end it.
  ++  sha-512
    |=  a=@
    ^-  @
    (rev 3 64 (shaz (flin a)))
  --
--
