::  Floating point in any of IEEE 754's layouts.
|%
::  Floats with w bits of exponent, p of fraction, exponent bias b and rounding mode r.
++  ff
  |_  [[w=@u p=@u b=@s] r=?(%n %u %d %z %a)]
  ::  The sign bit.
  ++  sb  (lsh [0 p] (bex w))

  ::  The exponent of the least denormal number.
  ++  me  (dif:si --1 (sum:si b (sun:si p)))

  ::  +fl, set to this format.
  ++  pa  %*(. fl r r, d %d, v me, p +(p), w (^sub (bex w) 3))

  ::  Is the sign positive?
  ++  sig
    |=  a=@r
    ^-  ?
    =(0 (dis a sb))

  ::  The exponent, without its bias.
  ++  exp
    |=  a=@r
    ^-  @s
    =/  field  (end [0 w] (rsh [0 p] a))
    (dif:si (sun:si field) b)

  ::  Unpack into a $fn.
  ++  sea
    |=  a=@r
    ^-  fn
    =/  [field=@ fraction=@]  (dvr (mod a sb) (bex p))
    ?:  =(0 field)  [%f (sig a) ?:(=(0 fraction) --0 me) fraction]
    ?:  =((bex w) +(field))  ?:(=(0 fraction) [%i (sig a)] [%n ~])
    [%f (sig a) (sum:si me (sun:si (dec field))) (con (bex p) fraction)]

  ::  Pack a $fn that is already rounded to this format.
  ++  bif
    |=  a=fn
    ^-  @r
    =/  infinity  (^sub sb (bex p))
    ?:  ?=(%n -.a)  (con infinity (bex (dec p)))
    %+  ^add  ?:((syn:fl a) 0 sb)
    ?:  ?=(%i -.a)  infinity
    ?:  =(0 a.a)  0
    ::  The leading one of a normal number carries into the exponent field.
    =/  steps  (dif:si e.a me)
    ?>  |(=(+(p) (xeb a.a)) &(=(--0 steps) (^lte (xeb a.a) p)))
    (^add (lsh [0 p] (abs:si steps)) a.a)

  ::  Round a $fn, and pack it.
  ++  bit
    |=  a=fn
    ^-  @r
    (bif (rou:pa a))

  ::  Add.
  ++  add
    |=  [a=@r b=@r]
    ^-  @r
    (bif (add:pa (sea a) (sea b)))

  ::  Subtract b from a.
  ++  sub
    |=  [a=@r b=@r]
    ^-  @r
    (add a (mix b sb))

  ::  Multiply.
  ++  mul
    |=  [a=@r b=@r]
    ^-  @r
    (bit (emu:pa (sea a) (sea b)))

  ::  Divide a by b.
  ++  div
    |=  [a=@r b=@r]
    ^-  @r
    (bif (div:pa (sea a) (sea b)))

  ::  Multiply a by b and add c, rounding once.
  ++  fma
    |=  [a=@r b=@r c=@r]
    ^-  @r
    (bif (add:pa (emu:pa (sea a) (sea b)) (sea c)))

  ::  The square root.
  ++  sqt
    |=  a=@r
    ^-  @r
    (bif (sqt:pa (sea a)))

  ::  Is a less than b?
  ++  lth
    |=  [a=@r b=@r]
    ^-  ?
    =(`& (lth:pa (sea a) (sea b)))

  ::  Is a at most b?
  ++  lte
    |=  [a=@r b=@r]
    ^-  ?
    =(`& (lte:pa (sea a) (sea b)))

  ::  Are they equal? A NaN equals nothing.
  ++  equ
    |=  [a=@r b=@r]
    ^-  ?
    =(`& (equ:pa (sea a) (sea b)))

  ::  Is a at least b?
  ++  gte
    |=  [a=@r b=@r]
    ^-  ?
    =(`& (gte:pa (sea a) (sea b)))

  ::  Is a greater than b?
  ++  gth
    |=  [a=@r b=@r]
    ^-  ?
    =(`& (gth:pa (sea a) (sea b)))

  ::  An unsigned integer as a float.
  ++  sun
    |=  a=@u
    ^-  @r
    (bif (sun:pa a))

  ::  A signed integer as a float.
  ++  san
    |=  a=@s
    ^-  @r
    (bif (san:pa a))

  ::  Round to a signed integer, if a is finite.
  ++  toi
    |=  a=@r
    ^-  (unit @s)
    (toi:pa (sea a))

  ::  The shortest decimal that rounds back to a.
  ++  drg
    |=  a=@r
    ^-  dn
    (drg:pa (sea a))

  ::  The float nearest to a decimal.
  ++  grd
    |=  a=dn
    ^-  @r
    (bif (grd:pa a))
  --
--
