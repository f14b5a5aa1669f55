::  Tapes and cords: conversion, case, and checks that text suits its aura.
|%
::  Turn a cord into a tape.
++  trip
  ~/  %trip
  |=  a=@
  ^-  tape
  (rip 3 a)

::  Turn a tape into a cord.
++  crip
  ~/  %crip
  |=  a=tape
  ^-  @t
  (rap 3 a)

::  Lowercase the ASCII letters of a tape.
++  cass
  |=  vib=tape
  ^-  tape
  ?~  vib  ~
  [?:((byte-between 'A' 'Z' i.vib) (add i.vib 32) i.vib) $(vib t.vib)]

::  Uppercase the ASCII letters of a tape.
++  cuss
  |=  vib=tape
  ^-  tape
  ?~  vib  ~
  [?:((byte-between 'a' 'z' i.vib) (sub i.vib 32) i.vib) $(vib t.vib)]

::  Put a copies of the character b before a tape.
++  runt
  |=  [[a=@ b=@] c=tape]
  ^-  tape
  ?:(=(0 a) c $(a (dec a), c [b c]))

::  Split a list after its first a items.
++  trim
  |*  [a=@ b=(list)]
  ^+  [p=b q=b]
  ?~  b  [~ ~]
  ?:  =(0 a)  [~ b]
  =/  rest  $(b t.b, a (dec a))
  rest(p [i.b p.rest])

::  Make a test of whether an atom is valid for the aura a; only text auras are checked.
++  sane
  |=  a=@ta
  |=  b=@
  ^-  ?
  ?.  =('t' (end 3 a))  &
  =/  bytes  (rip 3 b)
  =/  in-term  |=(byte=@ |(=('-' byte) (byte-between 'a' 'z' byte) (byte-between '0' '9' byte)))
  ?:  =(%tas a)
    &((levy bytes in-term) |(=(0 b) (byte-between 'a' 'z' (end 3 b))))
  ?:  =(%ta a)
    (levy bytes |=(byte=@ |((in-term byte) =('.' byte) =('_' byte) =('~' byte))))
  ::  Other text is UTF-8 with no control character but newline.
  =/  owed  0
  |-  ^-  ?
  ?~  bytes  =(0 owed)
  ?.  =(0 owed)
    &((gte i.bytes 0x80) $(bytes t.bytes, owed (dec owed)))
  ?&  |(=('\0a' i.bytes) (gte i.bytes ' '))
      $(bytes t.bytes, owed (dec (teff i.bytes)))
  ==

::  Make a gate that gives an atom as a unit if it is valid for the aura a.
++  sand
  |=  a=@ta
  (flit (sane a))

::  Check that a noun is an atom; the molds of auras call this.
++  ruth
  |=  [a=@ta b=*]
  ^-  @
  ?@(b b !!)

::  Is a byte within a range, both ends included?
++  byte-between
  |=  [lowest=@ highest=@ byte=@]
  ^-  ?
  &((lte lowest byte) (lte byte highest))
--
