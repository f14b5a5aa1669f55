::  Bitcoin's base 58 and its checksum.
|%
::  The digits and checksum of a Bitcoin address (@uc).
++  fa
  |%
  ::  The 58 digits, in order.
  ++  key  '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz'

  ::  The value of a digit, if it is one.
  ++  cha
    |=  a=char
    ^-  (unit @uF)
    (find ~[a] (rip 3 key))

  ::  How many bytes short of 21 an atom is.
  ++  pad
    |=  a=@
    ^-  @
    (sub 21 (min 21 (met 3 a)))

  ::  The checksum: the first four bytes of two rounds of SHA-256.
  ++  tok
    |=  a=@ux
    ^-  @ux
    =/  length  (max 21 (met 3 a))
    =/  hash  (shay 32 (shay length (rev 3 length a)))
    (rev 3 4 (end 5 hash))

  ::  Append the checksum.
  ++  enc
    |=  a=@ux
    ^-  @ux
    (con (lsh 5 a) (tok a))

  ::  Remove the checksum, if it is right.
  ++  den
    |=  a=@ux
    ^-  (unit @ux)
    =/  payload=@ux  (rsh 5 a)
    ?:(=(a (enc payload)) `payload ~)
  --
--
