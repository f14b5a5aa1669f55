::  Floating point in 32 bits: @rs.
|%
::  Single-precision floats, rounded toward zero (%z) unless r is %n (nearest), %u (up) or %d (down).
++  rs
  ^|
  |_  r=?(%n %u %d %z)
  ::  +ff, set to this format.
  ++  ma  %*(. ff r r, w 8, p 23, b --127)

  ::  Add.
  ++  add
    ~/  %add
    |=  [a=@rs b=@rs]
    ^-  @rs
    ~>(%native.'add:rs' !!)

  ::  Subtract b from a.
  ++  sub
    ~/  %sub
    |=  [a=@rs b=@rs]
    ^-  @rs
    ~>(%native.'sub:rs' !!)

  ::  Multiply.
  ++  mul
    ~/  %mul
    |=  [a=@rs b=@rs]
    ^-  @rs
    ~>(%native.'mul:rs' !!)

  ::  Divide a by b.
  ++  div
    ~/  %div
    |=  [a=@rs b=@rs]
    ^-  @rs
    ~>(%native.'div:rs' !!)

  ::  Multiply a by b and add c, rounding once.
  ++  fma
    |=  [a=@rs b=@rs c=@rs]
    ^-  @rs
    ~>(%native.'fma:rs' !!)

  ::  The square root.
  ++  sqt
    |=  a=@rs
    ^-  @rs
    ~>(%native.'sqt:rs' !!)

  ::  Is a less than b?
  ++  lth
    ~/  %lth
    |=  [a=@rs b=@rs]
    ^-  ?
    ~>(%native.'lth:rs' !!)

  ::  Is a at most b?
  ++  lte
    ~/  %lte
    |=  [a=@rs b=@rs]
    ^-  ?
    ~>(%native.'lte:rs' !!)

  ::  Are they equal? A NaN equals nothing.
  ++  equ
    ~/  %equ
    |=  [a=@rs b=@rs]
    ^-  ?
    ~>(%native.'equ:rs' !!)

  ::  Is a at least b?
  ++  gte
    ~/  %gte
    |=  [a=@rs b=@rs]
    ^-  ?
    ~>(%native.'gte:rs' !!)

  ::  Is a greater than b?
  ++  gth
    ~/  %gth
    |=  [a=@rs b=@rs]
    ^-  ?
    ~>(%native.'gth:rs' !!)

  ::  An unsigned integer as a float.
  ++  sun
    |=  a=@u
    ^-  @rs
    (sun:ma a)

  ::  A signed integer as a float.
  ++  san
    |=  a=@s
    ^-  @rs
    (san:ma a)

  ::  Round to a signed integer, if a is finite.
  ++  toi
    |=  a=@rs
    ^-  (unit @s)
    (toi:ma a)

  ::  Is the sign positive?
  ++  sig
    |=  a=@rs
    ^-  ?
    (sig:ma a)

  ::  The exponent, without its bias.
  ++  exp
    |=  a=@rs
    ^-  @s
    (exp:ma a)

  ::  Unpack into a $fn.
  ++  sea
    |=  a=@rs
    ^-  fn
    (sea:ma a)

  ::  Round a $fn, and pack it.
  ++  bit
    |=  a=fn
    ^-  @rs
    (bit:ma a)

  ::  The shortest decimal that rounds back to a.
  ++  drg
    |=  a=@rs
    ^-  dn
    ~>(%native.'drg:rs' !!)

  ::  The float nearest to a decimal.
  ++  grd
    |=  a=dn
    ^-  @rs
    ~>(%native.'grd:rs' !!)
  --

::  A @rs in decimal, ready to print.
++  rlys
  |=  a=@rs
  ^-  dn
  (drg:rs a)

::  The @rs nearest to a decimal.
++  ryls
  |=  a=dn
  ^-  @rs
  (grd:rs a)
--
