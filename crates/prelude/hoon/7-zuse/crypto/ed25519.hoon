::  Ed25519 signatures and key exchange.
|%
::  Ed25519; all is little-endian, and points are in their 32-byte form.
++  ed
  =>  |%
      ::  The bits in a key.
      ++  b  256
      ::  The prime of the field.
      ++  q  (sub (bex 255) 19)
      ::  The order of the base point.
      ++  l  0x1000.0000.0000.0000.0000.0000.0000.0000.14de.f9de.a2f7.9cd6.5812.631a.5cf5.d3ed
      ::  The base point.
      ++  base  `@udpoint``@`(con 0x58 (lsh 3 (fil 3 31 0x66)))
      ::  Is an atom the form of a point on the curve?
      ++  on-curve
        |=  point=@
        ^-  ?
        ~>(%native.'on-curve:ed' !!)
      ::  The Curve25519 coordinate of a point.
      ++  montgomery
        |=  point=@
        ^-  @
        ~>(%native.'montgomery:ed' !!)
      ::  The hash that binds a signature's point, a public key and a message.
      ++  challenge
        |=  [point=@ pub=@ m=octs]
        ^-  @
        (shal (add 64 p.m) (can 3 ~[[32 point] [32 pub] m]))
      --
  |%
  ::  Reduce a scalar modulo the order of the base point.
  ++  recs  |=(a=@udscalar `@`(mod a l))
  ::  The scalar a times b, plus c.
  ++  smac  |=([a=@udscalar b=@udscalar c=@udscalar] `@`(mod (add c (mul a b)) l))
  ::  Negate a point.
  ++  point-neg
    |=  a-point=@udpoint
    ^-  @udpoint
    ~>(%native.'point-neg:ed' !!)
  ::  Add two points.
  ++  point-add
    |=  [a-point=@udpoint b-point=@udpoint]
    ^-  @udpoint
    ~>(%native.'point-add:ed' !!)
  ::  Multiply a point by a scalar.
  ++  scalarmult
    |=  [a=@udscalar a-point=@udpoint]
    ^-  @udpoint
    ~>(%native.'scalarmult:ed' !!)
  ::  Multiply the base point by a scalar.
  ++  scalarmult-base
    |=  scalar=@udscalar
    ^-  @udpoint
    (scalarmult scalar base)
  ::  The sum of two points, each multiplied by its scalar.
  ++  add-double-scalarmult
    |=  [a=@udscalar a-point=@udpoint b=@udscalar b-point=@udpoint]
    ^-  @udpoint
    (point-add (scalarmult b b-point) (scalarmult a a-point))
  ::  A point times a, plus the base point times b.
  ++  add-scalarmult-scalarmult-base
    |=  [a=@udscalar a-point=@udpoint b=@udscalar]
    ^-  @udpoint
    (add-double-scalarmult a a-point b base)
  ::  The public and secret keys of a seed of up to 32 bytes.
  ++  luck
    |=  sed=@I
    ^-  [pub=@udpoint sek=@udscalar]
    ?<  (gth (met 3 sed) 32)
    =/  digest  (shal 32 sed)
    =/  scalar  (con (bex 254) (dis digest (sub (bex 254) 8)))
    [(scalarmult-base scalar) (rep 8 ~[scalar (rsh 8 digest)])]
  ::  The public key of a seed.
  ++  puck  |=(sed=@I pub:(luck sed))
  ::  Sign a sized message with a key pair.
  ++  sign-octs-raw
    |=  [m=octs pub=@udpoint sek=@udscalar]
    ^-  @
    ?>  &((lte (met 3 pub) 32) (lte (met 3 sek) 64))
    =/  nonce  (shal (add 32 p.m) (can 3 ~[[32 (rsh 8 sek)] m]))
    =/  point  (scalarmult-base nonce)
    (rep 8 ~[point (smac (challenge point pub m) (end 8 sek) nonce)])
  ::  Sign a sized message with a seed.
  ++  sign-octs  |=([m=octs sed=@] `@`(sign-octs-raw m (luck sed)))
  ::  Sign a message with a key pair.
  ++  sign-raw  |=([m=@ pub=@udpoint sek=@udscalar] `@`(sign-octs-raw [(met 3 m) m] pub sek))
  ::  Sign a message with a seed.
  ++  sign  |=([m=@ sed=@] `@`(sign-octs [(met 3 m) m] sed))
  ::  Does a signature hold for a sized message and a public key?
  ++  veri-octs
    |=  [s=@ m=octs pub=@]
    ^-  ?
    ?.  &((lte (met 3 s) 64) (on-curve pub))  |
    =/  point  (end 8 s)
    .=  point
    (add-scalarmult-scalarmult-base (challenge point pub m) (point-neg pub) (rsh 8 s))
  ::  Does a signature hold for a message and a public key?
  ++  veri  |=([s=@ m=@ pub=@] `?`(veri-octs s [(met 3 m) m] pub))
  ::  The secret shared with the owner of a public key, given our secret key.
  ++  slar
    |=  [pub=@ sek=@]
    ^-  @ux
    ?<  (gth (met 3 sek) 64)
    (curt:number (end 8 sek) (montgomery pub))
  ::  The secret shared with the owner of a public key, given our seed.
  ++  shar  |=([pub=@ sed=@] `@ux`(slar pub sek:(luck sed)))
  ::  Add a scalar to a public key.
  ++  scap
    |=  [pub=@udpoint sca=@udscalar]
    ^-  @
    ?<  (gth (met 3 sca) 32)
    (point-add pub (scalarmult-base (end [0 255] sca)))
  ::  Add a scalar to a secret key.
  ++  scas
    |=  [sek=@udscalar sca=@udscalar]
    ^-  @
    ?<  (gth (met 3 (con sek sca)) 64)
    =/  scalar  (recs (add (end 8 sek) (end [0 255] sca)))
    (rep 8 ~[scalar (shal 64 (rep 8 ~[(rsh 8 sek) sca]))])
  ::  Add a scalar to both keys of a pair.
  ++  scad
    |=  [pub=@udpoint sek=@udscalar sca=@udscalar]
    ^-  [pub=@udpoint sek=@udscalar]
    [(scap pub sca) (scas sek sca)]
  --
--
