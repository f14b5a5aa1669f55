::  Ready-made rules: letters, digits, numbers, whitespace, symbols and cords.
|%
::  Match a lowercase letter.
++  low  (shim 'a' 'z')

::  Match an uppercase letter.
++  hig  (shim 'A' 'Z')

::  Match a digit, as a character.
++  nud  (shim '0' '9')

::  Match a letter.
++  alf  ;~(pose low hig)

::  Match a letter or digit.
++  aln  ;~(pose low hig nud)

::  Match a letter, digit or hyphen.
++  alp  ;~(pose low hig nud hep)

::  Match any byte but a control character.
++  prn  ;~(less (just '\7f') (shim ' ' 256))

::  Match a binary digit, as a number.
++  but  (cook |=(c=@ (sub c '0')) (shim '0' '1'))

::  Match an octal digit, as a number.
++  cit  (cook |=(c=@ (sub c '0')) (shim '0' '7'))

::  Match a decimal digit, as a number.
++  dit  (cook |=(c=@ (sub c '0')) nud)

::  Match a hexadecimal digit of either case, as a number.
++  hit
  ;~  pose
    dit
    (cook |=(c=@ (add 10 (sub c 'a'))) (shim 'a' 'f'))
    (cook |=(c=@ (add 10 (sub c 'A'))) (shim 'A' 'F'))
  ==

::  Match a base-64 digit (A-Z, a-z, 0-9, - and +), as a number.
++  vit
  ;~  pose
    (cook |=(c=@ (sub c 'A')) hig)
    (cook |=(c=@ (sub (add 26 c) 'a')) low)
    (cook |=(c=@ (add 52 (sub c '0'))) nud)
    (cold 62 hep)
    (cold 63 lus)
  ==

::  Match a binary number.
++  bin  (bass 2 (most gon but))

::  Match a decimal number, without dots.
++  dem  (bass 10 (most gon dit))

::  Match a hexadecimal number.
++  hex  (bass 16 (most gon hit))

::  Match two hexadecimal digits, as a byte.
++  mes  (cook |=([high=@ low=@] (add low (mul 16 high))) ;~(plug hit hit))

::  Match an optional line break within a long number or cord: \, a gap and /.
++  gon  ;~(pose ;~(plug bas gay fas) (easy ~))

::  Match a comment, to the end of its line.
++  vul  (cold ~ ;~(plug col col (star prn) (just '\0a')))

::  Match a space or a newline.
++  gah  (mask " \0a")

::  Match the start of a gap: a newline, two blanks, or a comment.
++  gaq  ;~(pose (just '\0a') ;~(plug gah ;~(pose gah vul)) vul)

::  Match any whitespace and comments, or none.
++  gaw  (cold ~ (star ;~(pose vul gah)))

::  Match a gap: whitespace that is more than one space.
++  gap  (cold ~ ;~(plug gaq gaw))

::  Match a gap, if there is one.
++  gay  ;~(pose gap (easy ~))

::  Match a mark between groups of digits, after which the line may break.
++  group-separator
  |*  mark=rule
  ;~(plug mark gay)

::  Match the dot between groups of digits.
++  dog  (group-separator dot)

::  Match the hyphen between the words of a @q.
++  dof  (group-separator hep)

::  Match the two hyphens within a long @p.
++  doh  (group-separator ;~(plug hep hep))

::  Match the terminator --.
++  dun  (cold ~ ;~(plug hep hep))

::  Match the terminator ==.
++  duz  (cold ~ ;~(plug tis tis))

::  Match a term: a lowercase letter, then lowercase letters, digits and hyphens.
++  sym  (cook |=(text=tape (rap 3 text)) ;~(plug low (star ;~(pose nud low hep))))

::  Match a name like a term whose letters may be of either case.
++  mixed-case-symbol  (cook |=(text=tape (rap 3 text)) ;~(plug alf (star alp)))

::  Match any letters, digits and underscores, as an atom.
++  nix  (boss 256 (star ;~(pose aln cab)))

::  Match - or +, as the axis 2 or 3.
++  bet  ;~(pose (cold 2 hep) (cold 3 lus))

::  Match < or >, as the axis 2 or 3.
++  gul  ;~(pose (cold 2 gal) (cold 3 gar))

::  Match an axis written as in +>-.
++  ven
  =/  steps
    =/  angled=?  &
    =/  axis=@  1
    |=  tub=nail
    ^-  (like @)
    =/  tried  ?:(angled (gul tub) (bet tub))
    ?~  q.tried  [p.tub ~ axis tub]
    $(angled !angled, axis (peg axis p.u.q.tried), tub q.u.q.tried)
  ;~((comp peg) bet steps)

::  Match three single quotes.
++  soz  ;~(plug soq soq soq)

::  Match one character or escape of a quoted cord.
++  qit
  =/  escape  ;~(pfix bas ;~(pose bas soq mes))
  ;~(pose ;~(less bas soq prn) escape)

::  Match one character of a block cord.
++  qat
  =/  newline  (just '\0a')
  ;~(pose prn ;~(less ;~(plug newline soz) newline))

::  Match a cord in single quotes, or a block between lines of three quotes.
++  qut
  =/  newline  (just '\0a')
  =/  quoted  (ifix [soq soq] (boss 256 (more gon qit)))
  =/  opening  ;~(plug soz ;~(pose ;~(plug (plus ace) vul) newline))
  =/  block  (ifix [opening ;~(plug newline soz)] (boss 256 (star qat)))
  ;~(simu soq ;~(pose ;~(less soz quoted) (iny block)))
--
