::  Units: values that may be missing.
|%
::  Wrap a value in a unit.
++  some
  |*  a=*
  [~ u=a]

::  The value in a unit; crashes if there is none.
++  need
  |*  a=(unit)
  ?~(a !! u.a)

::  The value in a unit, or else the default b.
++  fall
  |*  [a=(unit) b=*]
  ?~(a b u.a)

::  Make a gate that opens a unit, and runs the trap a if it is empty.
++  bond
  |*  a=(trap)
  |*  b=(unit)
  ?~(b $:a u.b)

::  Apply a gate to the value in a unit.
++  bind
  |*  [a=(unit) b=gate]
  ?~(a ~ [~ u=(b u.a)])

::  Apply a gate that itself produces a unit to the value in a unit.
++  biff
  |*  [a=(unit) b=$-(* (unit))]
  ?~(a ~ (b u.a))

::  Turn a gate on values into a gate on units.
++  lift
  |*  a=mold
  |*  b=(unit)
  (bind b a)

::  Turn a test into a gate that gives its sample as a unit if it passes.
++  flit
  |*  a=$-(* ?)
  |*  b=*
  ?.((a b) ~ [~ u=b])

::  A unit as a list of at most one item.
++  drop
  |*  a=(unit)
  ?~(a ~ [i=u.a t=~])

::  Pair the values of two units, if both have one.
++  both
  |*  [a=(unit) b=(unit)]
  ?~(a ~ ?~(b ~ [~ u=[u.a u.b]]))

::  Combine two units with a gate; if one is empty, give the other.
++  clap
  |*  [a=(unit) b=(unit) c=_=>(~ |=(^ +<-))]
  ?~(a b ?~(b a [~ u=(c u.a u.b)]))

::  Combine two units with a gate that produces a unit; empty if either is.
++  clef
  |*  [a=(unit) b=(unit) c=_=>(~ |=(^ `+<-))]
  ?~(a ~ ?~(b ~ (c u.a u.b)))

::  Whichever of two units has a value; crashes if they hold different ones.
++  mate
  |*  [a=(unit) b=(unit)]
  ?~  b  a
  ?~  a  b
  ?:  =(u.a u.b)  a
  ~>(%mean.'mate' !!)

::  Of two units, the one whose value comes first in the order ord.
++  hunt
  |*  [ord=$-(^ ?) a=(unit) b=(unit)]
  ^-  (unit ?(_?>(?=(^ a) u.a) _?>(?=(^ b) u.b)))
  ?~  a  b
  ?~  b  a
  ?:  (ord u.a u.b)  a
  b
--
