::  Wraps an agent so that :name +verb makes it say which arms run: %+(verb | your-agent).
/-  *verb
=>  |%
    +$  card  card:agent:gall
    ::  What to print for each event.
    +$  voice  [loud=? with-bowl=?]
    ::  Print as much of an event as the voice asks for.
    ++  announce
      |=  [=voice =bowl:gall line=(trap tape)]
      ^-  ~
      =+  ?.(with-bowl.voice ~ ((slog >bowl< ~) ~))
      ?.(loud.voice ~ ((slog [%leaf "{<dap.bowl>}: {(line)}"] ~) ~))
    ::  An event in words.
    ++  describe
      |=  =event
      ^-  tape
      %+  weld  (trip -.event)
      ^-  tape
      ?+  -.event  ""
        %on-fail   " with term {<term.event>}"
        %on-poke   " with mark {<mark.event>}"
        %on-agent  " on wire {<wire.event>}, {<sign.event>}"
        %on-arvo   " on wire {<wire.event>}, {<[vane.event sign.event]>}"
        ?(%on-watch %on-leave)  " on path {<path.event>}"
      ==
    ::  A cause without its hashes.
    ++  shorten
      |=  =cause
      ^-  event
      ?+  -.cause  cause
        %on-agent  [%on-agent wire.cause -.sign.cause]
        %on-poke   [%on-poke mark.cause]
      ==
    ::  A response in short.
    ++  sum-up-sign
      |=  whole=sign:agent:gall
      ^-  sign
      ?-  -.whole
        %kick       whole
        %fact       [%fact p.cage.whole (mug q.q.cage.whole)]
        %watch-ack  [%watch-ack =(~ p.whole)]
        %poke-ack   [%poke-ack =(~ p.whole)]
      ==
    ::  A card in short.
    ++  sum-up-card
      |=  =card
      ^-  effect
      ?:  ?=(%give -.card)
        =/  gift  p.card
        ?+  -.gift  ~|(%explicit-ack !!)
          %kick  [%kick paths.gift]
          %fact  [%fact paths.gift p.cage.gift (mug q.q.cage.gift)]
        ==
      =/  [=wire =note:agent:gall]  ?:(?=(%pass -.card) +.card [//slip p.card])
      ?:  ?=(%arvo -.note)  [%arvo wire +<.note +>-.note]
      ?.  ?=(%agent -.note)  [%arvo wire %$ -.note]
      =/  =gill:gall  [ship.note name.note]
      =/  task  task.note
      ?-  -.task
        %leave     [%leave wire gill]
        %watch     [%watch wire gill path.task]
        %watch-as  [%watch wire gill path.task]
        %poke      [%poke wire gill p.cage.task (mug q.q.cage.task)]
        %poke-as   [%poke wire gill mark.task (mug q.q.cage.task)]
      ==
    ::  The agent, telling of each event.
    ++  wrap
      |=  [=voice inner=agent:gall]
      ^-  agent:gall
      !.
      |_  =bowl:gall
      +*  app   ~(. inner bowl)
          tell  (cury report [voice bowl])
      ++  on-init   (tell [%on-init ~] |.(on-init:app))
      ++  on-load   |=(old=vase (tell [%on-load ~] |.((on-load:app old))))
      ++  on-leave  |=(=path (tell [%on-leave path] |.((on-leave:app path))))
      ++  on-fail   |=([=term =tang] (tell [%on-fail term] |.((on-fail:app term tang))))
      ++  on-save
        ^-  vase
        =+((announce voice bowl |.("on-save")) on-save:app)
      ++  on-peek
        |=  =path
        ^-  (unit (unit cage))
        =+((announce voice bowl |.("on-peek on path {<path>}")) (on-peek:app path))
      ++  on-poke
        |=  [=mark =vase]
        ^-  step:agent:gall
        ?.  =(%verb mark)
          (tell [%on-poke mark (mug q.vase)] |.((on-poke:app mark vase)))
        =+  (announce voice bowl |.((describe %on-poke mark)))
        ?:  =(%loud !<(?(%loud %bowl) vase))
          [~ (wrap voice(loud !loud.voice) inner)]
        [~ (wrap voice(with-bowl !with-bowl.voice) inner)]
      ++  on-watch
        |=  =path
        ^-  step:agent:gall
        %+  tell  [%on-watch path]
        |.  ^-  step:agent:gall
        ?:(|(=(/verb/events path) =(/verb/events-plus path)) [~ inner] (on-watch:app path))
      ++  on-agent
        |=  [=wire news=sign:agent:gall]
        ^-  step:agent:gall
        (tell [%on-agent wire (sum-up-sign news)] |.((on-agent:app wire news)))
      ++  on-arvo
        |=  [=wire news=sign-arvo]
        ^-  step:agent:gall
        (tell [%on-arvo wire -.news +<.news] |.((on-arvo:app wire news)))
      --
    ::  Run an arm of the inner agent, with a line before it and two facts about it.
    ++  report
      |=  [[=voice =bowl:gall] =cause run=(trap step:agent:gall)]
      ^-  step:agent:gall
      !.
      =/  =event  (shorten cause)
      =+  (announce voice bowl |.((describe event)))
      =/  [cards=(list card) next=agent:gall]  (run)
      =/  whole=event-plus
        [act.bowl now.bowl src.bowl sap.bowl cause (turn cards sum-up-card)]
      :_  (wrap voice next)
      :+  [%give %fact ~[/verb/events-plus] %verb-event-plus !>(whole)]
        [%give %fact ~[/verb/events] %verb-event !>(event)]
      cards
    --
|=  [loud=? =agent:gall]
^-  agent:gall
(wrap [loud |] agent)
