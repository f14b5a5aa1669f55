::  An agent that crashes in every arm.
=>  |%
    +$  step  step:agent:gall
    --
^-  agent:gall
|_  bowl:gall
++  on-init   ^-(step !!)
++  on-save   ^-(vase !!)
++  on-load   |=(vase ^-(step !!))
++  on-poke   |=(cage ^-(step !!))
++  on-watch  |=(path ^-(step !!))
++  on-leave  |=(path ^-(step !!))
++  on-peek   |=(path ^-((unit (unit cage)) !!))
++  on-agent  |=([wire sign:agent:gall] ^-(step !!))
++  on-arvo   |=([wire sign-arvo] ^-(step !!))
++  on-fail   |=([term tang] ^-(step !!))
--
