::  Running a parser on a whole text.
|%
::  Parse a tape; crashes with the line and column if the rule does not take all of it.
++  scan
  |*  [los=tape sab=rule]
  =/  whole  ((full sab) [1 1] los)
  ~_  (show [%m '{%d %d}'] ~[-.p.whole +.p.whole])
  ~>  %mean.'syntax error'
  ?>(?=(^ q.whole) p.u.q.whole)

::  Parse a tape, giving a unit.
++  rust
  |*  [los=tape sab=rule]
  =/  parsed  ((full sab) [[1 1] los])
  ?~(q.parsed ~ [~ u=p.u.q.parsed])

::  Parse a cord; crashes with the line and column if the rule does not take all of it.
++  rash
  |*  [naf=@ sab=rule]
  (scan (trip naf) sab)

::  Parse a cord, giving a unit.
++  rush
  |*  [naf=@ sab=rule]
  (rust (trip naf) sab)

::  Parse one line: [%& unit] if the rule reached its end, or else [%| where it stopped].
++  rose
  |*  [los=tape sab=rule]
  =/  parsed  (sab [[1 1] los])
  =/  read  (dec q.p.parsed)
  ?.  =(read (lent los))  [%| p=read]
  ?~(q.parsed [%& p=~] [%& p=[~ u=p.u.q.parsed]])
--
