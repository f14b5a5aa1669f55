::  Run a cord as Hoon, with some files in its subject: -eval '(add 2 2)' ~[/lib/name/hoon].
/-  spider
/+  *strandio
^-  thread:spider
|=  arguments=vase
=/  m  (strand ,vase)
^-  form:m
=/  given  !<((unit $@(cord [cord (list path)])) arguments)
?:  ?=(~ given)  (strand-fail %no-input ~)
=/  [source=cord files=(list path)]  ?@(u.given [u.given ~] u.given)
?:  =('' source)  (strand-fail %no-command ~)
?@  u.given  (eval-hoon (ream source) ~)
;<  here=beak  bind:m  get-beak
=/  beams=(list beam)  (turn files |=(file=path (fall (de-beam file) [here file])))
=/  unchecked  beams
|-  ^-  form:m
?~  unchecked  (eval-hoon (ream source) (flop beams))
;<  exists=?  bind:m  (check-for-file i.unchecked)
?:(exists $(unchecked t.unchecked) (strand-fail %no-file >i.unchecked< ~))
