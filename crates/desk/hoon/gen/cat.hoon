::  Print files: +cat %/gen/name/hoon
/+  folders
=>  |%
    ::  A noun of no known type, with what look like lists and terms shown as such.
    ++  guess
      |=  value=*
      ^-  tank
      ?@  value
        ?:  =(0 value)  leaf+"~"
        leaf+?.(((sane %tas) value) <value> ['%' (trip value)])
      =|  items=(list tank)
      =/  rest=*  value
      |-  ^-  tank
      ?^  rest  $(items [(guess -.rest) items], rest +.rest)
      ?:  =(0 rest)  rose+[[" " "~[" "]"] (flop items)]
      rose+[[" " "[" "]"] (flop [(guess rest) items])]
    ::  A file's lines if it is text, and else its noun.
    ++  content
      |=  value=*
      ^-  (list tank)
      =/  lines=(unit wain)  ?^(value ((soft wain) value) `(to-wain:format value))
      ?~  lines  ~[(guess value)]
      (turn u.lines |=(line=@t leaf+(trip line)))
    --
:-  %say
|=  [^ arg=(list path) vane=?(%g %c)]
=/  in-vane  ~(. folders vane)
=;  show  tang+`tang`(flop `(list tank)`(zing (turn arg show)))
|=  asked=path
^-  (list tank)
=/  at  (follow:in-vane asked)
=/  here  (node:in-vane at)
=/  flagged  |=(flag=tape `tank`rose+[[" " "" ""] ~[leaf+flag (smyt at)]])
?.  =(~ fil.here)  [leaf+(spud at) (content .^(* (cat 3 vane 'x') at))]
?:  =(~ dir.here)  ~[(flagged "~")]
~[palm+[[": " "" "" ""] ~[(flagged "*") (listing:in-vane at)]]]
