::  Everyday molds: text, paths, dates, floats and printable trees.
|%
::  Any noun.
+$  noun  *

::  An address in a tree.
+$  axis  @

::  A loobean: & is yes and 0, | is no and 1.
+$  flag  ?

::  Another name for flag.
+$  bean  ?

::  Bytes with their count, most significant first.
+$  byts  [wid=@ud dat=@]

::  One byte of UTF-8 text.
+$  char  @t

::  UTF-8 text in an atom, first byte lowest.
+$  cord  @t

::  A cord that is safe in a path or URL.
+$  knot  @ta

::  A symbol: lowercase letters, digits and hyphens.
+$  term  @tas

::  UTF-8 text as a list of bytes.
+$  tape  (list @tD)

::  Text as a list of code points.
+$  tour  (list @c)

::  Lines of text, as cords.
+$  wain  (list cord)

::  Lines of text, as tapes.
+$  wall  (list tape)

::  A path, such as /a/b.
+$  path  (list knot)

::  A path whose segments are typed.
+$  pith  (list iota)

::  $iota: One segment of a pith: a term, or an atom tagged with its aura.
+$  iota
  $+  iota
  $~  [%n ~]
  $@  @tas
  $%  [%ub @ub]  [%uc @uc]  [%ud @ud]  [%ui @ui]  [%ux @ux]  [%uv @uv]  [%uw @uw]
      [%sb @sb]  [%sc @sc]  [%sd @sd]  [%si @si]  [%sx @sx]  [%sv @sv]  [%sw @sw]
      [%da @da]  [%dr @dr]  [%f ?]  [%n ~]  [%if @if]  [%is @is]
      [%t @t]  [%ta @ta]  [%p @p]  [%q @q]
      [%rs @rs]  [%rd @rd]  [%rh @rh]  [%rq @rq]
  ==

::  $stud: The name of a standard: a mark, or an authority and a path.
+$  stud  $@(mark=@tas [auth=@tas type=path])

::  A calendar date: era and year, month, and the rest.
+$  date  [[a=? y=@ud] m=@ud t=tarp]

::  Days, hours, minutes, seconds, and 16-bit fractions of a second.
+$  tarp  [d=@ud h=@ud m=@ud s=@ud f=(list @ux)]

::  $tank: Text with a layout: a cord, a %leaf, or a %rose or %palm of smaller tanks.
+$  tank
  $+  tank
  $~  [%leaf ~]
  $@  cord
  $%  [%leaf p=tape]
      [%palm p=(qual tape tape tape tape) q=(list tank)]
      [%rose p=(trel tape tape tape) q=(list tank)]
  ==

::  A list of tanks, such as a stack trace.
+$  tang  (list tank)

::  +fn: A binary float as sign, exponent and significand; or infinity, or NaN.
++  fn
  $%  [%f s=? e=@s a=@u]
      [%i s=?]
      [%n ~]
  ==

::  +dn: A decimal float as sign, exponent and significand; or infinity, or NaN.
++  dn
  $%  [%d s=? e=@s a=@u]
      [%i s=?]
      [%n ~]
  ==

::  +rn: A decimal float as it was written.
++  rn
  $%  [%d a=? b=[c=@ [d=@ e=@] f=? i=@]]
      [%i a=?]
      [%n ~]
  ==
--
