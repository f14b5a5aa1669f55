::  Floating point in 16 bits: @rh.
|%
::  Half-precision floats, rounded toward zero (%z) unless r is %n (nearest), %u (up) or %d (down).
++  rh
  ^|
  |_  r=?(%n %u %d %z)
  ::  +ff, set to this format.
  ++  ma  %*(. ff r r, w 5, p 10, b --15)

  ::  Add.
  ++  add
    |=  [a=@rh b=@rh]
    ^-  @rh
    ~>(%native.'add:rh' !!)

  ::  Subtract b from a.
  ++  sub
    |=  [a=@rh b=@rh]
    ^-  @rh
    ~>(%native.'sub:rh' !!)

  ::  Multiply.
  ++  mul
    |=  [a=@rh b=@rh]
    ^-  @rh
    ~>(%native.'mul:rh' !!)

  ::  Divide a by b.
  ++  div
    |=  [a=@rh b=@rh]
    ^-  @rh
    ~>(%native.'div:rh' !!)

  ::  Multiply a by b and add c, rounding once.
  ++  fma
    |=  [a=@rh b=@rh c=@rh]
    ^-  @rh
    ~>(%native.'fma:rh' !!)

  ::  The square root.
  ++  sqt
    |=  a=@rh
    ^-  @rh
    ~>(%native.'sqt:rh' !!)

  ::  Is a less than b?
  ++  lth
    |=  [a=@rh b=@rh]
    ^-  ?
    ~>(%native.'lth:rh' !!)

  ::  Is a at most b?
  ++  lte
    |=  [a=@rh b=@rh]
    ^-  ?
    ~>(%native.'lte:rh' !!)

  ::  Are they equal? A NaN equals nothing.
  ++  equ
    |=  [a=@rh b=@rh]
    ^-  ?
    ~>(%native.'equ:rh' !!)

  ::  Is a at least b?
  ++  gte
    |=  [a=@rh b=@rh]
    ^-  ?
    ~>(%native.'gte:rh' !!)

  ::  Is a greater than b?
  ++  gth
    |=  [a=@rh b=@rh]
    ^-  ?
    ~>(%native.'gth:rh' !!)

  ::  An unsigned integer as a float.
  ++  sun
    |=  a=@u
    ^-  @rh
    (sun:ma a)

  ::  A signed integer as a float.
  ++  san
    |=  a=@s
    ^-  @rh
    (san:ma a)

  ::  Round to a signed integer, if a is finite.
  ++  toi
    |=  a=@rh
    ^-  (unit @s)
    (toi:ma a)

  ::  Is the sign positive?
  ++  sig
    |=  a=@rh
    ^-  ?
    (sig:ma a)

  ::  The exponent, without its bias.
  ++  exp
    |=  a=@rh
    ^-  @s
    (exp:ma a)

  ::  Unpack into a $fn.
  ++  sea
    |=  a=@rh
    ^-  fn
    (sea:ma a)

  ::  Round a $fn, and pack it.
  ++  bit
    |=  a=fn
    ^-  @rh
    (bit:ma a)

  ::  The shortest decimal that rounds back to a.
  ++  drg
    |=  a=@rh
    ^-  dn
    ~>(%native.'drg:rh' !!)

  ::  The float nearest to a decimal.
  ++  grd
    |=  a=dn
    ^-  @rh
    ~>(%native.'grd:rh' !!)

  ::  Widen to single precision.
  ++  tos
    |=  a=@rh
    ^-  @rs
    (bit:rs (sea:ma a))

  ::  Round from single precision.
  ++  fos
    |=  a=@rs
    ^-  @rh
    (bit:ma (sea:rs a))
  --

::  A @rh in decimal, ready to print.
++  rlyh
  |=  a=@rh
  ^-  dn
  (drg:rh a)

::  The @rh nearest to a decimal.
++  rylh
  |=  a=dn
  ^-  @rh
  (grd:rh a)
--
