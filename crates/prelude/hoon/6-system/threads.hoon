::  Threads: computations that wait for events, chained with ;<.
|%
::  The molds of threads, and the means to chain them.
++  rand
  |%
  ::  An effect of a thread.
  +$  card  card:agent:gall
  ::  A thread's identifier.
  +$  tid  @tatid
  ::  Why a thread failed.
  +$  error  (pair term $+(tang tang))
  ::  An event for a thread.
  +$  input
    $+  input
    $%  [%poke =cage]
        [%sign =wire =sign-arvo]
        [%agent =wire =sign:agent:gall]
        [%watch =path]
    ==
  ::  What a thread knows of the world.
  +$  bowl
    $+  strand-bowl
    $:  our=ship  src=ship  tid=tid  mom=(unit tid)
        wex=boat:gall  sup=bitt:gall
        eny=@uvJ  now=@da  byk=beak
    ==
  ::  What each step of a thread is given.
  +$  strand-input  $+(strand-input [=bowl in=(unit input)])
  ::  A step that fails.
  ++  strand-fail
    |=  =error
    |=(strand-input [~ %fail error])
  ::  What a step produces: its effects, and how to go on.
  ++  strand-output-raw
    |*  a=mold
    $+  strand-output-raw
    $~  [~ %done *a]
    $:  cards=(list card)
        $=  next
        $%  [%wait ~]
            [%skip ~]
            [%cont self=(strand-form-raw a)]
            [%fail err=error]
            [%done value=a]
    ==  ==
  ::  The mold of a step whose result is of the mold a.
  ++  strand-form-raw
    |*  a=mold
    $+(strand-form-raw $-(strand-input (strand-output-raw a)))
  ::  The means to build a thread whose result is of the mold a.
  ++  strand
    |*  a=mold
    |%
    ::  The mold of the thread.
    ++  form  $+(form (strand-form-raw a))
    ::  The mold of what its steps produce.
    ++  output  $+(output (strand-output-raw a))
    ::  A thread that is done at once.
    ++  pure
      |=  arg=a
      ^-  form
      |=(strand-input [~ %done arg])
    ::  Run one thread, then the thread that a gate makes of its result.
    ++  bind
      |*  b=mold
      |=  [m-b=(strand-form-raw b) fun=$-(b form)]
      ^-  form
      |=  input=strand-input
      ^-  output
      =/  first=(strand-output-raw b)  (m-b input)
      =*  next  next.first
      :-  cards.first
      ?+  -.next  next
        %done  [%cont (fun value.next)]
        %cont  [%cont ^$(m-b self.next)]
      ==
    --
  --
--
