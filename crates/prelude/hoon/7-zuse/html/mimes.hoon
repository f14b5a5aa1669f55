::  Bytes, and their encodings as text.
|%
::  Bytes, MIME types, and bases 16, 58 and 64.
++  mimes
  ^?
  =>  |%
      ::  The digits of base 58, which leave out 0, I, O and l.
      ++  digits-58  "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz"
      ::  The digits of base 64, for URLs or not.
      ++  digits-64
        |=  url=?
        ^-  tape
        :(weld (gulf 'A' 'Z') (gulf 'a' 'z') (gulf '0' '9') ?:(url "-_" "+/"))
      ::  Parse one of some digits into its value.
      ++  digit-of
        |=  digits=tape
        (cook |=(digit=char `@`(need (find ~[digit] digits))) (mask digits))
      --
  |%
  ::  An atom with its size in bytes.
  ++  as-octs
    |=  tam=@
    ^-  octs
    [(met 3 tam) tam]
  ::  A tape as bytes.
  ++  as-octt
    |=  tep=tape
    ^-  octs
    (as-octs (crip tep))
  ::  Write a MIME type, such as 'text/html'.
  ++  en-mite
    |=  myn=mite
    ^-  @t
    ?~  myn  ''
    (rap 3 i.myn (turn t.myn |=(part=@ta (cat 3 '/' part))))
  ::  Hexadecimal, most significant byte first.
  ++  base16
    |%
    ::  Write two digits for each byte.
    ++  en
      |=  a=octs
      ^-  cord
      ~>(%native.'en:base16' !!)
    ::  Read digits of either case; ~ if there is anything else.
    ++  de
      |=  a=cord
      ^-  (unit octs)
      (rush a rule)
    ::  The parser behind +de.
    ++  rule
      =-  (cook - (star hit))
      |=  digits=(list @)
      ^-  octs
      [(div +((lent digits)) 2) (rep 2 (flop digits))]
    --
  ::  Base 64; (~(en base64 | &) bytes) leaves out padding and is safe in URLs.
  ++  base64
    =>  |%
        ::  Divide, and round up.
        ++  div-ceil  |=([x=@ y=@] `@`(div (add x (dec y)) y))
        ::  Split bytes into words of wid bits, lowest first.
        ++  explode-words
          |=  [wid=@ =octs]
          ^-  (list @)
          =/  words  (rip [0 wid] q.octs)
          (weld words (reap (sub (div-ceil (mul 8 p.octs) wid) (lent words)) 0))
        ::  Split bytes into a list, with the zeros that the atom leaves out in front.
        ++  explode-bytes
          |=  =octs
          ^-  (list @D)
          (explode-words 8 p.octs (lsh [3 (sub p.octs (met 3 q.octs))] q.octs))
        --
    =+  [pad=& url=|]
    |%
    ::  Write bytes in base 64.
    ++  en
      ^-  $-(octs cord)
      |=  bs=octs
      ^-  cord
      =/  digits  (crip (digits-64 url))
      =/  count   (div-ceil (mul 8 p.bs) 6)
      =/  bits    (lsh [0 (sub (mul 6 count) (mul 8 p.bs))] (rev 3 bs))
      =/  text=tape  ?.(pad ~ (reap (mod (mul 3 count) 4) '='))
      =|  done=@
      |-  ^-  cord
      ?:  =(done count)  (crip text)
      =/  value  (cut 0 [(mul 6 done) 6] bits)
      $(done +(done), text [(cut 3 [value 1] digits) text])
    ::  Read base 64; ~ if it is empty or malformed.
    ++  de
      |=  a=cord
      ^-  (unit octs)
      (rush a parse)
    ::  The parser behind +de.
    ++  parse
      ^-  $-(nail (like octs))
      =-  (sear - ;~(plug (plus (digit-of (digits-64 url))) (stun [0 2] tis)))
      |=  [values=(list @) padding=(list)]
      ^-  (unit octs)
      =/  count    (lent values)
      =/  missing  (mod (mul 3 count) 4)
      ?.  =((lent padding) ?:(pad missing 0))
        ?:(pad ~&(%base-64-padding-err-one ~) ~&(%base-64-padding-err-two ~))
      =/  size  (div (mul 3 count) 4)
      `[size (rev 3 size (rsh [0 (mul 2 missing)] (rep [0 6] (flop values))))]
    --
  ::  Write a number in base 58.
  ++  en-base58
    |=  dat=@
    =/  digits  (crip digits-58)
    %-  flop
    |-  ^-  tape
    ?~  dat  ~
    =/  [rest=@ value=@]  (dvr dat 58)
    [(cut 3 [value 1] digits) $(dat rest)]
  ::  Read a number in base 58; crash if it is malformed.
  ++  de-base58
    |=  t=tape
    (scan t (bass 58 (plus (digit-of digits-58))))
  --
--
