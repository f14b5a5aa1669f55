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
    ::  Running the thread.
    ++  eval
      |%
      ::  A thread between two events.
      +$  eval-form  [=form]
      ::  How a thread stands after an event.
      +$  eval-result  $%([%next ~] [%fail err=(pair term tang)] [%done value=a])
      ::  A thread that has not started.
      ++  from-form  |=(=form `eval-form`form)
      ::  Check a noun against a mark of the thread's desk.
      ++  validate-mark
        |=  [in=* =mark =bowl]
        ^-  cage
        =/  place=path  (en-beam [our.bowl q.byk.bowl da+now.bowl] ~[mark])
        =/  check  vale:.^(dais:clay %cb place)
        =/  checked  (mule |.((check in)))
        ?:  ?=(%& -.checked)  [mark p.checked]
        ~|  %spider-mark-fail
        (mean [%leaf "spider: ames vale fail {<mark>}"] p.checked)
      ::  Give a thread an event, and run it until it waits or ends.
      ++  take
        |=  [=eval-form =strand-input]
        ^-  [[(list card) =eval-result] _eval-form]
        =*  world  bowl.strand-input
        =/  event=(unit input)
          =/  given  in.strand-input
          ?.  ?=([~ %agent * %fact *] given)  given
          =*  fact  cage.sign.u.given
          ?:  =(%thread-done p.fact)  given
          given(cage.sign.u (validate-mark q.q.fact p.fact world))
        =|  sent=(list card)
        |-  ^-  [[(list card) eval-result] _eval-form]
        =/  step=output  (form.eval-form world event)
        =.  sent  (weld sent cards.step)
        ?:  ?=(%cont -.next.step)  $(event ~, form.eval-form self.next.step)
        [[sent ?:(?=(?(%wait %skip) -.next.step) [%next ~] next.step)] eval-form]
      --
    --
  --
--
