::  Greet a ship, and wait for its answer: -hi ~zod 'hello'.
/-  spider
/+  *strandio
^-  thread:spider
|=  arguments=vase
=/  given  +:!<([~ $@(ship [ship @])] arguments)
=/  [who=ship words=@t]  ?^(given given [given ''])
=/  m  (strand ,vase)
^-  form:m
%+  (bind:m ,~)  (poke [who %hood] helm-hi+!>(words))
|=(~ (pure:m !>(`@t`(rap 3 'hi ' (scot %p who) ' successful' ~))))
