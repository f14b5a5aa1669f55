::  Sends the cards that it is poked with, and logs all that it hears.
/+  default-agent
=/  version  1
=|  pokes=@ud
^-  agent:gall
|_  =bowl:gall
+*  this  .
    def   ~(. (default-agent this %|) bowl)
    me    dap.bowl
++  on-init  `this
++  on-save  !>(pokes)
++  on-load  |=(old=vase ~&([me %load version] `this(pokes !<(@ud old))))
++  on-poke
  |=  [=mark =vase]
  =.  pokes  +(pokes)
  ?+  mark  ~&([me mark (text vase)] `this)
    %noun   [!<((list card:agent:gall) vase) this]
    %crash  ~|(%as-asked !!)
    %again  [[%pass /loop %agent [our.bowl me] %poke mark vase]~ this]
  ==
++  on-watch
  |=  =path
  ?<  =(/closed path)
  [?.(=(/greeting path) ~ [%give %fact ~ %atom !>(1)]~) this]
++  on-leave  |=(=path ~&([me %left path] `this))
++  on-peek
  |=  =path
  ?+  path  [~ ~]
    [%x %pokes ~]  ``atom+!>(pokes)
    [%x %self ~]   ``atom+!>(.^(@ud %gx (en-beam [our.bowl me da+now.bowl] /self/atom)))
  ==
++  on-agent
  |=  [=wire =sign:agent:gall]
  ?:  ?=(%fact -.sign)
    ?<  =(13 q.q.cage.sign)
    ~&([me wire p.cage.sign q.q.cage.sign] `this)
  ~&([me wire ?:(?=([@ ^] sign) %nack -.sign)] `this)
++  on-arvo
  |=  [=wire sign=sign-arvo]
  ~&  [me wire +<.sign]
  ?+  sign  `this
    [%behn %wake ~]     [?.(=(/pyre wire) ~ [%pass / %pyre ~]~) this]
    [%behn %wake ^]     ~&(%with-an-error `this)
    [%khan %arow %& *]  ~&((text q.p.p.sign) `this)
    [%khan %arow %| *]  ~&(mote.p.p.sign `this)
  ==
++  on-fail  |=([=term tang] ~&([me %on-fail term] `this))
--
