::  Calendars and Unix time.
|%
::  Unix time, weekdays, leap seconds and the dates of HTTP.
++  chrono
  ^?
  |%
  ::  A date from seconds since 1970.
  ++  from-unix
    |=  timestamp=@ud
    ^-  @da
    (add (mul ~s1 timestamp) ~1970.1.1)
  ::  A date from milliseconds since 1970.
  ++  from-unix-ms
    |=  timestamp=@ud
    ^-  @da
    (add (div (mul timestamp ~s1) 1.000) ~1970.1.1)
  ::  A date as whole seconds since 1970.
  ++  unt
    |=  a=@da
    ^-  @
    (div (sub a ~1970.1.1) ~s1)
  ::  A date as milliseconds since 1970, to the nearest.
  ++  unm
    |=  a=@da
    ^-  @
    =/  rounded  (add a (div ~s1 2.000))
    (div (mul 1.000 (sub rounded ~1970.1.1)) ~s1)
  ::  The weekday of the first of January in a year; Sunday is 0.
  ++  dawn
    |=  yer=@ud
    ^-  @
    =/  past   (sub yer 1)
    =/  leaps  (sub (add (div past 4) (div past 400)) (div past 100))
    (mod :(add 1 past leaps) 7)
  ::  The weekday of a date; Sunday is 0.
  ++  daws
    |=  yed=date
    ^-  @
    =/  days  (sub (yawn y.yed m.yed d.t.yed) (yawn y.yed 1 1))
    (mod (add days (dawn y.yed)) 7)
  ::  A date on the clock that counts leap seconds, where a minute may reach :60.
  ++  deal
    |=  yer=@da
    ^-  date
    =/  when   (yore yer)
    =/  later  (lent (skim lef:yu |=(leap=@da (gth leap yer))))
    ?:  (lien lef:yu |=(leap=@da &((gte yer leap) (lth yer (add leap ~s1)))))
      when(s.t +((add later s.t.when)))
    (yore (add yer (mul later ~s1)))
  ::  The inverse of +deal.
  ++  lead
    |=  ley=date
    ^-  @da
    =/  when=@da  (year ley)
    =/  later  (lent (skim les:yu |=(leap=@da (gth leap when))))
    =/  leaping
      ?&  =(60 s.t.ley)
          (lien les:yu |=(leap=@da &((gte when leap) (lth when (add leap ~s1)))))
      ==
    (sub when (mul ~s1 ?:(leaping +(later) later)))
  ::  Write a date as HTTP does, but with no leading zeros.
  ++  dust
    |=  yed=date
    ^-  tape
    =/  number  (d-co:co 1)
    =/  weekday=tape  (scag 3 `tape`(snag (daws yed) wik:yu))
    =/  month=tape    (scag 3 `tape`(snag (dec m.yed) mon:yu))
    =/  clock=tape    "{(number h.t.yed)}:{(number m.t.yed)}:{(number s.t.yed)}"
    "{weekday}, {(number d.t.yed)} {month} {(number y.yed)} {clock} +0000"
  ::  Parse a day, month, year and time in any order; a weekday and a zone are ignored.
  ++  stud
    |=  a=cord
    ^-  (unit date)
    =/  name-in
      |=  names=(list tape)
      =-  (sear - (plus alf))
      |=  start=tape
      ^-  (unit @)
      =/  index  (find ~[start] (turn names |=(name=tape (scag (lent start) name))))
      ?~(index ~ `+(u.index))
    =/  small  (bass 10 (stun [1 2] dit))
    =/  field
      %+  cook  |=(named=[term (list @)] named)
      ;~  pose
        (stag %time ;~(plug small (stun [2 2] ;~(pfix col small))))
        (stag %year ;~(plug (bass 10 (stun [3 4] dit)) (easy ~)))
        (stag %month ;~(plug (name-in mon:yu) (easy ~)))
        (stag %day ;~(plug small (easy ~)))
        (cold [%weekday ~] (name-in wik:yu))
        (cold [%zone ~] ;~(plug (mask "+-") (stun [4 4] dit)))
      ==
    =/  fields=(unit (list [term (list @)]))
      (rush a (more ;~(plug ;~(pose com ace) (star ace)) field))
    ?~  fields  ~
    ::  Reversed, so that the first of each kind wins.
    =/  found  (~(gas by *(map term (list @))) (flop u.fields))
    =/  parts=*  (turn `(list term)`~[%year %month %day %time] ~(get by found))
    ?.  ?=([[~ y=@ ~] [~ m=@ ~] [~ d=@ ~] [~ hour=@ minute=@ second=@ ~] ~] parts)  ~
    `[[& y.parts] m.parts d.parts hour.parts minute.parts second.parts ~]
  ::  Names and tables.
  ++  yu
    |%
    ::  The days of the week, from Sunday.
    ++  wik
      ^-  (list tape)
      (turn `wain`~['Sunday' 'Monday' 'Tuesday' 'Wednesday' 'Thursday' 'Friday' 'Saturday'] trip)
    ::  The months.
    ++  mon
      ^-  (list tape)
      =-  (turn `wain`- trip)
      :~  'January'  'February'  'March'      'April'    'May'       'June'
          'July'     'August'    'September'  'October'  'November'  'December'
      ==
    ::  The midnight after each leap second, latest first.
    ++  les
      ^-  (list @da)
      %-  flop
      ^-  (list @da)
      :~  ~1972.7.1  ~1973.1.1  ~1974.1.1  ~1975.1.1  ~1976.1.1  ~1977.1.1  ~1978.1.1
          ~1979.1.1  ~1980.1.1  ~1981.7.1  ~1982.7.1  ~1983.7.1  ~1985.7.1  ~1988.1.1
          ~1990.1.1  ~1991.1.1  ~1992.7.1  ~1993.7.1  ~1994.7.1  ~1996.1.1  ~1997.7.1
          ~1999.1.1  ~2006.1.1  ~2009.1.1  ~2012.7.1  ~2015.7.1  ~2017.1.1
      ==
    ::  When each leap second begins on the clock of @da, latest first.
    ++  lef
      ^-  (list @da)
      =/  midnights  les
      =|  index=@
      |-  ^-  (list @da)
      ?~  midnights  ~
      :_  $(midnights t.midnights, index +(index))
      (sub i.midnights (mul ~s1 (dec (max 2 index))))
    --
  --
--
