::  Poke %counter so many times, and wait for each ack.
/-  spider
/+  *strandio
^-  thread:spider
|=  arguments=vase
=/  m  (strand ,vase)
=+  !<([~ left=@ud] arguments)
|-  ^-  form:m
?:  =(0 left)  (pure:m !>(~))
;<  ~  bind:m  (poke-our %counter noun+!>(1))
$(left (dec left))
