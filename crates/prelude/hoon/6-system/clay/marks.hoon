::  Marks and the conversions between them.
|%
::  $mars: A mark to convert from, and one to convert to.
+$  mars  [a=mark b=mark]
::  $tube: A conversion between marks.
+$  tube  $-(vase vase)
::  A mark's operations on values of the mold typ, and on their diffs.
++  nave
  |$  [typ dif]
  $_  ^?
  |%
  ::  Check a noun.
  ++  vale  |~(noun *typ)
  ::  The mark of a diff.
  ++  form  *mark
  ::  The diff between two values.
  ++  diff  |~([old=typ new=typ] *dif)
  ::  Apply a diff.
  ++  pact  |~([typ dif] *typ)
  ::  Merge two diffs, unless they conflict.
  ++  join  |~([a=dif b=dif] *(unit (unit dif)))
  ::  Merge two diffs, and note their conflicts.
  ++  mash  |~([a=[ship desk dif] b=[ship desk dif]] *(unit dif))
  --
::  $dais: A mark's operations on vases.
+$  dais
  $_  ^|
  |_  sam=vase
  ::  Check a noun.
  ++  vale  |~(noun sam)
  ::  The mark of a diff.
  ++  form  *mark
  ::  The diff to a newer value.
  ++  diff  |~(new=_sam *vase)
  ::  Apply a diff.
  ++  pact  |~(diff=vase sam)
  ::  Merge two diffs, unless they conflict.
  ++  join  |~([a=vase b=vase] *(unit (unit vase)))
  ::  Merge two diffs, and note their conflicts.
  ++  mash  |~([a=[ship desk diff=vase] b=[ship desk diff=vase]] *(unit vase))
  --
--
