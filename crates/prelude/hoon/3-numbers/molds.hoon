::  The molds of parsing, of printed atoms and of virtual Nock.
|%
::  An atom with the name of its aura.
+$  dime  [p=@ta q=@]

::  A literal: a dime, any noun, or several literals.
+$  coin
  $~  [%$ %ud 0]
  $%  [%$ p=dime]
      [%blob p=*]
      [%many p=(list coin)]
  ==

::  A position in text: line and column.
+$  hair  [p=@ud q=@ud]

::  What a parser is given: a position and the text from there on.
+$  nail  [p=hair q=tape]

::  What a parser gives: the farthest position tried and, if it matched, a product and the rest.
+$  edge  [p=hair q=(unit [p=* q=nail])]

::  A parser: a gate from a nail to an edge.
+$  rule  _|:($:nail $:edge)

::  The mold of an edge whose product has the mold a.
++  like
  |*  a=$-(* *)
  |:  b=`*`[(hair) ~]
  =/  where  (hair -.b)
  :-  p=where
  q=?@(+.b ~ [~ u=[p=(a +>-.b) q=[p=where q=(tape +.b)]]])

::  The product in an edge; crashes if the parse failed.
++  wonk
  |*  veq=_$:edge
  ?~(q.veq !! p.u.q.veq)

::  A range of text: the line and column of its start and of its end.
+$  pint  [p=[p=@ q=@] q=[p=@ q=@]]

::  A range of text in a file.
+$  spot  [p=path q=pint]

::  The result of virtual Nock: a product, a blocked scry, or a raw trace.
+$  tone
  $%  [%0 product=*]             ::  it worked
      [%1 block=*]               ::  it is waiting
      [%2 trace=(list [@ta *])]  ::  it crashed
  ==

::  The result of virtual Nock, with its trace as tanks.
+$  toon
  $%  [%0 p=*]            ::  it worked
      [%1 p=*]            ::  it blocked
      [%2 p=(list tank)]  ::  it crashed
  ==
--
