::  What the web server knows of its clients.
|%
::  $identity: Who a client is: this ship, a guest, or another ship.
+$  identity
  $~  [%ours ~]
  $%([%ours ~] [%fake who=@p] [%real who=@p])
::  $session: A client that has a cookie.
+$  session  [=identity expiry-time=@da channels=(set @t)]
::  $authentication-state: The sessions here, and the logins between this ship and others.
+$  authentication-state
  $:  sessions=(map @uv session)
      visitors=(map @uv visitor)
      visiting=(map ship logbook)
      endpoint=[user=(unit @t) auth=(unit @t) =time]
  ==
::  $visitor: Another ship's login here: its session, or the attempt so far.
+$  visitor
  $:  duct=(unit duct)
      $@  sesh=@uv
      [pend=(unit [http=duct keen=time]) ship=ship base=(unit @t) last=@t toke=(unit @uv)]
  ==
::  $logbook: This ship's logins at another.
+$  logbook  [=(qeu @uv) =(map @uv portkey)]
::  $portkey: One such login: when it was made, or the attempt so far.
+$  portkey  $@(made=@da [pend=(unit duct) toke=(unit @uv)])
::  $eauth-plea: A visitor's word to its host about a login.
+$  eauth-plea  [%0 $%([%open nonce=@uv token=(unit @uv)] [%shut nonce=@uv])]
::  $eauth-boon: The host's reply.
+$  eauth-boon  [%0 $%([%okay nonce=@uv url=@t] [%shut nonce=@uv])]
::  $cors-registry: The origins that have asked, been approved, and been refused.
+$  cors-registry  [requests=(set origin) approved=(set origin) rejected=(set origin)]
::  $outstanding-connection: A request whose response is not yet complete.
+$  outstanding-connection
  $:  =action
      =inbound-request
      [session-id=@uv =identity]
      response-header=(unit response-header:http)
      bytes-sent=@ud
  ==
::  The channels by name, and the connections that listen to them.
+$  channel-state  [session=(map @t channel) duct-to-key=(map duct @t)]
::  $channel: A client's stream of events from agents.
+$  channel
  $:  mode=?(%json %jam)
      =identity
      state=(each timer duct)
      next-id=@ud
      last-ack=@da
      events=(qeu [id=@ud request-id=@ud =channel-event])
      unacked=(map @ud @ud)
      subscriptions=(map @ud [ship=@p app=term =path duc=duct])
      heartbeat=(unit timer)
  ==
::  An agent's response, as a channel keeps it.
+$  channel-event
  $%  $>(%poke-ack sign:agent:gall)
      $>(%watch-ack sign:agent:gall)
      $>(%kick sign:agent:gall)
      [%fact =desk =mark =noun]
  ==
::  $timer: A timer that has been set.
+$  timer  [date=@da =duct]
--
