::  Turn agents on or off; one that is off keeps its state: |rein %base [& %one] [| %two].
:-  %say
|=  [[* * here=beak] [=desk changes=(list [? dude:gall])] liv=_&]
^-  [%kiln-rein ^desk (map dude:gall ?)]
=/  reins  .^((map dude:gall ?) %gx (en-beam here(q %hood) /reins/noun))
[%kiln-rein desk (~(gas by reins) (turn changes |=([on=? name=dude:gall] [name on])))]
