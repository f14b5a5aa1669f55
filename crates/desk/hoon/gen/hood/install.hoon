::  Start the agents that desk.bill lists: |install our %base.
:-  %say
|=  [* [from=ship =desk ~] local=@tas]
^-  [%kiln-install ^desk ship ^desk]
[%kiln-install ?:(=(%$ local) desk local) from desk]
