::  Keys derived from passwords.
|%
::  PBKDF2: d bytes, big-endian, from a password p and a salt s in c rounds.
++  pbkdf
  |%
  ::  PBKDF2 on a keyed hash with digests of out bytes; p and s are little-endian.
  ++  pbkdf
    |*  [[prf=$-([byts byts] @) out=@u] p=byts s=byts c=@ d=@]
    ^-  @
    ?:  |(=(0 c) (gth c (bex 28)) (gth d (bex 30)))
      ~|([%invalid-pbkdf-params c d] !!)
    =/  password=byts  (flim:sha p)
    =/  salt=@         (rev 3 s)
    =|  blocks=(list @)
    =/  index=@  1
    |-  ^-  @
    =/  made  (mul out (dec index))
    ?:  (gte made d)  (rsh [3 (sub made d)] (rep [3 out] blocks))
    =/  link=@   (prf password (add 4 wid.s) (con (lsh 5 salt) index))
    =/  block=@  link
    =/  round=@  1
    |-  ^-  @
    ?:  =(round c)  ^$(index +(index), blocks [block blocks])
    =.  link  (prf password out link)
    $(round +(round), block (mix block link))
  ::  With SHA-1, on sized little-endian input.
  ++  hmac-sha1d  |=([p=byts s=byts c=@ d=@] (pbkdf [hmac-sha1l:hmac 20] +<))
  ::  With SHA-256, on sized little-endian input.
  ++  hmac-sha256d  |=([p=byts s=byts c=@ d=@] (pbkdf [hmac-sha256l:hmac 32] +<))
  ::  With SHA-512, on sized little-endian input.
  ++  hmac-sha512d  |=([p=byts s=byts c=@ d=@] (pbkdf [hmac-sha512l:hmac 64] +<))
  ::  With SHA-1, on sized big-endian input.
  ++  hmac-sha1l  |=([p=byts s=byts c=@ d=@] (hmac-sha1d (flim:sha p) (flim:sha s) c d))
  ::  With SHA-256, on sized big-endian input.
  ++  hmac-sha256l  |=([p=byts s=byts c=@ d=@] (hmac-sha256d (flim:sha p) (flim:sha s) c d))
  ::  With SHA-512, on sized big-endian input.
  ++  hmac-sha512l  |=([p=byts s=byts c=@ d=@] (hmac-sha512d (flim:sha p) (flim:sha s) c d))
  ::  With SHA-1, on big-endian atoms.
  ++  hmac-sha1  |=([p=@ s=@ c=@ d=@] (hmac-sha1l (meet:sha p) (meet:sha s) c d))
  ::  With SHA-256, on big-endian atoms.
  ++  hmac-sha256  |=([p=@ s=@ c=@ d=@] (hmac-sha256l (meet:sha p) (meet:sha s) c d))
  ::  With SHA-512, on big-endian atoms.
  ++  hmac-sha512  |=([p=@ s=@ c=@ d=@] (hmac-sha512l (meet:sha p) (meet:sha s) c d))
  ::  With SHA-1, on cords.
  ++  hmac-sha1t  |=([p=@ s=@ c=@ d=@] (hmac-sha1d (meet:sha p) (meet:sha s) c d))
  ::  With SHA-256, on cords.
  ++  hmac-sha256t  |=([p=@ s=@ c=@ d=@] (hmac-sha256d (meet:sha p) (meet:sha s) c d))
  ::  With SHA-512, on cords.
  ++  hmac-sha512t  |=([p=@ s=@ c=@ d=@] (hmac-sha512d (meet:sha p) (meet:sha s) c d))
  --
::  scrypt and its parts; all is little-endian.
++  scr
  |%
  ::  HMAC-SHA-256 of a key and a text, each followed by its size.
  ++  hml
    |=  [k=@ kl=@ t=@ tl=@]
    ^-  @
    (rev 3 32 (hmac-sha256l:hmac (flim:sha kl k) (flim:sha tl t)))
  ::  HMAC-SHA-256 of a key and a text.
  ++  hmc
    |=  [k=@ t=@]
    ^-  @
    (hml k (met 3 k) t (met 3 t))
  ::  PBKDF2 with SHA-256, on a password and a salt each followed by its size.
  ++  pbl
    |=  [p=@ pl=@ s=@ sl=@ c=@ d=@]
    ^-  @
    (rev 3 d (hmac-sha256d:pbkdf [pl p] [sl s] c d))
  ::  PBKDF2 with SHA-256: d bytes in c rounds.
  ++  pbk
    |=  [p=@ s=@ c=@ d=@]
    ^-  @
    (pbl p (met 3 p) s (met 3 s) c d)
  ::  scrypt, on a password and a salt each followed by its size.
  ++  hsl
    |=  [p=@ pl=@ s=@ sl=@ n=@ r=@ z=@ d=@]
    ^-  @
    ~>(%native.'hsl:scr' !!)
  ::  scrypt: d bytes, with cost n, block size r and z lanes.
  ++  hsh
    |=  [p=@ s=@ n=@ r=@ z=@ d=@]
    ^-  @
    (hsl p (met 3 p) s (met 3 s) n r z d)
  ::  scrypt with the usual costs: 256 bytes from a salt and a password.
  ++  ypt
    |=  [s=@ p=@]
    ^-  @
    (hsh p s (bex 14) 8 1 256)
  --
::  Argon2; all is big-endian.
++  argon2
  =>  |%
      ::  Argon2 on costs that have been checked, and the number of its variant.
      ++  derive
        |=  $:  [out=@ud variant=@ version=@ux lanes=@ud kibibytes=@ud passes=@ud]
                [msg=byts sat=byts key=byts extra=byts]
            ==
        ^-  @
        ~>(%native.'derive:argon2' !!)
      --
  |%
  ::  Argon2d, Argon2i, Argon2id, or Urbit's own variant.
  +$  argon-type  ?(%d %i %id %u)
  ::  A gate that hashes a message and a salt to out bytes; mem-cost is in KiB.
  ++  argon2
    |=  $:  out=@ud  typ=argon-type  version=@ux
            threads=@ud  mem-cost=@ud  time-cost=@ud
            key=byts  extra=byts
        ==
    ^-  $-([msg=byts sat=byts] @)
    =/  least  (mul 8 threads)
    ?.  (gth threads 0)    ~|(%parallelism-must-be-above-zero !!)
    ?.  (gth time-cost 0)  ~|(%time-cost-must-be-above-zero !!)
    ?:  (gth least mem-cost)
      ~|([%memory-cost-must-be-at-least-threads threads %times 8 least] !!)
    ?.  ?=(?(%0x10 %0x13) version)
      ~|([%unsupported-version version %want 0x10 0x13] !!)
    =/  variant  ?-(typ %d 0, %i 1, %id 2, %u 10)
    |=  [msg=byts sat=byts]
    ?.  (gte wid.sat 8)  ~|([%min-salt-length-is-8 wid.sat] !!)
    (derive [out variant version threads mem-cost time-cost] msg sat key extra)
  ::  Argon2 with the costs of Urbit's wallets.
  ++  argon2-urbit
    |=  out=@ud
    (argon2 out %u 0x13 4 512.000 1 [0 0] [0 0])
  --
--
