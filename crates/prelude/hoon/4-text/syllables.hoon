::  The syllables of ship names.
|%
::  Bytes as syllables: a prefix such as mar, or a suffix such as zod.
++  po
  |%
  ::  The prefix for a byte.
  ++  tos
    |=  a=@
    ^-  @
    ~>(%native.'tos:po' !!)

  ::  The suffix for a byte.
  ++  tod
    |=  a=@
    ^-  @
    ~>(%native.'tod:po' !!)

  ::  The byte of a prefix, if it is one.
  ++  ins
    |=  a=@tas
    ^-  (unit @)
    ~>(%native.'ins:po' !!)

  ::  The byte of a suffix, if it is one.
  ++  ind
    |=  a=@tas
    ^-  (unit @)
    ~>(%native.'ind:po' !!)

  ::  All the prefixes, in order.
  ++  sis  `@t`(rap 3 (turn (gulf 0 255) tos))

  ::  All the suffixes, in order.
  ++  dex  `@t`(rap 3 (turn (gulf 0 255) tod))
  --
--
