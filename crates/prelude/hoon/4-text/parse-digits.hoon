::  Rules for the digits, groups and numbers of Hoon's atom syntax.
|%
::  Rules for single digits, groups of digits and syllables.
++  ab
  |%
  ::  Match a binary digit.
  ++  sib  but

  ::  Match a decimal digit.
  ++  sid  dit

  ::  Match a lowercase hexadecimal digit.
  ++  six  ;~(pose sid sox)

  ::  Match a base-32 digit.
  ++  siv  ;~(pose sid sov)

  ::  Match a base-64 digit.
  ++  siw  ;~(pose sid sow)

  ::  Match a base-58 digit.
  ++  fem  (sear |=(c=@ (cha:fa c)) aln)

  ::  Match the binary digit 1.
  ++  seb  (cold 1 (just '1'))

  ::  Match a decimal digit other than 0.
  ++  sed  (cook |=(c=@ (sub c '0')) (shim '1' '9'))

  ::  Match a hexadecimal digit other than 0.
  ++  sex  ;~(pose sed sox)

  ::  Match a base-32 digit other than 0.
  ++  sev  ;~(pose sed sov)

  ::  Match a base-64 digit other than 0.
  ++  sew  ;~(pose sed sow)

  ::  Match a hexadecimal digit from a to f.
  ++  sox  (cook |=(c=@ (add 10 (sub c 'a'))) (shim 'a' 'f'))

  ::  Match a base-32 digit from a to v.
  ++  sov  (cook |=(c=@ (add 10 (sub c 'a'))) (shim 'a' 'v'))

  ::  Match a base-64 digit past 9: a-z, A-Z, - or ~.
  ++  sow
    ;~  pose
      (cook |=(c=@ (add 10 (sub c 'a'))) low)
      (cook |=(c=@ (add 36 (sub c 'A'))) hig)
      (cold 62 hep)
      (cold 63 sig)
    ==

  ::  Match a leading group of up to four binary digits.
  ++  qeb  (bass 2 ;~(plug seb (stun [0 3] sib)))

  ::  Match a group of four binary digits.
  ++  qib  (bass 2 (stun [4 4] sib))

  ::  Match a leading group of up to three decimal digits.
  ++  ted  (bass 10 ;~(plug sed (stun [0 2] sid)))

  ::  Match a group of three decimal digits.
  ++  tid  (bass 10 (stun [3 3] sid))

  ::  Match a leading group of up to four hexadecimal digits.
  ++  qex  (bass 16 ;~(plug sex (stun [0 3] hit)))

  ::  Match a group of four hexadecimal digits.
  ++  qix  (bass 16 (stun [4 4] six))

  ::  Match a leading group of up to five base-32 digits.
  ++  pev  (bass 32 ;~(plug sev (stun [0 4] siv)))

  ::  Match a group of five base-32 digits.
  ++  piv  (bass 32 (stun [5 5] siv))

  ::  Match a leading group of up to five base-64 digits.
  ++  pew  (bass 64 ;~(plug sew (stun [0 4] siw)))

  ::  Match a group of five base-64 digits.
  ++  piw  (bass 64 (stun [5 5] siw))

  ::  Match two hexadecimal digits, as a byte.
  ++  bix  (bass 16 (stun [2 2] six))

  ::  Match a backslash escape.
  ++  voy  ;~(pfix bas ;~(pose bas soq bix))

  ::  Match three lowercase letters, as an atom.
  ++  til  (boss 256 (stun [3 3] low))

  ::  Match a prefix syllable, as its byte.
  ++  tip  (sear |=(name=@ (ins:po name)) til)

  ::  Match a prefix syllable other than doz.
  ++  tep  (sear |=(name=@ ?:(=('doz' name) ~ (ins:po name))) til)

  ::  Match a suffix syllable, as its byte.
  ++  tiq  (sear |=(name=@ (ind:po name)) til)

  ::  Match a word of two syllables.
  ++  hif  (bass 256 ;~(plug tip tiq (easy ~)))

  ::  Match a word other than dozzod.
  ++  hef  (sear |=(word=@ ?:(=(0 word) ~ (some word))) hif)

  ::  Match a word that does not start with doz.
  ++  haf  (bass 256 ;~(plug tep tiq (easy ~)))

  ::  Match one to four words.
  ++  huf  (bass 65.536 ;~(plug hef (stun [0 3] ;~(pfix hep hif))))

  ::  Match two to four words.
  ++  hof  (bass 65.536 ;~(plug hef (stun [1 3] ;~(pfix hep hif))))

  ::  Match four words, of which the first may be dozzod.
  ++  hyf  (bass 65.536 ;~(plug hif (stun [3 3] ;~(pfix hep hif))))

  ::  Match the text of a knot.
  ++  urs  (cook |=(text=tape (rap 3 text)) (star ;~(pose nud low hep dot sig cab)))

  ::  Match the text of a knot that has no underscore.
  ++  urt  (cook |=(text=tape (rap 3 text)) (star ;~(pose nud low hep dot sig)))

  ::  Match a cord escaped as by +wood, and unescape it.
  ++  urx
    =/  by-number  (cook tuft (ifix [sig dot] hex))
    =/  escaped  ;~(pose (cold ' ' dot) by-number ;~(pfix sig (mask "~.")))
    (cook |=(text=tape (rap 3 text)) (star ;~(pose (mask "-_") nud low escaped)))
  --

::  Rules for whole numbers and names, without the prefix that marks their aura.
++  ag
  |%
  ::  Match 0, or else a rule.
  ++  ape
    |*  fel=rule
    ;~(pose (cold `@`0 (just '0')) fel)

  ::  Match a binary number in groups.
  ++  bay  (ape (bass (bex 4) ;~(plug qeb:ab (star ;~(pfix dog qib:ab)))))

  ::  Match a hexadecimal number in groups.
  ++  hex  (ape (bass (bex 16) ;~(plug qex:ab (star ;~(pfix dog qix:ab)))))

  ::  Match a base-32 number in groups.
  ++  viz  (ape (bass (bex 25) ;~(plug pev:ab (star ;~(pfix dog piv:ab)))))

  ::  Match a base-64 number in groups.
  ++  wiz  (ape (bass (bex 30) ;~(plug pew:ab (star ;~(pfix dog piw:ab)))))

  ::  Match a decimal number in groups.
  ++  dem  (ape (bass 1.000 ;~(plug ted:ab (star ;~(pfix dog tid:ab)))))

  ::  Match decimal digits.
  ++  dum  (bass 10 (plus sid:ab))

  ::  Match decimal digits that do not start with 0.
  ++  dip  (bass 10 ;~(plug sed:ab (star sid:ab)))

  ::  Match a decimal number with no dots and no leading zeros.
  ++  dim  (ape dip)

  ::  Match base-32 digits.
  ++  vum  (bass 32 (plus siv:ab))

  ::  Match a base-58 number whose checksum is right.
  ++  fim  (sear den:fa (bass 58 (plus fem:ab)))

  ::  Match the number of a month.
  ++  mot
    =/  late-month  (cook |=(c=@ (add 10 (sub c '0'))) (shim '0' '2'))
    ;~(pose ;~(pfix (just '1') late-month) sed:ab)

  ::  Match an IPv4 address.
  ++  lip
    =/  part  (ape ted:ab)
    (bass (bex 8) ;~(plug part (stun [3 3] ;~(pfix dog part))))

  ::  Match an IPv6 address.
  ++  bip
    =/  part  (ape qex:ab)
    (bass (bex 16) ;~(plug part (stun [7 7] ;~(pfix dog part))))

  ::  Match the name of a ship, as a @p has it.
  ++  fed
    =/  comet  (bass (bex 64) ;~(plug huf:ab (plus ;~(pfix doh hyf:ab))))
    (cook fynd:ob ;~(pose comet hof:ab haf:ab tiq:ab))

  ::  Match syllables, as a @q has them.
  ++  feq
    =/  first  ;~(pose hif:ab tiq:ab)
    (cook |=(words=(list @) (rep 4 (flop words))) ;~(plug first (star ;~(pfix dof hif:ab))))
  --

::  The character for the digit tig in each base.
++  ne
  |_  tig=@
  ::  In base 10.
  ++  d  (add '0' tig)

  ::  In base 16.
  ++  x  ?:((lth tig 10) d (add 'a' (sub tig 10)))

  ::  In base 32.
  ++  v  x

  ::  In base 58.
  ++  c  (cut 3 [tig 1] key:fa)

  ::  In base 64.
  ++  w
    ?:  (lth tig 36)  x
    ?:  =(62 tig)  '-'
    ?:(=(63 tig) '~' (add 'A' (sub tig 36)))
  --

::  Mix two 16-bit halves.
++  mu
  |_  [top=@ bot=@]
  ::  Add the bottom half to the top, wrapping around.
  ++  zag  [p=(end 4 (add bot top)) q=bot]

  ::  Subtract the bottom half from the top, wrapping around.
  ++  zig  [p=(end 4 (add (sub (bex 16) bot) top)) q=bot]

  ::  Join the halves into one atom.
  ++  zug  (mix bot (lsh 4 top))
  --
--
