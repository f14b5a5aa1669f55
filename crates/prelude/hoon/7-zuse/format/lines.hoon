::  Text as lines.
|%
::  Split a cord into lines; a final newline starts no new line.
++  to-wain
  |=  txt=cord
  ^-  wain
  ~>(%native.'to-wain:format' !!)
::  Join cords with newlines between them.
++  of-wain
  |=  tez=wain
  ^-  cord
  ?~  tez  ''
  (rap 3 i.tez (turn t.tez |=(line=cord (cat 3 '\0a' line))))
::  Join tapes, with a newline after each.
++  of-wall
  |=  a=wall
  ^-  tape
  ?~  a  ~
  (weld i.a `tape`['\0a' $(a t.a)])
--
