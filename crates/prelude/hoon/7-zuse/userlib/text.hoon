::  Text files.
|%
::  Text files, where every line ends with a newline.
++  unix
  ^?
  |%
  ::  Split a file into lines; crash if the last has no newline.
  ++  lune
    |=  txt=@t
    ^-  (list @t)
    ?:  |(=('' txt) =('\0a' (rsh [3 (dec (met 3 txt))] txt)))
      (to-wain:format txt)
    ~_(leaf+"noeol" !!)
  ::  Join lines into a file.
  ++  nule
    |=  lin=(list @t)
    ^-  @t
    (rap 3 (turn lin |=(line=@t (cat 3 line '\0a'))))
  --
--
