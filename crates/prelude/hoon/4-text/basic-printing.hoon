::  The simple atom printer behind +show. +scow prints atoms as Hoon reads them.
|%
::  Print the atom a in simple forms, as in ~(rud at 1.000).
++  at
  |_  a=@
  ::  Guess a form: a term, a decimal, or hexadecimal.
  ++  r
    =/  in-term  |=(byte=@ |(=('-' byte) (byte-between 'a' 'z' byte)))
    ?:  &((gth a 0xff) (levy (rip 3 a) in-term))  rtam
    ?:((gth a 0xffff) rux rud)

  ::  As a loobean; crashes on any other atom.
  ++  rf
    ^-  tape
    ?>  (lte a 1)
    ?:(=(0 a) "&" "|")

  ::  As null; crashes on any other atom.
  ++  rn
    ^-  tape
    ?>(=(0 a) "~")

  ::  As a quoted cord.
  ++  rt
    ^-  tape
    "'{(mesc (trip a))}'"

  ::  As a quoted knot.
  ++  rta  rt

  ::  As a term.
  ++  rtam
    ^-  tape
    "%{(trip a)}"

  ::  In binary.
  ++  rub
    ^-  tape
    "0b{(rum 2 ~ |=(digit=@ ~(d ne digit)))}"

  ::  In decimal.
  ++  rud
    ^-  tape
    (rum 10 ~ |=(digit=@ ~(d ne digit)))

  ::  In hexadecimal.
  ++  rux
    ^-  tape
    "0x{(rum 16 ~ |=(digit=@ ~(x ne digit)))}"

  ::  In base 64.
  ++  ruv
    ^-  tape
    =/  digits  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-+'
    "0v{(rum 64 ~ |=(digit=@ (cut 3 [digit 1] digits)))}"

  ::  In base b before the tape c, in groups, with the gate d naming each digit.
  ++  rum
    |=  [b=@ c=tape d=$-(@ @)]
    ^-  tape
    =/  [group=@ separator=@]  ?:(=(10 b) [3 ','] [4 '-'])
    =/  room  group
    |-  ^-  tape
    ?:  =(0 room)  $(room group, c [separator c])
    =.  c  [(d (mod a b)) c]
    =.  a  (div a b)
    ?:(=(0 a) c $(room (dec room)))

  ::  In syllables.
  ++  rup
    ^-  tape
    =/  two-bytes
      |=  n=@
      ^-  tape
      =/  high  (rsh 3 n)
      (weld (trip (tod:po high)) (trip (tos:po (mix high (end 3 n)))))
    =/  short
      |=  n=@
      ^-  tape
      ?:  =(0 n)  "~"
      ?:((lth n 0x100) (trip (tos:po n)) (two-bytes n))
    =/  long
      |=  n=@
      ^-  tape
      =/  high  (rsh 4 n)
      "{(short high)}-{(two-bytes (mix high (end 4 n)))}"
    :-  '-'
    |-  ^-  tape
    ?:  (lth a 0x1.0000)  (short a)
    ?:  (lth a 0x1.0000.0000)  (long a)
    "{$(a (rsh 5 a))}--{(long (end 5 a))}"
  --
--
