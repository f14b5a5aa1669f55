::  Delete an agent's state and subscriptions: |nuke %name. With =hard & it does not ask
::  first, and with =desk & it takes every agent of a desk.
/+  generators
:-  %ask
|=  [* [name=term ~] desk=_| hard=_|]
=/  order  (produce:generators %kiln-nuke name desk)
?:  hard  order
=/  victim=tape  ?:(desk "every agent of {<name>}" <name>)
%+  print:generators  leaf+"this deletes the state and the subscriptions of {victim} for good"
%+  prompt:generators  [%& %prompt "nuke? (y/N) "]
|=  reply=tape
?:(?=(?(%y %yes) (crip (cass reply))) order no-product:generators)
