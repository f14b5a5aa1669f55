::  The steps from which threads are made. Chain them with ;<.
/-  spider
/+  libstrand=strand
=,  strand=strand:libstrand
=,  strand-fail=strand-fail:libstrand
=>  |%
    ::  The mold of a step whose result is of the mold a.
    ++  strand-of  strand-form-raw:libstrand
    ::  A step that waits for an input which a gate does not skip.
    ++  strand-sift
      |*  a=mold
      |=  sift=$-(input:libstrand (strand-output-raw:libstrand a))
      ^-  (strand-of a)
      |=  strand-input:libstrand
      ?~(in `[%wait ~] (sift u.in))
    ::  A step that goes on with what a gate makes of the bowl.
    ++  strand-with-bowl
      |*  a=mold
      |=  then=$-(bowl:libstrand (strand-of a))
      ^-  (strand-of a)
      |=(tin=strand-input:libstrand `[%cont (then bowl.tin)])
    ::  A step that sends a card, and goes on with another step.
    ++  strand-after-card
      |*  a=mold
      |=  [=card:agent:gall then=(strand-of a)]
      ^-  (strand-of a)
      |=(strand-input:libstrand [~[card] %cont then])
    --
|%
+|  %bowl
::  The thread's bowl.
++  get-bowl  ^-((strand-of bowl:strand) |=(strand-input:strand `[%done bowl]))
::  This ship.
++  get-our  ^-((strand-of ship) |=(strand-input:strand `[%done our.bowl]))
::  The time.
++  get-time  ^-((strand-of @da) |=(strand-input:strand `[%done now.bowl]))
::  Fresh entropy.
++  get-entropy  ^-((strand-of @uvJ) |=(strand-input:strand `[%done eny.bowl]))
::  The thread's desk, now.
++  get-beak
  ^-  (strand-of beak)
  |=(strand-input:strand `[%done our.bowl q.byk.bowl %da now.bowl])
::  Read from a vane: the path is the view, the desk or agent, and the rest.
++  scry
  |*  [=mold =path]
  =/  m  (strand ,mold)
  ^-  form:m
  ?.  ?=([@ @ *] path)  ~|([%scry-path-too-short path] !!)
  ;<  here=beak  bind:m  get-beak
  (pure:m .^(mold i.path (en-beam here(q i.t.path) t.t.path)))
+|  %cards
::  Send cards.
++  send-raw-cards
  |=  cards=(list =card:agent:gall)
  ^-  (strand-of ~)
  |=(strand-input:strand [cards %done ~])
::  Send a card.
++  send-raw-card  |=(=card:agent:gall ^-((strand-of ~) (send-raw-cards ~[card])))
::  Wait for any response from a vane.
++  take-sign-arvo
  ^-  (strand-of [wire sign-arvo])
  %-  (strand-sift ,[wire sign-arvo])
  |=  got=input:strand
  ?.(?=(%sign -.got) `[%skip ~] `[%done +.got])
+|  %time
::  Set a timer.
++  send-wait
  |=  until=@da
  ^-  (strand-of ~)
  (send-raw-card %pass [%wait (scot %da until) ~] %arvo %b %wait until)
::  Wait for a timer: the one for this time, or any.
++  take-wake
  |=  until=(unit @da)
  ^-  (strand-of ~)
  %-  (strand-sift ,~)
  |=  got=input:strand
  ?.  ?=([%sign [%wait @ ~] %behn %wake *] got)  `[%skip ~]
  ?:  &(!=(~ until) !=(until (slaw %da i.t.wire.got)))  `[%skip ~]
  =/  error  error.sign-arvo.got
  ?~(error `[%done ~] `[%fail %timer-error u.error])
::  Wait until a time.
++  wait
  |=  until=@da
  ^-  (strand-of ~)
  ((bind:(strand ,~) ,~) (send-wait until) |=(~ (take-wake `until)))
::  Wait for a while.
++  sleep
  |=  for=@dr
  ^-  (strand-of ~)
  ((strand-with-bowl ,~) |=(bowl:strand (wait (add now for))))
::  Wait before a try: not at all for try 0, then about 1, 2, 4... seconds, up to a limit.
++  backoff
  |=  [try=@ud limit=@dr]
  ^-  (strand-of ~)
  ?:  =(0 try)  (sleep ~s0)
  %-  (strand-with-bowl ,~)
  |=  bowl:strand
  =/  jitter=@dr  (mul (~(rad og eny) 1.000) ~s0..0001)
  (sleep (min limit (add jitter (lsh [0 (dec try)] ~s1))))
::  Fail with %timeout unless a step is done in time.
++  set-timeout
  |*  computation-result=mold
  =/  m  (strand ,computation-result)
  |=  [time=@dr computation=form:m]
  ^-  form:m
  ;<  start=@da  bind:m  get-time
  =/  deadline=@da  (add start time)
  =/  alarm=wire  [%timeout (scot %da deadline) ~]
  ;<  ~  bind:m  (send-raw-card %pass alarm %arvo %b %wait deadline)
  |-  ^-  form:m
  |=  tin=strand-input:strand
  ^-  output:m
  ?:  &(?=([~ %sign * %behn %wake *] in.tin) =(alarm wire.u.in.tin))
    [~ %fail %timeout ~]
  =/  out=output:m  (computation tin)
  ?+  -.next.out  out
    %done  [[[%pass alarm %arvo %b %rest deadline] cards.out] next.out]
    %cont  [cards.out %cont ^$(computation self.next.out)]
  ==
+|  %pokes
::  Poke an agent, and fail with %poke-fail if it refuses.
++  poke
  |=  [=dock =cage]
  ^-  (strand-of ~)
  ((strand-after-card ,~) [%pass /poke %agent dock %poke cage] (take-poke-ack /poke))
::  Poke an agent of this ship.
++  poke-our
  |=  [=term =cage]
  ^-  (strand-of ~)
  ((strand-with-bowl ,~) |=(bowl:strand (poke [our term] cage)))
::  Poke an agent, and go on whether or not it refuses.
++  raw-poke
  |=  [=dock =cage]
  ^-  (strand-of ~)
  %+  (strand-after-card ,~)  [%pass /poke %agent dock %poke cage]
  %-  (strand-sift ,~)
  |=  got=input:strand
  ?:(?=([%agent [%poke ~] %poke-ack *] got) `[%done ~] `[%skip ~])
::  Poke an agent of this ship, and go on whether or not it refuses.
++  raw-poke-our
  |=  [app=term =cage]
  ^-  (strand-of ~)
  ((strand-with-bowl ,~) |=(bowl:strand (raw-poke [our app] cage)))
::  Wait for the answer to a poke.
++  take-poke-ack
  |=  =wire
  ^-  (strand-of ~)
  %-  (strand-sift ,~)
  |=  got=input:strand
  ?.  &(?=([%agent * %poke-ack *] got) =(wire wire.got))  `[%skip ~]
  ?~(p.sign.got `[%done ~] `[%fail %poke-fail u.p.sign.got])
::  Wait for the thread itself to be poked with a mark.
++  take-poke
  |=  =mark
  ^-  (strand-of vase)
  %-  (strand-sift vase)
  |=  got=input:strand
  ?:(&(?=(%poke -.got) =(mark p.cage.got)) `[%done q.cage.got] `[%skip ~])
::  Fail with %offline unless a ship answers in time.
++  check-online
  |=  [who=ship lag=@dr]
  ^-  (strand-of ~)
  =/  greeting  ((set-timeout ,~) lag (poke [who %hood] %helm-hi !>(~)))
  ((map-err ,~) |=([term tang] [%offline ~]) greeting)
+|  %subscriptions
::  Subscribe to an agent, and fail with %watch-ack-fail if it refuses.
++  watch
  |=  [=wire =dock =path]
  ^-  (strand-of ~)
  ((strand-after-card ,~) [%pass [%watch wire] %agent dock %watch path] (take-watch-ack wire))
::  Subscribe to an agent of this ship.
++  watch-our
  |=  [=wire =term =path]
  ^-  (strand-of ~)
  ((strand-with-bowl ,~) |=(bowl:strand (watch wire [our term] path)))
::  Subscribe for one update, and wait to be kicked.
++  watch-one
  |=  [=wire =dock =path]
  =/  m  (strand ,cage)
  ^-  form:m
  %+  (bind:m ,~)  (watch wire dock path)
  |=  ~
  %+  (bind:m cage)  (take-fact wire)
  |=  update=cage
  ((bind:m ,~) (take-kick wire) |=(~ (pure:m update)))
::  For +main-loop: subscribe again when kicked.
++  rewatch
  |=  [=wire =dock =path]
  =/  m  (strand ,~)
  ^-  form:m
  %+  (bind:m ,~)  ((handle ,~) (take-kick wire))
  |=  ~
  =/  notice=tape  "rewatching {<dock>} {<path>}"
  ((strand-after-card ,~) [%pass / %arvo %d %flog %text notice] (watch wire dock path))
::  End a subscription.
++  leave
  |=  [=wire =dock]
  ^-  (strand-of ~)
  (send-raw-card %pass [%watch wire] %agent dock %leave ~)
::  End a subscription to an agent of this ship.
++  leave-our
  |=  [=wire =term]
  ^-  (strand-of ~)
  ((strand-with-bowl ,~) |=(bowl:strand (leave wire our term)))
::  Wait for the answer to a subscription.
++  take-watch-ack
  |=  =wire
  ^-  (strand-of ~)
  %-  (strand-sift ,~)
  |=  got=input:strand
  ?.  &(?=([%agent * %watch-ack *] got) =([%watch wire] wire.got))  `[%skip ~]
  ?~(p.sign.got `[%done ~] `[%fail %watch-ack-fail u.p.sign.got])
::  Wait for an update on a wire.
++  take-fact
  |=  =wire
  ^-  (strand-of cage)
  %-  (strand-sift cage)
  |=  got=input:strand
  ?.  &(?=([%agent * %fact *] got) =([%watch wire] wire.got))  `[%skip ~]
  `[%done cage.sign.got]
::  Wait for an update on any wire that starts with this one.
++  take-fact-prefix
  |=  =wire
  ^-  (strand-of [path cage])
  =/  length=@ud  (lent wire)
  %-  (strand-sift ,[path cage])
  |=  got=input:strand
  ?.  ?=([%agent * %fact *] got)  `[%skip ~]
  ?.  =([%watch wire] (scag +(length) wire.got))  `[%skip ~]
  `[%done (slag length wire.got) cage.sign.got]
::  Wait for a subscription to be ended.
++  take-kick
  |=  =wire
  ^-  (strand-of ~)
  %-  (strand-sift ,~)
  |=  got=input:strand
  ?:(=([%agent [%watch wire] %kick ~] got) `[%done ~] `[%skip ~])
::  Wait for a subscriber to the thread itself.
++  take-watch
  ^-  (strand-of path)
  %-  (strand-sift path)
  |=  got=input:strand
  ?:(?=(%watch -.got) `[%done path.got] `[%skip ~])
+|  %files
::  Ask Clay, and wait for its answer.
++  warp
  |=  [=ship =riff:clay]
  ^-  (strand-of riot:clay)
  ((strand-after-card riot:clay) [%pass /warp %arvo %c %warp ship riff] (take-writ /warp))
::  Wait for Clay's answer.
++  take-writ
  |=  =wire
  ^-  (strand-of riot:clay)
  %-  (strand-sift riot:clay)
  |=  got=input:strand
  ?.  &(?=([%sign * ?(%clay %behn) %writ *] got) =(wire wire.got))  `[%skip ~]
  `[%done +>.sign-arvo.got]
::  Ask Clay for a value, and fail with an error if it has none.
++  warp-or-fail
  |*  a=mold
  =/  m  (strand ,a)
  |=  [=care:clay =beam open=$-(cage a) error=(trap error:libstrand)]
  ^-  form:m
  ;<  answer=riot:clay  bind:m  (warp p.beam q.beam ~ %sing care r.beam s.beam)
  ?~(answer (strand-fail (error)) (pure:m (open r.u.answer)))
::  A file with its mark.
++  read-file
  |=  [[=ship =desk =case] =spur]
  ^-  (strand-of cage)
  =/  place  +<
  ((warp-or-fail cage) %x place |=(file=cage file) |.([%read-file >place< ~]))
::  Is there such a file?
++  check-for-file
  |=  [[=ship =desk =case] =spur]
  ^-  (strand-of ?)
  =/  place  +<
  ((warp-or-fail ,?) %u place |=(cage !<(? q)) |.([%check-for-file >place< ~]))
::  The files at and under a path.
++  list-tree
  |=  [[=ship =desk =case] =spur]
  ^-  (strand-of (list path))
  =/  place  +<
  ((warp-or-fail (list path)) %t place |=(cage !<((list path) q)) |.([%list-tree >place< ~]))
::  What lies directly at a path.
++  list-desk
  |=  [[=ship =desk =case] =spur]
  ^-  (strand-of arch)
  =/  place  +<
  ((warp-or-fail arch) %y place |=(cage !<(arch q)) |.([%list-desk >place< ~]))
::  The value of a Hoon file, if it builds.
++  build-file
  |=  [[=ship =desk =case] =spur]
  =/  m  (strand ,(unit vase))
  ^-  form:m
  %+  (bind:m riot:clay)  (warp ship desk `[%sing %a case spur])
  |=  answer=riot:clay
  (pure:m ?~(answer ~ `!<(vase q.r.u.answer)))
::  The value of a Hoon file, which must build.
++  build-file-hard
  |=  [[=ship =desk =case] =spur]
  ^-  (strand-of vase)
  ((warp-or-fail vase) %a +< |=(cage !<(vase q)) |.(~|([%build-file spur] !!)))
::  A mark, for values of any type.
++  build-mark
  |=  [[=ship =desk =case] mak=mark]
  ^-  (strand-of dais:clay)
  =/  asked  +<
  %+  (warp-or-fail dais:clay)  %b
  [[-.asked mak ~] |=(cage !<(dais:clay q)) |.([%build-mark >asked< ~])]
::  A mark, with its own types.
++  build-nave
  |=  [[=ship =desk =case] mak=mark]
  ^-  (strand-of vase)
  =/  asked  +<
  ((warp-or-fail vase) %e [-.asked mak ~] |=(cage q) |.([%build-nave >asked< ~]))
::  A conversion between marks, from vase to vase.
++  build-tube
  |=  [[=ship =desk =case] =mars:clay]
  ^-  (strand-of tube:clay)
  =/  asked  +<
  %+  (warp-or-fail tube:clay)  %c
  [[-.asked a.mars b.mars ~] |=(cage !<(tube:clay q)) |.([%build-tube >asked< ~])]
::  A conversion between marks, with its own types.
++  build-cast
  |=  [[=ship =desk =case] =mars:clay]
  ^-  (strand-of vase)
  =/  asked  +<
  ((warp-or-fail vase) %f [-.asked a.mars b.mars ~] |=(cage q) |.([%build-cast >asked< ~]))
::  Run Hoon on the library and on some files, of which the last is nearest.
++  eval-hoon
  |=  [gen=hoon bez=(list beam)]
  =/  m  (strand ,vase)
  ^-  form:m
  =/  subject=vase  !>(..zuse)
  |-  ^-  form:m
  ?~  bez  (pure:m (slap subject gen))
  %+  (bind:m vase)  (build-file-hard i.bez)
  |=(built=vase ^$(subject (slop built subject), bez t.bez))
+|  %text
::  Print with the trace of ~&.
++  trace
  |=  =tang
  ^-  (strand-of ~)
  ((slog tang) (send-raw-cards ~))
::  Ask something of the terminal.
++  flog  |=(=flog:dill ^-((strand-of ~) (send-raw-card [%pass / %arvo %d %flog flog])))
::  Print a line on the terminal.
++  flog-text  |=(=tape ^-((strand-of ~) (flog [%text tape])))
::  Print a trace on the terminal, last tank first.
++  flog-tang
  |=  =tang
  ^-  (strand-of ~)
  =/  lines=wall  (roll tang |=([=tank below=wall] (weld (wash [0 80] tank) below)))
  %-  send-raw-cards
  (turn lines |=(line=tape `card:agent:gall`[%pass / %arvo %d %flog %text line]))
::  Print an agent's name, a message and a trace on the terminal.
++  app-message
  |=  [app=term =cord =tang]
  ^-  (strand-of ~)
  (flog-tang (snoc tang `tank`(rap 3 app ': ' cord ~)))
::  Ask the runtime how it uses its memory.
++  mass
  ^-  (strand-of (list quac:dill))
  ((strand-after-card (list quac:dill)) [%pass /mass %arvo %d %mass ~] take-meme)
::  Wait for the runtime's report on its memory.
++  take-meme
  ^-  (strand-of (list quac:dill))
  %-  (strand-sift (list quac:dill))
  |=  got=input:strand
  ?:(?=([%sign [%mass ~] %dill %meme *] got) `[%done +>.sign-arvo.got] `[%skip ~])
+|  %control
::  A step that leaves its input to the next handler of +main-loop.
++  ignore  |=(tin=strand-input:strand [~ %fail %ignore ~])
::  For +main-loop: leave what a step skips to the next handler.
++  handle
  |*  a=mold
  =/  m  (strand ,a)
  |=  =form:m
  ^-  form:m
  |=  tin=strand-input:strand
  =/  out=output:m  (form tin)
  ?.(?=(%skip -.next.out) out [cards.out %fail %ignore ~])
::  Change the error with which a step fails.
++  map-err
  |*  computation-result=mold
  =/  m  (strand ,computation-result)
  |=  [f=$-([term tang] [term tang]) computation=form:m]
  ^-  form:m
  |=  tin=strand-input:strand
  ^-  output:m
  =/  out=output:m  (computation tin)
  ?+  -.next.out  out
    %fail  [cards.out %fail (f err.next.out)]
    %cont  [cards.out %cont ^$(computation self.next.out)]
  ==
::  Run a step until it has a result, with longer and longer waits.
++  retry
  |*  result=mold
  =/  m  (strand ,result)
  |=  [crash-after=(unit @ud) computation=(strand-of (unit result))]
  =/  tries=@ud  0
  |-  ^-  form:m
  ?:  =([~ tries] crash-after)  (strand-fail %retry-too-many ~)
  ;<  ~  bind:m  (backoff tries ~m1)
  %+  (bind:m (unit result))  computation
  |=  outcome=(unit result)
  ?~(outcome ^$(tries +(tries)) (pure:m u.outcome))
::  Give each input to the first handler that does not ignore it, for ever. A handler makes the
::  next state from the last; inputs that it skips meanwhile are served when it is done.
++  main-loop
  |*  a=mold
  =/  m  (strand ,~)
  =/  handler  $-(a (strand-of a))
  =|  state=a
  |=  forms=(lest handler)
  ^-  form:m
  =|  backlog=(list input:strand)
  |-  ^-  form:m
  =*  idle  $
  |=  tin=strand-input:strand
  =^  cause=(unit input:strand)  backlog
    ?~(backlog [in.tin ~] [`i.backlog (weld t.backlog (drop in.tin))])
  =/  step=(strand-of a)  (i.forms state)
  =/  others=(list handler)  t.forms
  %.  tin(in cause)
  |-  ^-  form:m
  =*  busy  $
  |=  tin=strand-input:strand
  ^-  output:m
  =/  out  (step tin)
  ?-    -.next.out
      %wait  [cards.out %wait ~]
      %cont  [cards.out %cont busy(step self.next.out)]
      %skip  [cards.out %cont busy(backlog (weld backlog (drop in.tin)))]
      %done  [cards.out %cont idle(state value.next.out)]
      %fail
    ?.  &(=(%ignore p.err.next.out) ?=(^ others))  [cards.out next.out]
    =/  again=output:m  (busy(step (i.others state), others t.others) tin(in cause))
    again(cards (weld cards.out cards.again))
  ==
::  A loop to try pokes on: it repeats the tape of an %echo, and acknowledges an %over.
++  echo
  =/  m  (strand ,~)
  ^-  form:m
  =/  say  |=(line=tape (trace [%leaf line] ~))
  =/  repeat=form:m
    ;<  heard=vase  bind:m  ((handle vase) (take-poke %echo))
    ;<  ~  bind:m  (say (weld !<(tape heard) "..."))
    ;<  ~  bind:m  (sleep ~s2)
    (say (weld !<(tape heard) ".."))
  =/  close=form:m
    ((bind:m vase) ((handle vase) (take-poke %over)) |=(vase (say "over...")))
  ((main-loop ,~) |=(~ repeat) |=(~ close) ~)
+|  %threads
::  A thread's result, or why it failed.
+$  thread-result  (each vase [term tang])
::  Start a thread of this desk as a child.
++  start-thread
  |=  file=term
  ^-  (strand-of tid:spider)
  ((strand-with-bowl tid:spider) |=(bowl:strand (start-thread-with-args byk file *vase)))
::  Start a thread as a child, with arguments.
++  start-thread-with-args
  |=  [=beak file=term args=vase]
  =/  m  (strand ,tid:spider)
  ^-  form:m
  ;<  eny=@uvJ  bind:m  get-entropy
  =/  child=tid:spider  (scot %ta (rap 3 'strand_' file (scot %uv (sham file eny)) ~))
  ((bind:m ,~) (start-child child beak file args) |=(~ (pure:m child)))
::  Start a child with a given name, and let it take its first step.
++  start-child
  |=  [child=tid:spider =beak file=term args=vase]
  =/  m  (strand ,~)
  ^-  form:m
  ;<  me=bowl:strand  bind:m  get-bowl
  =/  order=start-args:spider  [`tid.me `child beak file args]
  ((bind:m ,~) (poke [our.me %spider] %spider-start !>(order)) |=(~ (sleep ~s0)))
::  Run a thread as a child, and wait for its end.
++  await-thread
  |=  [file=term args=vase]
  =/  m  (strand ,thread-result)
  ^-  form:m
  ;<  me=bowl:strand  bind:m  get-bowl
  =/  child=tid:spider  (scot %ta (rap 3 'strand_' (scot %uv (sham file eny.me)) ~))
  =/  line=wire  [%awaiting child ~]
  ;<  ~  bind:m  (watch line [our.me %spider] [%thread-result child ~])
  ;<  ~  bind:m  (start-child child byk.me file args)
  ;<  end=cage  bind:m  (take-fact line)
  ;<  ~  bind:m  (take-kick line)
  %-  pure:m
  ?:(=(%thread-done p.end) [%& q.end] [%| !<([term tang] q.end)])
::  Have Khan run some steps; its answer comes on the wire.
++  send-thread
  |=  [=bear:khan =shed:khan =wire]
  ^-  (strand-of ~)
  (send-raw-card [%pass wire %arvo %k %lard bear shed])
+|  %internet
::  Send an HTTP request.
++  send-request
  |=  =request:http
  ^-  (strand-of ~)
  (send-raw-card [%pass /request %arvo %i %request request *outbound-config:iris])
::  Give up the HTTP request.
++  send-cancel-request
  ^-  (strand-of ~)
  (send-raw-card [%pass /request %arvo %i %cancel-request ~])
::  Wait for the whole response, or for nothing if the request is cancelled.
++  take-maybe-response
  ^-  (strand-of (unit client-response:iris))
  %-  (strand-sift (unit client-response:iris))
  |=  got=input:strand
  ?.  ?=([%sign [%request ~] %iris %http-response *] got)  `[%skip ~]
  =/  response  client-response.sign-arvo.got
  ?+  -.response  `[%skip ~]
    %finished  `[%done ~ response]
    %cancel    `[%done ~]
  ==
::  Wait for the whole response, and fail if the request is cancelled.
++  take-client-response
  =/  m  (strand ,client-response:iris)
  ^-  form:m
  |=  tin=strand-input:strand
  ^-  output:m
  =/  out  (take-maybe-response tin)
  ?+  next.out  `[%skip ~]
    [%wait ~]  `[%wait ~]
    [%done ^]  `[%done u.value.next.out]
    [%done ~]  `[%fail %http-request-cancelled 'http request was cancelled by the runtime' ~]
  ==
::  Wait for the whole response, in the older form.
++  take-maybe-sigh
  =/  m  (strand ,(unit httr:eyre))
  ^-  form:m
  ;<  response=(unit client-response:iris)  bind:m  take-maybe-response
  (pure:m ?.(?=([~ %finished *] response) ~ `(to-httr:iris +.u.response)))
::  Send a request in the older form, and wait for the response.
++  hiss-request
  |=  =hiss:eyre
  =/  m  (strand ,(unit httr:eyre))
  ^-  form:m
  ((bind:m ,~) (send-request (hiss-to-request:html hiss)) |=(~ take-maybe-sigh))
::  The body of a whole response.
++  extract-body
  |=  =client-response:iris
  ^-  (strand-of cord)
  ?>  ?=(%finished -.client-response)
  =/  file  full-file.client-response
  (pure:(strand ,cord) ?~(file '' q.data.u.file))
::  The text at a URL.
++  fetch-cord
  |=  url=tape
  =/  m  (strand ,cord)
  ^-  form:m
  ;<  ~  bind:m  (send-request %'GET' (crip url) ~ ~)
  ((bind:m client-response:iris) take-client-response extract-body)
::  The JSON at a URL.
++  fetch-json
  |=  url=tape
  =/  m  (strand ,json)
  ^-  form:m
  ;<  body=cord  bind:m  (fetch-cord url)
  ?^(read=(de:json:html body) (pure:m u.read) (strand-fail %json-parse-error ~))
::  Tell the web server of a domain name.
++  install-domain
  |=  =turf
  ^-  (strand-of ~)
  (send-raw-card [%pass / %arvo %e %rule %turf %put turf])
+|  %remote-reads
::  Read from another ship, in the open or with a key.
++  keen
  |=  [=wire =spar:ames sec=(unit [@ @])]
  ^-  (strand-of ~)
  (send-raw-card [%pass wire %arvo %a %keen sec spar])
::  Read from another ship, with a key that Gall fetches.
++  keen-shut
  |=  [=wire =spar:ames]
  ^-  (strand-of ~)
  (send-raw-card [%pass wire %keen %.y spar])
::  Read from another ship in private.
++  chum
  |=  [=wire =spar:ames]
  ^-  (strand-of ~)
  (send-raw-card [%pass wire %arvo %a %chum spar])
::  Give up a read.
++  yawn
  |=  [=wire =spar:ames]
  ^-  (strand-of ~)
  (send-raw-card [%pass wire %arvo %a %yawn spar])
::  Ask another ship how large a value is, in blocks of a size.
++  whey
  |=  [=wire boq=@ud =spar:ames]
  ^-  (strand-of ~)
  %-  (strand-with-bowl ,~)
  |=  bowl:strand
  (chum wire ship.spar (weld `path`/a/x/1//whey/(scot %ud boq)/(scot %p our) path.spar))
::  Ask another ship about the state of a flow.
++  meta
  |=  [=wire =spar:ames]
  ^-  (strand-of ~)
  ?>  ?=([?(%ames %flow) @ @ *] path.spar)
  %-  (strand-with-bowl ,~)
  |=  bowl:strand
  (chum wire ship.spar (weld `path`/a/x/1//meta/(scot %p our) `path`path.spar))
::  Wait for the answer to a read.
++  take-sage
  |=  =wire
  ^-  (strand-of sage:mess:ames)
  %-  (strand-sift sage:mess:ames)
  |=  got=input:strand
  ?.  &(?=([%sign * %ames %sage *] got) =(wire wire.got))  `[%skip ~]
  `[%done +>.sign-arvo.got]
::  Wait for the answer to +whey.
++  take-whey
  |=  =wire
  =/  m  (strand ,[spar:ames fragment-size=@ud num-fragments=@ud])
  ^-  form:m
  ;<  answer=sage:mess:ames  bind:m  (take-sage wire)
  (pure:m p.answer ?~(q.answer [13 0] +:;;([%whey @ud @ud] q.answer)))
::  Wait for the answer to a read with a key.
++  take-near
  |=  =wire
  ^-  (strand-of [spar:ames (unit (unit page))])
  %-  (strand-sift ,[spar:ames (unit (unit page))])
  |=  got=input:strand
  ?.  &(?=([%sign * %ames %near *] got) =(wire wire.got))  `[%skip ~]
  `[%done +>.sign-arvo.got]
--
