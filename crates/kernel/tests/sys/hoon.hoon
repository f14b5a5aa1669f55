::  A toy kernel.  Each jetted arm gives something that its jet would not,
::  so that a test can tell which of the two ran.
::
=<  ride
=>  %136
=>  ~%  %k.136  ~  ~
    |%
    ++  toy  'a small kernel'
    --
=>  ~%  %one  +  ~
    |%
    ::  +plus: a sum, known by its label alone
    ::
    ++  plus
      ~/  %add
      |=([left=@ right=@] `@`101)
    ++  sub                                             ::  named, but not labelled
      |=([left=@ right=@] `@`102)
    ++  div
      ~/  %div
      ::  a quotient, said from within
      ::
      |=([left=@ right=@] `@`103)
    ++  triple
      ~/  %triple
      |=(it=@ `@`(plus it (plus it it)))
    --
=>  ~%  %two  +  ~
    |%
    ++  need
      ~/  %need
      |=(maybe=* ~_(%hoon ?^(maybe 105 !!)))
    ++  stray
      ~/  %mul
      |=([left=@ right=@] `@`104)
    --
=>  ~%  %tri  +  ~
    |%
    ++  rs
      ~%  %rs  +>  ~
      |_  rounding=@tas
      ::  +add:rs: a sum of floats
      ++  add
        ~/  %add
        |=([left=@rs right=@rs] `@rs``@`%hoon)
      --
    --
=>  ~%  %qua  +  ~
    |%
    ++  stir
      ~/  %stir
      |=  [last=* join=* rule=*]
      ~/  %fun
      |=(nail=* `*`%hoon)
    ++  scot
      ~/  %scot
      |=([aura=@ta value=@] `@ta`%hoon)
    --
~%  %pen  +  ~
|%
++  ride  |=(anything=* anything)
--
