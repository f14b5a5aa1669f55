::  Dates and spans of time, which count 2^-64 seconds from the start of year 292.277.024.401 BC.
|%
::  The date with these parts.
++  year
  |=  det=date
  ^-  @da
  =/  count  ?:(a.det (add years-to-1-bc:yo y.det) (sub years-to-1-bc:yo (dec y.det)))
  (yule t.det(d (yawn count m.det d.t.det)))

::  The parts of a date.
++  yore
  |=  now=@da
  ^-  date
  =/  clock  (yell now)
  =/  [count=@ud month=@ud day=@ud]  (yall d.clock)
  :_  [month clock(d day)]
  ?:  (lte count years-to-1-bc:yo)  [| (sub +(years-to-1-bc:yo) count)]
  [& (sub count years-to-1-bc:yo)]

::  Split a time into days, hours, minutes, seconds, and a fraction in groups of 16 bits.
++  yell
  |=  now=@d
  ^-  tarp
  =/  [minutes=@ second=@]  (dvr (rsh 6 now) 60)
  =/  [hours=@ minute=@]  (dvr minutes 60)
  =/  [days=@ hour=@]  (dvr hours 24)
  =/  fraction  (end 6 now)
  :*  days  hour  minute  second
      |-  ^-  (list @ux)
      ?:  =(0 fraction)  ~
      [(rsh [4 3] fraction) $(fraction (end 6 (lsh 4 fraction)))]
  ==

::  Undo +yell.
++  yule
  |=  rip=tarp
  ^-  @d
  =/  hours  (add h.rip (mul 24 d.rip))
  =/  seconds  (add s.rip (mul 60 (add m.rip (mul 60 hours))))
  =/  [groups=(list @) place=@ fraction=@]  [f.rip 4 0]
  |-  ^-  @d
  ?~  groups  (con fraction (lsh 6 seconds))
  =.  place  (dec place)
  $(groups t.groups, fraction (add fraction (lsh [4 place] i.groups)))

::  The year, month and day that lie this many days after the start of year 0.
++  yall
  |=  day=@ud
  ^-  [y=@ud m=@ud d=@ud]
  ::  The average length of a year gives a guess that is at most two too high.
  =/  count  +((div (mul 400 day) era:yo))
  |-  ^-  [y=@ud m=@ud d=@ud]
  =/  start  (yawn count 1 1)
  ?:  (gth start day)  $(count (dec count))
  =/  [month=@ud rest=@ud]  [1 (sub day start)]
  =/  lengths  ?:((yelp count) moy:yo moh:yo)
  |-  ^-  [y=@ud m=@ud d=@ud]
  ?>  ?=(^ lengths)
  ?:  (gth i.lengths rest)  [count month +(rest)]
  $(month +(month), rest (sub rest i.lengths), lengths t.lengths)

::  The days from the start of year 0 to a year, month and day.
++  yawn
  |=  [yer=@ud mot=@ud day=@ud]
  ^-  @ud
  =/  [months=@ days=@]  [(dec mot) (dec day)]
  ?>  (lte months 12)
  =/  multiples  |=(n=@ (div (add yer (dec n)) n))
  =/  leap-days  (sub (add (multiples 4) (multiples 400)) (multiples 100))
  =/  lengths=(list @ud)  ?:((yelp yer) moy:yo moh:yo)
  :(add (mul 365 yer) leap-days (roll (scag months lengths) add) days)

::  Is it a leap year?
++  yelp
  |=  yer=@ud
  ^-  ?
  =(0 (mod yer ?:(=(0 (mod yer 100)) 400 4)))

::  The constants of the calendar.
++  yo
  |%
  ::  Seconds in a minute.
  ++  mit  60

  ::  Seconds in an hour.
  ++  hor  3.600

  ::  Seconds in a day.
  ++  day  86.400

  ::  Seconds in a year of 365 days.
  ++  yer  31.536.000

  ::  Seconds in four such years, and one more.
  ++  qad  126.144.001

  ::  Days in a century that does not start with a leap year.
  ++  cet  36.524

  ::  Days in 400 years.
  ++  era  146.097

  ::  Days from the start of time to 1 BC.
  ++  jes  106.751.991.084.417

  ::  Years from the start of time to 1 BC.
  ++  years-to-1-bc  292.277.024.400

  ::  The lengths of the months of a common year.
  ++  moh
    ^-  (list @ud)
    ~[31 28 31 30 31 30 31 31 30 31 30 31]

  ::  The lengths of the months of a leap year.
  ++  moy
    ^-  (list @ud)
    ~[31 29 31 30 31 30 31 31 30 31 30 31]
  --
--
