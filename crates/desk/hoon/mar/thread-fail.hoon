::  Why a thread failed.
|_  err=[term tang]
++  grad  %noun
++  grab
  |%
  ++  noun  (pair term tang)
  --
++  grow
  |%
  ++  noun  ^-([term tang] err)
  --
--
