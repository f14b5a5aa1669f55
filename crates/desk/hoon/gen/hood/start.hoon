::  Start an agent of app/: |start %name, or |start %desk %name.
:-  %say
|=  [[* * here=beak] args=[first=@tas rest=$@(~ [name=@tas ~])] ~]
^-  [%kiln-rein desk (map dude:gall ?)]
=/  [=desk name=@tas]  ?~(rest.args [q.here first.args] [first.args name.rest.args])
=/  reins  .^((map dude:gall ?) %gx (en-beam here(q %hood) /reins/noun))
[%kiln-rein desk (~(put by reins) name &)]
