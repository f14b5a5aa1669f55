::  A greeting from a ship.
|_  txt=@t
++  grad  %noun
++  grab
  |%
  ++  noun  @t
  --
++  grow
  |%
  ++  noun  ^-(@t txt)
  --
--
