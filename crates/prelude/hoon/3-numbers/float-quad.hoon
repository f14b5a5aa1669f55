::  Floating point in 128 bits: @rq.
|%
::  Quad-precision floats, rounded toward zero (%z) unless r is %n (nearest), %u (up) or %d (down).
++  rq
  ^|
  |_  r=?(%n %u %d %z)
  ::  +ff, set to this format.
  ++  ma  %*(. ff r r, w 15, p 112, b --16.383)

  ::  Add.
  ++  add
    |=  [a=@rq b=@rq]
    ^-  @rq
    ~>(%native.'add:rq' !!)

  ::  Subtract b from a.
  ++  sub
    |=  [a=@rq b=@rq]
    ^-  @rq
    ~>(%native.'sub:rq' !!)

  ::  Multiply.
  ++  mul
    |=  [a=@rq b=@rq]
    ^-  @rq
    ~>(%native.'mul:rq' !!)

  ::  Divide a by b.
  ++  div
    |=  [a=@rq b=@rq]
    ^-  @rq
    ~>(%native.'div:rq' !!)

  ::  Multiply a by b and add c, rounding once.
  ++  fma
    |=  [a=@rq b=@rq c=@rq]
    ^-  @rq
    ~>(%native.'fma:rq' !!)

  ::  The square root.
  ++  sqt
    |=  a=@rq
    ^-  @rq
    ~>(%native.'sqt:rq' !!)

  ::  Is a less than b?
  ++  lth
    |=  [a=@rq b=@rq]
    ^-  ?
    ~>(%native.'lth:rq' !!)

  ::  Is a at most b?
  ++  lte
    |=  [a=@rq b=@rq]
    ^-  ?
    ~>(%native.'lte:rq' !!)

  ::  Are they equal? A NaN equals nothing.
  ++  equ
    |=  [a=@rq b=@rq]
    ^-  ?
    ~>(%native.'equ:rq' !!)

  ::  Is a at least b?
  ++  gte
    |=  [a=@rq b=@rq]
    ^-  ?
    ~>(%native.'gte:rq' !!)

  ::  Is a greater than b?
  ++  gth
    |=  [a=@rq b=@rq]
    ^-  ?
    ~>(%native.'gth:rq' !!)

  ::  An unsigned integer as a float.
  ++  sun
    |=  a=@u
    ^-  @rq
    (sun:ma a)

  ::  A signed integer as a float.
  ++  san
    |=  a=@s
    ^-  @rq
    (san:ma a)

  ::  Round to a signed integer, if a is finite.
  ++  toi
    |=  a=@rq
    ^-  (unit @s)
    (toi:ma a)

  ::  Is the sign positive?
  ++  sig
    |=  a=@rq
    ^-  ?
    (sig:ma a)

  ::  The exponent, without its bias.
  ++  exp
    |=  a=@rq
    ^-  @s
    (exp:ma a)

  ::  Unpack into a $fn.
  ++  sea
    |=  a=@rq
    ^-  fn
    (sea:ma a)

  ::  Round a $fn, and pack it.
  ++  bit
    |=  a=fn
    ^-  @rq
    (bit:ma a)

  ::  The shortest decimal that rounds back to a.
  ++  drg
    |=  a=@rq
    ^-  dn
    ~>(%native.'drg:rq' !!)

  ::  The float nearest to a decimal.
  ++  grd
    |=  a=dn
    ^-  @rq
    ~>(%native.'grd:rq' !!)
  --

::  A @rq in decimal, ready to print.
++  rlyq
  |=  a=@rq
  ^-  dn
  (drg:rq a)

::  The @rq nearest to a decimal.
++  rylq
  |=  a=dn
  ^-  @rq
  (grd:rq a)
--
