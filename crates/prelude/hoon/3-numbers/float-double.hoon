::  Floating point in 64 bits: @rd.
|%
::  Double-precision floats, rounded toward zero (%z) unless r is %n (nearest), %u (up) or %d (down).
++  rd
  ^|
  |_  r=?(%n %u %d %z)
  ::  +ff, set to this format.
  ++  ma  %*(. ff r r, w 11, p 52, b --1.023)

  ::  Add.
  ++  add
    ~/  %add
    |=  [a=@rd b=@rd]
    ^-  @rd
    ~>(%native.'add:rd' !!)

  ::  Subtract b from a.
  ++  sub
    ~/  %sub
    |=  [a=@rd b=@rd]
    ^-  @rd
    ~>(%native.'sub:rd' !!)

  ::  Multiply.
  ++  mul
    ~/  %mul
    |=  [a=@rd b=@rd]
    ^-  @rd
    ~>(%native.'mul:rd' !!)

  ::  Divide a by b.
  ++  div
    ~/  %div
    |=  [a=@rd b=@rd]
    ^-  @rd
    ~>(%native.'div:rd' !!)

  ::  Multiply a by b and add c, rounding once.
  ++  fma
    |=  [a=@rd b=@rd c=@rd]
    ^-  @rd
    ~>(%native.'fma:rd' !!)

  ::  The square root.
  ++  sqt
    |=  a=@rd
    ^-  @rd
    ~>(%native.'sqt:rd' !!)

  ::  Is a less than b?
  ++  lth
    ~/  %lth
    |=  [a=@rd b=@rd]
    ^-  ?
    ~>(%native.'lth:rd' !!)

  ::  Is a at most b?
  ++  lte
    ~/  %lte
    |=  [a=@rd b=@rd]
    ^-  ?
    ~>(%native.'lte:rd' !!)

  ::  Are they equal? A NaN equals nothing.
  ++  equ
    ~/  %equ
    |=  [a=@rd b=@rd]
    ^-  ?
    ~>(%native.'equ:rd' !!)

  ::  Is a at least b?
  ++  gte
    ~/  %gte
    |=  [a=@rd b=@rd]
    ^-  ?
    ~>(%native.'gte:rd' !!)

  ::  Is a greater than b?
  ++  gth
    ~/  %gth
    |=  [a=@rd b=@rd]
    ^-  ?
    ~>(%native.'gth:rd' !!)

  ::  An unsigned integer as a float.
  ++  sun
    |=  a=@u
    ^-  @rd
    (sun:ma a)

  ::  A signed integer as a float.
  ++  san
    |=  a=@s
    ^-  @rd
    (san:ma a)

  ::  Round to a signed integer, if a is finite.
  ++  toi
    |=  a=@rd
    ^-  (unit @s)
    (toi:ma a)

  ::  Is the sign positive?
  ++  sig
    |=  a=@rd
    ^-  ?
    (sig:ma a)

  ::  The exponent, without its bias.
  ++  exp
    |=  a=@rd
    ^-  @s
    (exp:ma a)

  ::  Unpack into a $fn.
  ++  sea
    |=  a=@rd
    ^-  fn
    (sea:ma a)

  ::  Round a $fn, and pack it.
  ++  bit
    |=  a=fn
    ^-  @rd
    (bit:ma a)

  ::  The shortest decimal that rounds back to a.
  ++  drg
    |=  a=@rd
    ^-  dn
    ~>(%native.'drg:rd' !!)

  ::  The float nearest to a decimal.
  ++  grd
    |=  a=dn
    ^-  @rd
    ~>(%native.'grd:rd' !!)
  --

::  A @rd in decimal, ready to print.
++  rlyd
  |=  a=@rd
  ^-  dn
  (drg:rd a)

::  The @rd nearest to a decimal.
++  ryld
  |=  a=dn
  ^-  @rd
  (grd:rd a)
--
