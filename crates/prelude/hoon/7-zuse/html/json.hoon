::  JSON text.
|%
::  Read and write JSON text.
++  json
  ^?
  |%
  ::  Parse JSON text; ~ if it is not JSON.
  ++  de
    =>  |%
        ::  Parse a whole text.
        ++  read
          |=  txt=cord
          ^-  (unit ^json)
          ~>(%native.'de:json' !!)
        ::  Match a value, and any blanks around it.
        ++  apex
          %+  knee  *^json
          |.  ~+
          =/  items
            |*  [[open=rule close=rule] item=rule]
            (ifix [open ;~(plug spac close)] (more com item))
          =/  entry  ;~(plug (ifix [spac ;~(plug spac col)] stri) apex)
          =/  word   (plus ;~(pose aln hep lus dot))
          %+  ifix  [spac spac]
          ;~  pose
            (stag %a (items [sel ser] apex))
            (cook |=(all=(list [@t ^json]) `^json`o+(malt all)) (items [kel ker] entry))
            (stag %s stri)
            (sear |=(=tape (read (crip tape))) word)
          ==
        ::  Match any blanks.
        ++  spac  (star (mask " \09\0a\0d"))
        ::  Match a string.
        ++  stri
          =/  escape  (cook |=(two=[@t @t] (cat 3 two)) ;~(plug bas next))
          =-  (sear - (ifix [doq doq] (star ;~(pose escape ;~(less doq next)))))
          |=  parts=(list @)
          ^-  (unit @t)
          =/  value  (read (rap 3 ~['"' (rap 3 parts) '"']))
          ?:(?=([~ %s *] value) `p.u.value ~)
        --
    |=  txt=cord
    ^-  (unit ^json)
    (read txt)
  ::  Write JSON as text, with no spaces.
  ++  en
    |=  jon=^json
    ^-  cord
    ~>(%native.'en:json' !!)
  --
--
